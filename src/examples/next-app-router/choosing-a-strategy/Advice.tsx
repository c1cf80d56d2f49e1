import type { Strategy } from './strategies';

export function Advice({ strategy }: { strategy: Strategy }) {
  const { name, how, gain, cost, lesson } = strategy;
  return (
    <article className="card">
      <h3>{name}</h3>
      <p>{how}</p>
      <dl className="columns">
        <div>
          <dt>You gain</dt>
          <dd>{gain}</dd>
        </div>
        <div>
          <dt>You pay</dt>
          <dd>{cost}</dd>
        </div>
      </dl>
      <a href={`./?path=/docs/${lesson.id}`} target="_blank">
        Open the lesson “{lesson.title}” in a new tab
      </a>
    </article>
  );
}

import { use, type ReactElement } from 'react';
import texts from 'virtual:myths';
import { withCode } from '../with-code';
import { PageLink } from './PageLink';
import { loadPages, type Page } from './site-index';
import './myth-list.css';

function MythCard({ page, id, name }: { page: Page; id: string; name: string }): ReactElement {
  const text = texts[id];
  if (!text) throw new Error(`${id} is tagged "myth", but no claim and truth were read from it.`);
  return (
    <li className="myth-card">
      <h3>“{withCode(text.claim)}”</h3>
      <p>
        <strong>In fact</strong> {withCode(text.truth)}
      </p>
      <PageLink path={`/docs/${page.id}#${id.split('--')[1]}`}>
        <span>Proof · {page.name}</span> {name}
      </PageLink>
    </li>
  );
}

/** Every story that the story index tags `myth`, by chapter. */
export function MythList(): ReactElement[] {
  const myths = use(loadPages()).flatMap((page) => page.myths.map((myth) => ({ ...myth, page })));
  return [...Map.groupBy(myths, ({ page }) => page.chapter)].map(([chapter, own]) => (
    <section key={chapter} className="claim">
      <h2>{chapter}</h2>
      <ul className="myth-list">
        {own.map(({ page, id, name }) => (
          <MythCard key={id} page={page} id={id} name={name} />
        ))}
      </ul>
    </section>
  ));
}

import { use, useState, type ReactElement } from 'react';
import { loadSolved } from '../../editor/progress';
import { PageLink } from '../page/PageLink';
import { loadPages } from '../page/site-index';
import '../page/chapter-map.css';
import './exercise-list.css';

/** Every exercise, from the story index, and which of them this browser has solved. */
export function ExerciseList(): ReactElement {
  const [{ records: solved, notice }] = useState(loadSolved);
  const exercises = use(loadPages()).flatMap(({ id: page, chapter, exercises }) =>
    exercises.map((exercise) => ({ ...exercise, page, chapter })),
  );
  const tally = (some: { id: string }[]): string =>
    `${some.filter(({ id }) => solved.has(id)).length} of ${some.length}`;

  return (
    <>
      <p>
        You have solved {tally(exercises)}. {notice}
      </p>
      <nav className="chapters" aria-label="Exercises">
        {[...Map.groupBy(exercises, ({ chapter }) => chapter)].map(([chapter, own]) => (
          <div key={chapter} className="chapters__chapter">
            <div className="chapters__head">
              <h3>{chapter}</h3>
              <span>{tally(own)}</span>
            </div>
            <ol>
              {own.map(({ id, name, page }) => (
                <li key={id}>
                  <PageLink path={`/docs/${page}#${id.split('--')[1]}`}>{name}</PageLink>{' '}
                  {solved.has(id) && <span className="solved">Solved</span>}
                </li>
              ))}
            </ol>
          </div>
        ))}
      </nav>
    </>
  );
}

import { use, type ReactElement } from 'react';
import { PageLink } from './PageLink';
import { loadPages } from './site-index';
import './chapter-map.css';

/** Every chapter and lesson, from the story index. */
export function ChapterMap(): ReactElement {
  const lessons = use(loadPages()).filter(({ chapter }) => chapter !== 'Start');
  return (
    <nav className="chapters" aria-label="Chapters">
      {[...Map.groupBy(lessons, ({ chapter }) => chapter)].map(([chapter, pages]) => (
        <div key={chapter} className="chapters__chapter">
          <div className="chapters__head">
            <h3>{chapter}</h3>
            <span>{pages.reduce((sum, { proofs }) => sum + proofs, 0)} proofs</span>
          </div>
          <ol>
            {pages.map(({ id, name }) => (
              <li key={id}>
                <PageLink path={`/docs/${id}`}>{name}</PageLink>
              </li>
            ))}
          </ol>
        </div>
      ))}
    </nav>
  );
}

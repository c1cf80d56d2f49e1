import type { ReactElement } from 'react';
import { PageLink } from './PageLink';
import type { Page } from './site-index';

function Neighbour({ page, rel }: { page: Page; rel: 'prev' | 'next' }): ReactElement {
  return (
    <PageLink className="neighbours__link" path={`/docs/${page.id}`} rel={rel}>
      <span>
        {rel === 'prev' ? 'Previous' : 'Next'} · {page.chapter}
      </span>{' '}
      {page.name}
    </PageLink>
  );
}

export function Neighbours({ previous, next }: { previous?: Page; next?: Page }): ReactElement {
  return (
    <nav className="neighbours" aria-label="Previous and next page">
      {previous && <Neighbour page={previous} rel="prev" />}
      {next && <Neighbour page={next} rel="next" />}
    </nav>
  );
}

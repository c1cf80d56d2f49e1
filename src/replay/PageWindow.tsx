import type { ReactElement } from 'react';
import type { Page } from '../../mocks/recording';
import './page-window.css';

interface PageWindowProps {
  page: Page;
  visitor?: string;
  /** @default 'Recorded page' */
  label?: string;
}

/** The page that a visitor got, in a small browser window. */
export function PageWindow({ page, visitor, label }: PageWindowProps): ReactElement {
  return (
    <div className="window">
      <div className="window__bar">
        <span className="badge">{visitor}</span>
        <span className="window__address">{page.url}</span>
        {!page.hasJavaScript && <span className="window__note">HTML only</span>}
      </div>
      {page.title && <div className="window__title">Tab: {page.title}</div>}
      <div
        className="window__page stack"
        role="group"
        aria-label={label ?? 'Recorded page'}
        // The recorder keeps only tags and attributes that do nothing.
        dangerouslySetInnerHTML={{ __html: page.html }}
      />
    </div>
  );
}

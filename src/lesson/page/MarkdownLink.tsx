import type { ComponentProps, ReactElement } from 'react';
import { PageLink } from './PageLink';

/** `[text](?path=/docs/…)` stays in the site. Any other link opens a new tab. */
export function MarkdownLink({ href = '', ...props }: ComponentProps<'a'>): ReactElement {
  if (href.startsWith('?path=')) return <PageLink {...props} path={href.replace('?path=', '')} />;
  return <a {...props} href={href} target="_blank" rel="noreferrer" />;
}

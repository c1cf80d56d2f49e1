import { DocsContext } from '@storybook/addon-docs/blocks';
import { use, type ComponentProps, type MouseEvent, type ReactElement } from 'react';
import { NAVIGATE_URL } from 'storybook/internal/core-events';

interface PageLinkProps extends ComponentProps<'a'> {
  /** Such as `/docs/styling-bem--docs`. */
  path: string;
}

/** A link within the site. It also works in a new tab, and on a page opened without the sidebar. */
export function PageLink({ path, ...props }: PageLinkProps): ReactElement {
  const { channel } = use(DocsContext);

  function navigate(event: MouseEvent): void {
    const wantsNewTab = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
    if (wantsNewTab || window.parent === window) return;
    event.preventDefault();
    channel.emit(NAVIGATE_URL, `?path=${path}`);
  }

  return <a {...props} href={`./?path=${path}`} target="_top" onClick={navigate} />;
}

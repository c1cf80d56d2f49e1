/**
 * A form or link that nothing handles would replace the whole Storybook. This stops it at the
 * demo's edge, after the example has had its chance, and reports where the browser was going.
 */
export function catchPageLoads(element: HTMLElement, onPageLoad: (url: string) => void): void {
  element.addEventListener('submit', (event) => {
    const form = event.target as HTMLFormElement;
    if (event.defaultPrevented || form.method === 'dialog') return;
    event.preventDefault();
    const fields = [...new FormData(form)].map(([name, value]) => [name, String(value)]);
    const query = form.method === 'get' ? `?${new URLSearchParams(fields)}` : '';
    onPageLoad((form.getAttribute('action') ?? '') + query);
  });

  element.addEventListener('click', (event) => {
    const link = (event.target as Element).closest<HTMLAnchorElement>('a[href]');
    if (!link || event.defaultPrevented || link.protocol === 'javascript:') return;
    // A new tab replaces nothing.
    if (link.target === '_blank') return;
    event.preventDefault();
    onPageLoad(link.getAttribute('href') ?? '');
  });
}

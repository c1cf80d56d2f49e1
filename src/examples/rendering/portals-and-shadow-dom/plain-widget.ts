/** Shadow DOM with browser calls alone. */
export function mountWidget(host: HTMLElement | null): void {
  if (!host || host.shadowRoot) return;
  const notice = document.createElement('span');
  notice.className = 'notice';
  notice.textContent = 'Made without React';
  host.attachShadow({ mode: 'open' }).append(notice);
}

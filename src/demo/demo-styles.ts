/** Adds an example's stylesheet so that it applies inside this demo only, and ends with it. */
export function addScopedStyles(element: HTMLElement, css: string): void {
  const style = document.createElement('style');
  // The explicit root matters: browsers share identical sheets, and with them an implicit root.
  element.dataset.scope ??= crypto.getRandomValues(new Uint32Array(2)).join('-');
  style.textContent = `@scope ([data-scope="${element.dataset.scope}"]) {\n${css}\n}`;
  element.append(style);
}

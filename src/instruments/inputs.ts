const MAX_NAME_LENGTH = 32;
const PASSIVE_KEYS = /^(.|Shift|Control|Alt|Meta|Backspace|Delete|Process|Dead)$/u;

function nameOf(target: Element): string {
  const control = target.closest('button, a, input, select, textarea, summary') ?? target;
  const label = (control as HTMLInputElement).labels?.[0];
  const labelText = [...(label?.childNodes ?? [])]
    .filter((node) => !node.contains(control))
    .map((node) => node.textContent)
    .join('');
  const name = (control.getAttribute('aria-label') || labelText || control.textContent).trim();
  return `“${name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH)}…` : name}”`;
}

function describe(event: Event): string | undefined {
  const target = event.target as Element;
  if (event instanceof KeyboardEvent) {
    return PASSIVE_KEYS.test(event.key) ? undefined : `Press ${event.key}`;
  }
  if (event.type === 'click') return `Click ${nameOf(target)}`;
  if (event.type === 'scroll') return 'Scroll';
  // The click that ticked it is already the cause.
  if (target.matches('[type=checkbox], [type=radio]')) return undefined;
  const typed = event instanceof InputEvent && event.data?.length === 1 && event.data;
  return typed ? `Type “${typed}” in ${nameOf(target)}` : `Change ${nameOf(target)}`;
}

/** Reports each thing that a person does inside `element`, before React hears of it. */
export function watchInputs(element: HTMLElement, onInput: (label: string) => void): void {
  for (const type of ['click', 'keydown', 'input', 'scroll']) {
    element.addEventListener(
      type,
      (event) => {
        const label = describe(event);
        if (label) onInput(label);
      },
      true,
    );
  }
}

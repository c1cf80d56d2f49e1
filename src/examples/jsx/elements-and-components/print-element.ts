import { isValidElement, type ReactElement } from 'react';

/** An element as JSON, without React's private fields. */
export function printElement(element: ReactElement): string {
  return JSON.stringify(element, keepPublicFields, 2);
}

function keepPublicFields(_name: string, value: unknown): unknown {
  if (!isValidElement(value)) return value;
  return { type: value.type, key: value.key, props: value.props };
}

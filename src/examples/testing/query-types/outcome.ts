function summarise(value: unknown): string {
  if (value instanceof Element) return `<${value.localName}>`;
  if (!Array.isArray(value)) return String(value);
  return `[${value.map(summarise).join(', ')}]`;
}

export interface Outcome {
  /** Such as "null", "[<li>]", "throws" or "resolves <li>". */
  summary: string;
  /** The first line of the error, if there was one. */
  error?: string;
}

/** Runs a query, and reports what it did. */
export async function outcomeOf(
  query: () => unknown,
): Promise<Outcome> {
  let result: unknown;
  try {
    result = query();
    return result instanceof Promise
      ? { summary: `resolves ${summarise(await result)}` }
      : { summary: summarise(result) };
  } catch (error) {
    return {
      summary: result instanceof Promise ? 'rejects' : 'throws',
      error: (error as Error).message.split('\n')[0],
    };
  }
}

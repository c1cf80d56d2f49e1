import { useEffect, useState } from 'react';

type Load<T> = (signal: AbortSignal) => Promise<T>;

export interface Loaded<T> {
  data?: T;
  error?: unknown;
  retry: () => void;
}

/** Runs `load`, and runs it again when it is a new function. */
export function useLoad<T>(load: Load<T>): Loaded<T> {
  const [attempt, setAttempt] = useState(0);
  const [result, setResult] = useState<{
    load: Load<T>;
    data?: T;
    error?: unknown;
  }>();

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    load(signal).then(
      (data) => signal.aborted || setResult({ load, data }),
      (error) => signal.aborted || setResult({ load, error }),
    );
    return () => controller.abort();
  }, [load, attempt]);

  function retry(): void {
    setResult(undefined);
    setAttempt(attempt + 1);
  }

  // The result of an earlier `load` counts as still loading.
  if (result?.load !== load) return { retry };
  return { data: result.data, error: result.error, retry };
}

import { useCallback } from 'react';
import { getJson } from './api';
import { useLoad, type Loaded } from './use-load';

export function useFetch<T>(url: string): Loaded<T> {
  const load = useCallback(
    (signal: AbortSignal) => getJson<T>(url, signal),
    [url],
  );
  return useLoad(load);
}

import type { Recording } from './recording';

// `?untraced` is `?raw`. See scripts/vite/recordings.ts.
const files = import.meta.glob<string>('./recordings/**/*.json', {
  query: '?untraced',
  import: 'default',
});

/** `id` is `chapter/lesson/scenario`. */
export async function loadRecording(id: string): Promise<Recording | undefined> {
  const text = await files[`./recordings/${id}.json`]?.();
  return text === undefined ? undefined : JSON.parse(text);
}

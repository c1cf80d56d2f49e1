// What a reader keeps in this browser. Each record has its own key, so that one bad record, or a
// second tab, cannot damage the others. The format is described in docs/editor.md.

const PREFIX = 'proven-react:';
const FORMAT_VERSION = 1;

export interface Loaded<T> {
  /** By the rest of their key. */
  records: Map<string, T>;
  /** Why something could not be read, for the reader. */
  notice?: string;
}

const BLOCKED = 'This browser blocks storage, so your work will be gone after a reload.';
const FULL = 'This browser’s storage is full, so your latest work will be gone after a reload.';
const UNREADABLE = 'Something saved here is damaged, or from a newer version. It is kept, unused.';

type IsValid<T> = (record: Partial<T>) => boolean;

function parse<T>(text: string | null, isValid: IsValid<T>): T | undefined {
  try {
    const record = JSON.parse(text ?? '');
    return record.version === FORMAT_VERSION && isValid(record) ? record : undefined;
  } catch {
    return undefined;
  }
}

/** Every record whose key starts with `group`. */
export function load<T>(group: string, isValid: IsValid<T>): Loaded<T> {
  const loaded: Loaded<T> = { records: new Map() };
  try {
    for (let index = 0; index < localStorage.length; index++) {
      const key = localStorage.key(index) ?? '';
      if (!key.startsWith(PREFIX + group)) continue;
      const record = parse(localStorage.getItem(key), isValid);
      if (record) loaded.records.set(key.slice((PREFIX + group).length), record);
      else loaded.notice = UNREADABLE;
    }
  } catch {
    // Nothing was saved either. `save` tells the reader, once there is work to lose.
  }
  return loaded;
}

/** Saves a record, or with `undefined` removes it. Returns a notice if it could not. */
export function save<T extends object>(
  name: string,
  record: T | undefined,
  isValid: IsValid<T>,
): string | undefined {
  try {
    const old = localStorage.getItem(PREFIX + name);
    if (old !== null && !parse(old, isValid)) {
      localStorage.setItem(`${PREFIX}unreadable:${name}`, old);
    }
    if (!record) localStorage.removeItem(PREFIX + name);
    else
      localStorage.setItem(PREFIX + name, JSON.stringify({ version: FORMAT_VERSION, ...record }));
  } catch (error) {
    return (error as Error).name === 'QuotaExceededError' ? FULL : BLOCKED;
  }
}

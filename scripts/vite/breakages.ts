import type { Plugin } from 'vite';
import type { Recording } from '../../mocks/recording.ts';

type Props = Record<string, unknown>;
type Library = Record<string, unknown>;
type Jsx = (type: unknown, props: Props, key: unknown) => unknown;

/** Ways to break every example at once, from the mildest to the bluntest. */
export const BREAKAGES = ['handlers', 'effects', 'content'] as const;

/** Runs inside each example, as text, so it can use nothing from this file. */
function breakLibrary(breakage: string, name: string, library: Library): Library {
  if (name === 'react' && breakage === 'effects') {
    return { ...library, useEffect() {}, useLayoutEffect() {} };
  }
  if (name !== 'react/jsx-runtime' || breakage === 'effects') return library;

  const dropped = breakage === 'handlers' ? /^(on[A-Z]|action$|formAction$)/ : /^children$/;
  const without = (props: Props): Props =>
    Object.fromEntries(Object.entries(props).filter(([prop]) => !dropped.test(prop)));
  const wrap =
    (jsx: unknown): Jsx =>
    (type, props, key) =>
      (jsx as Jsx)(type, typeof type === 'string' ? without(props) : props, key);
  return { ...library, jsx: wrap(library.jsx), jsxs: wrap(library.jsxs) };
}

/** The line that breaks an example in the named way. With no name, nothing is broken. */
export function breakage(name: string | undefined): string {
  if (!name) return '';
  const apply = `(${breakLibrary})(${JSON.stringify(name)}, name, real(name))`;
  return `require = ((real) => (name) => ${apply})(require);`.replaceAll('\n', ' ');
}

/** Under the bluntest breakage, a recording keeps its steps but no outcomes. */
export function brokenRecording(name: string | undefined): (text: string, file: string) => string {
  return (text, file) => {
    if (name !== 'content' || !file.includes('/mocks/recordings/')) return text;
    const recording: Recording = JSON.parse(text);
    const steps = recording.steps.map(({ label, kind }) => ({ label, kind }));
    return JSON.stringify({ ...recording, steps });
  };
}

/** The same for the cache model. */
export function brokenCacheModel(name: string | undefined): Plugin {
  return {
    name: 'broken-cache-model',
    enforce: 'pre',
    apply: () => name === 'content',
    transform(source, id) {
      if (id.endsWith('/mocks/cache-model.ts')) return `${source}\nact = (state) => ({ state });`;
    },
  };
}

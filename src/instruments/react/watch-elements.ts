import type * as JsxRuntime from 'react/jsx-runtime';

type Runtime = Pick<typeof JsxRuntime, 'jsx' | 'jsxs' | 'Fragment'>;

/** React's JSX runtime, which also reports the type of each element that it creates. */
export function watchElements(runtime: Runtime, onType: (type: unknown) => void): Runtime {
  const watch =
    (create: Runtime['jsx']): Runtime['jsx'] =>
    (type, ...rest) => {
      onType(type);
      return create(type, ...rest);
    };
  return { Fragment: runtime.Fragment, jsx: watch(runtime.jsx), jsxs: watch(runtime.jsxs) };
}

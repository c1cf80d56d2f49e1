/** What the numbers in React's production build stand for. A test holds them to that build. */
export const REACT_ERRORS = new Map([
  [31, 'Objects are not valid as a React child'],
  [60, 'Can only set one of `children` or `props.dangerouslySetInnerHTML`'],
  [61, '`props.dangerouslySetInnerHTML` must be in the form `{__html: ...}`'],
  [62, 'The `style` prop expects a mapping from style properties to values, not a string'],
  [130, 'Element type is invalid: expected a string (for built-in components) or a class/function'],
  [137, 'is a void element tag and must neither have `children` nor use `dangerouslySetInnerHTML`'],
  [185, 'Maximum update depth exceeded'],
  [231, 'listener to be a function, instead got a value of'],
  [
    284,
    'Expected ref to be a function, an object returned by React.createRef(), or undefined/null',
  ],
  [299, 'Target container is not a DOM element'],
  [300, 'Rendered fewer hooks than expected'],
  [301, 'Too many re-renders'],
  [306, 'Element type is invalid. Received a promise that resolves to'],
  [310, 'Rendered more hooks than during the previous render'],
  [311, 'Should have a queue. You are likely calling Hooks conditionally'],
  [321, 'Invalid hook call. Hooks can only be called inside of the body of a function component'],
  [407, 'Missing getServerSnapshot, which is required for server-rendered content'],
  [418, 'Hydration failed because the server rendered'],
  [419, 'The server could not finish this Suspense boundary'],
  [422, 'There was an error while hydrating but React was able to recover'],
  [423, 'There was an error while hydrating but React was able to recover'],
  [424, 'This root received an early update, before anything was able hydrate'],
  [438, 'An unsupported type was passed to use()'],
  [440, "A function wrapped in useEffectEvent can't be called during rendering"],
  [441, 'An error occurred in the Server Components render'],
  [479, 'Cannot update optimistic state while rendering'],
  [482, 'An unknown Component is an async Client Component'],
  [483, 'Hooks are not supported inside an async component'],
  [485, 'Cannot update action state while rendering'],
]);

const NUMBER =
  /(?:(?:react|minified) error #?|(?:^|react |error )#|react\.dev\/errors\/|invariant=)(\d+)/i;

export interface ReactError {
  number: number;
  /** Missing if the number is not in `REACT_ERRORS`. */
  message?: string;
}

/** The first minified error in `text`, by its number or its address. */
export function findReactError(text: string): ReactError | undefined {
  const found = NUMBER.exec(text);
  if (!found) return undefined;
  const number = Number(found[1]);
  return { number, message: REACT_ERRORS.get(number) };
}

import { useState, type ComponentType } from 'react';

/** Makes a version of a component that is hidden until asked for. */
export function withSpoiler<Props extends object>(
  Component: ComponentType<Props>,
): ComponentType<Props> {
  return function WithSpoiler(props: Props) {
    const [isShown, setIsShown] = useState(false);

    if (isShown) return <Component {...props} />;
    return (
      <button onClick={() => setIsShown(true)}>Show spoiler</button>
    );
  };
}

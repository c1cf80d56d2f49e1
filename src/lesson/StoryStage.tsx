import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import type { Demo } from '../demo/demo';
import { Stage } from './Stage';

interface StoryStageProps {
  demo: Demo;
  args: object;
  /** The story. It is rendered by the demo's own React, not by this one. */
  children: ReactNode;
}

/** Renders a story into its demo, and again only when its args change. */
export function StoryStage({ demo, args, children }: StoryStageProps): ReactElement {
  // Not `useEffectEvent`, so that `test:latest` can run the proofs on any React 19.
  const story = useRef(children);
  useEffect(() => {
    story.current = children;
  });
  // By value: a change of theme brings new args objects, and must not count as a render.
  const argsKey = JSON.stringify(args);
  useEffect(() => demo.render(story.current), [demo, argsKey]);

  return <Stage demo={demo} />;
}

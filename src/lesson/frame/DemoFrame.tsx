import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { PageLink } from '../page/PageLink';
import { LiveStory } from './LiveStory';
import { ProofSteps } from './ProofSteps';
import type { PageDemo } from './use-demo';
import './demo-frame.css';

const PROOF = {
  start: 'Run the proof',
  running: 'Running…',
  passed: 'Proof passed',
  failed: 'Proof failed',
};
const CHECK = { start: 'Check', running: 'Checking…', passed: 'Solved', failed: 'Not yet' };

interface DemoFrameProps {
  demo: PageDemo;
  /** @default the story's name */
  label?: string;
  isExercise?: boolean;
  /** The source tabs. */
  children: ReactNode;
}

/** A live story with its controls, Reset and Run the proof. */
export function DemoFrame({ demo, label, isExercise, children }: DemoFrameProps): ReactElement {
  const { story, run } = demo;
  const words = isExercise ? CHECK : PROOF;
  const { context, proof, error } = run;

  // A proof moves focus into the demo. Give it back, or a keyboard user loses their place.
  const proveButton = useRef<HTMLButtonElement>(null);
  const isOver = proof !== undefined && proof.status !== 'running';
  useEffect(() => {
    if (isOver) proveButton.current?.focus({ preventScroll: true });
  }, [isOver]);

  return (
    <div className="frame" role="group" aria-label={label ?? story.name} data-story={story.id}>
      {/* On top, where the buttons stay put while the demo grows and shrinks. */}
      <div className="frame__bar">
        <button ref={proveButton} className="button button--primary" onClick={demo.prove}>
          {words.start}
        </button>
        <button className="button" onClick={run.reset}>
          Reset
        </button>
        <span className="frame__verdict" role="status" data-status={proof?.status}>
          {proof && words[proof.status]}
        </span>
        {/* An exercise's story is its solution. */}
        {!isExercise && (
          <PageLink className="frame__link" path={`/story/${story.id}`}>
            Open as story
          </PageLink>
        )}
      </div>
      <LiveStory story={story} context={context} error={error} />
      <div>{proof && <ProofSteps proof={proof} isExercise={isExercise} />}</div>
      {children}
    </div>
  );
}

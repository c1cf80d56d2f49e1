import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import type { SourceFile } from '../../demo/example-module';
import { loadSolved, markSolved } from '../../editor/progress';
import type { LessonParameters } from '../addon-demo';
import { ClaimHeading } from '../ClaimHeading';
import { DemoFrame } from '../frame/DemoFrame';
import { useDemo } from '../frame/use-demo';
import { withCode } from '../with-code';
import { SourcePanel } from '../source/SourcePanel';
import { SourceTabs } from '../source/SourceTabs';
import { starterOf } from './starter';
import './exercise.css';

function Solution({ of, starter }: { of: unknown; starter: SourceFile[] }): ReactElement {
  const demo = useDemo(of, { asSolution: true });
  return (
    <DemoFrame demo={demo} label={`Solution: ${demo.story.name}`} isExercise>
      <SourceTabs files={demo.files} against={starter} markAs="added" />
    </DemoFrame>
  );
}

interface ExerciseProps {
  /** A story tagged `exercise`. It renders the solution, and its play function is the check. */
  of: unknown;
  /** The task. */
  children: ReactNode;
}

/** A task with starter code, Check, hints and the solution. */
export function Exercise({ of, children }: ExerciseProps): ReactElement {
  const demo = useDemo(of);
  const { story } = demo;
  const { hints = [] } = (story.parameters as LessonParameters).exercise ?? {};
  const starter = [...(starterOf(story)?.values() ?? [])];
  const [hintsShown, setHintsShown] = useState(0);
  const [showsSolution, setShowsSolution] = useState(false);
  const [isSolved, setIsSolved] = useState(() => loadSolved().records.has(story.id));

  const hasPassed = demo.run.proof?.status === 'passed';
  if (hasPassed && !isSolved) setIsSolved(true);
  useEffect(() => {
    // If storage fails, saving the edit that passed has told the reader already.
    if (hasPassed) markSolved(story.id);
  }, [hasPassed, story.id]);

  return (
    <section className="claim exercise">
      <p className="eyebrow eyebrow--exercise">Exercise{isSolved && ', solved'}</p>
      <ClaimHeading story={story} />
      <div className="prose">{children}</div>
      <DemoFrame demo={demo} isExercise>
        <SourcePanel demo={demo} openOn={starter[0]?.name} />
      </DemoFrame>
      <ol className="exercise__hints" aria-label="Hints" aria-live="polite">
        {hints.slice(0, hintsShown).map((hint) => (
          <li key={hint}>{withCode(hint)}</li>
        ))}
      </ol>
      <div className="exercise__help">
        <button
          className="button"
          aria-disabled={hintsShown >= hints.length}
          onClick={() => setHintsShown(hintsShown + 1)}
        >
          {hintsShown < hints.length
            ? `Show hint ${hintsShown + 1} of ${hints.length}`
            : 'No more hints'}
        </button>
        <button
          className="button"
          aria-expanded={showsSolution}
          onClick={() => setShowsSolution(!showsSolution)}
        >
          {showsSolution ? 'Hide the solution' : 'Show the solution'}
        </button>
      </div>
      {showsSolution && <Solution of={of} starter={starter} />}
    </section>
  );
}

import type { ReactElement } from 'react';
import type { Proof } from './story-run';

interface ProofStepsProps {
  proof: Proof;
  /** Its steps are requirements, so the one that failed is what the reader has still to do. */
  isExercise?: boolean;
}

export function ProofSteps({ proof, isExercise }: ProofStepsProps): ReactElement {
  const error = proof.error && <pre className="proof__error">{proof.error}</pre>;
  const isExplained = isExercise && proof.steps.some(({ status }) => status === 'failed');
  return (
    <div className="proof">
      <ol className="proof__steps" aria-label="Steps of the proof">
        {proof.steps.map(({ label, status }, index) => (
          <li key={index} className="proof__step" data-status={status}>
            {isExercise && status === 'failed' && 'Still missing: '}
            {label}
            <span className="visually-hidden">: {status}</span>
          </li>
        ))}
      </ol>
      {isExplained ? (
        <details className="proof__details">
          <summary>What the check saw</summary>
          {error}
        </details>
      ) : (
        error
      )}
    </div>
  );
}

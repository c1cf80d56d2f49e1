import type { ReactElement } from 'react';
import type { Proof } from './story-run';

export function ProofSteps({ proof }: { proof: Proof }): ReactElement {
  return (
    <div className="proof">
      <ol className="proof__steps" aria-label="Steps of the proof">
        {proof.steps.map(({ label, status }, index) => (
          <li key={index} className="proof__step" data-status={status}>
            {label}
            <span className="visually-hidden">: {status}</span>
          </li>
        ))}
      </ol>
      {proof.error && <pre className="proof__error">{proof.error}</pre>}
    </div>
  );
}

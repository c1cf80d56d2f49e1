import { useState, type CSSProperties } from 'react';
import './poll.css';

const OPTIONS = ['Tea', 'Coffee'] as const;

export function Poll() {
  const [votes, setVotes] = useState({ Tea: 3, Coffee: 1 });
  const total = votes.Tea + votes.Coffee;

  return (
    <div className="card">
      <h3>Tea or coffee?</h3>
      {OPTIONS.map((option) => {
        const count = votes[option];
        const share = (count / total) * 100;
        const style = { '--share': `${share}%` } as CSSProperties;

        return (
          <div key={option} className="stack">
            <button
              onClick={() =>
                setVotes({ ...votes, [option]: count + 1 })
              }
            >
              {option}: {count}
            </button>
            <div className="poll__track">
              <div
                role="meter"
                aria-label={option}
                aria-valuenow={share}
                className="poll__bar"
                style={style}
              />
            </div>
          </div>
        );
      })}
    </div>
  );
}

import { useState } from 'react';

// text.length would count one emoji as two or more.
const segmenter = new Intl.Segmenter();

export function Bio({ limit }: { limit: number }) {
  const [text, setText] = useState('');
  const count = [...segmenter.segment(text)].length;

  return (
    <div className="card">
      <label>
        Bio
        <textarea
          value={text}
          aria-invalid={count > limit}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      <div className="row">
        <button onClick={() => setText('')}>Clear</button>
        <span className="muted">
          {count} of {limit} characters
        </span>
      </div>
      {count > limit && (
        <p role="alert">Too long by {count - limit}.</p>
      )}
    </div>
  );
}

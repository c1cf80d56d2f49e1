import { useState } from 'react';

export function Comment() {
  const [text, setText] = useState('Nice <b>mug</b>');

  return (
    <div className="card">
      <label>
        Your comment
        <textarea
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      <h3>Preview</h3>
      <p title={text}>{text}</p>
    </div>
  );
}

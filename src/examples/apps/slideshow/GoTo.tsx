import { useState, type SubmitEvent } from 'react';
import { ignoreComposingEnter } from '../composition';
import { parseSlide } from './positions';

interface Props {
  count: number;
  onGo: (index: number) => void;
}

export function GoTo({ count, onGo }: Props) {
  const [text, setText] = useState('');
  const [problem, setProblem] = useState('');

  function submit(event: SubmitEvent) {
    event.preventDefault();
    const result = parseSlide(text, count);
    if ('problem' in result) return setProblem(result.problem);
    onGo(result.index);
    setText('');
    setProblem('');
  }

  return (
    <>
      <form className="slideshow__go-to" onSubmit={submit}>
        <label className="slideshow__field">
          Go to slide
          <input
            className="slideshow__number"
            inputMode="numeric"
            aria-invalid={problem !== ''}
            value={text}
            onChange={(event) => setText(event.target.value)}
            onKeyDown={ignoreComposingEnter}
          />
        </label>
        <button type="submit">Go</button>
      </form>
      {problem && (
        <p className="slideshow__problem" role="alert">
          {problem}
        </p>
      )}
    </>
  );
}

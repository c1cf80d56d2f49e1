import { useRef } from 'react';
import { CodeField, type CodeFieldHandle } from './CodeField';

export function Verify() {
  const field = useRef<CodeFieldHandle>(null);

  function startOver() {
    console.log('field.current is', field.current);
    field.current?.startOver();
  }

  return (
    <div className="card">
      <CodeField ref={field} />
      <button onClick={startOver}>Start over</button>
    </div>
  );
}

import { useState } from 'react';
import { compile } from './compile';
import './compiler.css';

function Output({ title, code }: { title: string; code: string }) {
  return (
    <section className="card" aria-label={title}>
      <h3>{title}</h3>
      <pre>
        <code>{code}</code>
      </pre>
    </section>
  );
}

export function Compiler({ initialJsx }: { initialJsx: string }) {
  const [source, setSource] = useState(initialJsx);
  const result = compile(source);

  return (
    <div className="compiler stack">
      <label>
        JSX
        <textarea
          value={source}
          onChange={(event) => setSource(event.target.value)}
          aria-invalid={'problem' in result}
          rows={3}
          spellCheck={false}
          autoCapitalize="off"
        />
      </label>
      {'problem' in result ? (
        <div role="alert">
          <p>{result.problem}</p>
          <pre>{result.line}</pre>
        </div>
      ) : (
        <>
          <Output
            title="Automatic runtime"
            code={result.automatic}
          />
          <Output title="Classic runtime" code={result.classic} />
        </>
      )}
    </div>
  );
}

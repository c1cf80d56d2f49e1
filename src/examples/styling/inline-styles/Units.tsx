import { useState, type CSSProperties } from 'react';

const SAMPLES: CSSProperties[] = [
  { fontSize: 20 },
  { paddingLeft: 16 },
  { paddingLeft: '2em' },
  { fontWeight: 800 },
  { lineHeight: 3 },
];

function Sample({ style }: { style: CSSProperties }) {
  const [element, setElement] = useState<Element | null>(null);
  const written = Object.entries(style).map(
    ([name, value]) => `${name}: ${JSON.stringify(value)}`,
  );

  return (
    <tr>
      <td>
        <code>{written}</code>
      </td>
      <td>
        <code>{element?.getAttribute('style')}</code>
      </td>
      <td>
        <p ref={setElement} style={style}>
          Aa
        </p>
      </td>
    </tr>
  );
}

export function Units() {
  return (
    <table>
      <thead>
        <tr>
          <th>You write</th>
          <th>React sets</th>
          <th>Result</th>
        </tr>
      </thead>
      <tbody>
        {SAMPLES.map((style) => (
          <Sample key={JSON.stringify(style)} style={style} />
        ))}
      </tbody>
    </table>
  );
}

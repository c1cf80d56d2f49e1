import { Highlight, type PrismTheme, type Token } from 'prism-react-renderer';
import { memo, type ReactElement, type ReactNode } from 'react';
import { changedLines, toLines } from './changed-lines';
import './code.css';

// The colours come from code.css, so that they follow the theme.
const UNSTYLED: PrismTheme = { plain: {}, styles: [] };

interface CodeProps {
  name: string;
  source: string;
  /** Another version of the source. Lines that it lacks are marked. */
  against?: string;
  markAs?: 'removed' | 'added';
}

function colour({ types, content }: Token, position: number): ReactNode {
  if (types.every((type) => type === 'plain')) return content;
  return (
    <span key={position} className={types.map((type) => `code--${type}`).join(' ')}>
      {content}
    </span>
  );
}

// A file is hundreds of elements, and its frame renders at every step of a proof.
export const Code = memo(function Code({ name, source, against, markAs }: CodeProps): ReactElement {
  const language = name.split('.').at(-1) ?? 'tsx';
  const marked = against === undefined ? undefined : changedLines(source, against);
  const Mark = markAs === 'removed' ? 'del' : 'ins';
  return (
    <Highlight code={toLines(source).join('\n')} language={language} theme={UNSTYLED}>
      {({ tokens }) => (
        <pre className="code">
          <code>
            {tokens.map((line, index) => {
              const Line = marked?.has(index) ? Mark : 'span';
              return (
                <Line key={index} className="code__line">
                  {line.map(colour)}
                </Line>
              );
            })}
          </code>
        </pre>
      )}
    </Highlight>
  );
});

import clsx from 'clsx';
import { Highlight, type PrismTheme } from 'prism-react-renderer';
import type { ReactElement } from 'react';
import type { SourceFile } from '../../demo/example-module';
import { toLines } from './changed-lines';
import './code.css';

// The colours come from code.css, so that they follow the theme.
const UNSTYLED: PrismTheme = { plain: {}, styles: [] };

interface CodeProps {
  file: SourceFile;
  /** The lines to mark, from 0. */
  marked?: Set<number>;
  markAs?: 'removed' | 'added';
}

export function Code({ file, marked, markAs }: CodeProps): ReactElement {
  const language = file.name.split('.').at(-1) ?? 'tsx';
  const Mark = markAs === 'removed' ? 'del' : 'ins';
  return (
    <Highlight code={toLines(file.source).join('\n')} language={language} theme={UNSTYLED}>
      {({ tokens }) => (
        <pre className="code">
          <code>
            {tokens.map((line, index) => {
              const Line = marked?.has(index) ? Mark : 'span';
              return (
                <Line key={index} className="code__line">
                  {line.map(({ types, content }, position) => (
                    <span key={position} className={clsx(types.map((type) => `code--${type}`))}>
                      {content}
                    </span>
                  ))}
                </Line>
              );
            })}
          </code>
        </pre>
      )}
    </Highlight>
  );
}

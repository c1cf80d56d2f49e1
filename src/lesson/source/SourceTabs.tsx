import { useId, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import type { SourceFile } from '../../demo/example-module';
import { counterpart } from './changed-lines';
import { Code } from './Code';
import { CopyButton } from './CopyButton';
import './source-tabs.css';

export interface Comparison {
  /** The other half of a pitfall. Lines that it lacks are marked. */
  against?: SourceFile[];
  markAs?: 'removed' | 'added';
}

interface SourceTabsProps extends Comparison {
  files: SourceFile[];
  /** The name of the file to show first. */
  openOn?: string;
  /** The names of the files to mark as edited. */
  edited?: string[];
  /** A button beside Copy. */
  action?: ReactNode;
  above?: ReactNode;
  below?: ReactNode;
  /** Draws a file in place of its highlighted `code`. */
  renderFile?: (file: SourceFile, code: ReactNode) => ReactNode;
}

export function SourceTabs(props: SourceTabsProps): ReactElement {
  const { files, openOn, against = [], markAs, edited, action, above, below, renderFile } = props;
  const id = useId();
  const [chosen, setChosen] = useState<number>();

  const rivals = files.map((file) => {
    const source = counterpart(file, files, against)?.source;
    return source === file.source ? undefined : source;
  });
  // A pitfall opens on the file that differs.
  const first = files.findIndex(({ name }, index) => name === openOn || rivals[index]);
  const selected = chosen ?? Math.max(0, first);
  const file = files[selected];
  if (!file) return <div />;
  const code = (
    <Code name={file.name} source={file.source} against={rivals[selected]} markAs={markAs} />
  );

  function moveWithKeys(event: KeyboardEvent<HTMLElement>): void {
    const targets = { ArrowRight: selected + 1, ArrowLeft: selected - 1, Home: 0, End: -1 };
    const target = targets[event.key as keyof typeof targets];
    if (target === undefined) return;
    event.preventDefault();
    const next = (target + files.length) % files.length;
    setChosen(next);
    event.currentTarget.querySelectorAll('button')[next]?.focus();
  }

  return (
    <div className="source">
      <div className="source__bar">
        <div
          className="source__tabs"
          role="tablist"
          aria-label="Source files"
          onKeyDown={moveWithKeys}
        >
          {files.map(({ name, side }, index) => (
            <button
              key={name}
              id={`${id}-${index}`}
              className="source__tab"
              role="tab"
              aria-selected={index === selected}
              aria-controls={id}
              tabIndex={index === selected ? 0 : -1}
              onClick={() => setChosen(index)}
            >
              {name}
              {edited?.includes(name) && <span className="source__edited"> edited</span>}
              {side && (
                <span className="source__side" data-side={side}>
                  {' '}
                  {side === 'both' ? 'server and browser' : side}
                </span>
              )}
            </button>
          ))}
        </div>
        <div className="source__actions">
          <CopyButton text={file.source} />
          {action}
        </div>
      </div>
      {above}
      <div
        id={id}
        className="source__code"
        role="tabpanel"
        aria-labelledby={`${id}-${selected}`}
        tabIndex={0}
        // An edit can change which file differs, and must not change the tab.
        onFocus={() => setChosen(selected)}
      >
        {renderFile?.(file, code) ?? code}
      </div>
      {below}
    </div>
  );
}

import { useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { SourceFile } from '../../demo/example-module';
import { changedLines, counterpart } from './changed-lines';
import { Code } from './Code';
import { CopyButton } from './CopyButton';
import './source-tabs.css';

interface SourceTabsProps {
  files: SourceFile[];
  /** The name of the file to show first. */
  openOn?: string;
  /** The other half of a pitfall. Lines that it lacks are marked. */
  against?: SourceFile[];
  markAs?: 'removed' | 'added';
}

export function SourceTabs({ files, openOn, against = [], markAs }: SourceTabsProps): ReactElement {
  const id = useId();
  const [chosen, setChosen] = useState<number>();

  const marks = files.map((file) => {
    const other = counterpart(file, files, against);
    return other && other.source !== file.source
      ? changedLines(file.source, other.source)
      : undefined;
  });
  // A pitfall opens on the file that differs.
  const first = files.findIndex(({ name }, index) => name === openOn || marks[index]);
  const selected = chosen ?? Math.max(0, first);
  const file = files[selected];
  if (!file) return <div />;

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
              {side && (
                <span className="source__side" data-side={side}>
                  {' '}
                  {side === 'both' ? 'server and browser' : side}
                </span>
              )}
            </button>
          ))}
        </div>
        <CopyButton text={file.source} />
      </div>
      <div
        id={id}
        className="source__code"
        role="tabpanel"
        aria-labelledby={`${id}-${selected}`}
        tabIndex={0}
      >
        <Code file={file} marked={marks[selected]} markAs={markAs} />
      </div>
    </div>
  );
}

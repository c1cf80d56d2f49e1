import { lazy, Suspense, useState, type ReactElement, type ReactNode } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import type { SourceFile } from '../../demo/example-module';
import { isEditable } from '../../editor/editable';
import { EditStatus } from '../../editor/EditStatus';
import type { PageDemo } from '../frame/use-demo';
import { SourceTabs, type Comparison } from './SourceTabs';

const CodeEditor = lazy(() => import('../../editor/CodeEditor'));

/** For a demo that cannot be edited in the page. */
function howToRunLocally({ story, files }: PageDemo): ReactNode {
  if (story.tags.includes('server')) {
    return (
      <>
        This demo has a server side, and cannot be edited here. In a clone of the project, run{' '}
        <code>npm start</code> and edit its files in <code>src/examples/server</code>.
      </>
    );
  }
  if (files.length === 0 || files.some(isEditable)) return undefined;
  return (
    <>
      Next.js cannot run in this page. In a clone of the project, edit these files in{' '}
      <code>src/next-app</code> and run <code>npm run next</code>. For one in{' '}
      <code>src/next-variants</code>, add its folder’s name.
    </>
  );
}

interface SourcePanelProps extends Comparison {
  demo: PageDemo;
  openOn?: string;
}

/** A demo's source tabs, which Edit turns into an editor. */
export function SourcePanel({ demo, ...tabs }: SourcePanelProps): ReactElement {
  const [showsAdvice, setShowsAdvice] = useState(false);
  const { editing } = demo;
  const advice = howToRunLocally(demo);

  if (advice) {
    return (
      <SourceTabs
        {...tabs}
        files={demo.files}
        action={
          <button
            className="button button--quiet"
            aria-expanded={showsAdvice}
            onClick={() => setShowsAdvice(!showsAdvice)}
          >
            Run locally
          </button>
        }
        above={
          showsAdvice && (
            <p className="edit-status">
              <span>{advice}</span>
            </p>
          )
        }
      />
    );
  }

  function editorFor(file: SourceFile, code: ReactNode): ReactNode {
    if (!editing.isOpen || !isEditable(file)) return code;
    return (
      <ErrorBoundary
        fallback={<p className="proof__error">The editor did not load. Reload the page.</p>}
      >
        <Suspense fallback={code}>
          <CodeEditor
            file={file}
            onChange={(source) => editing.change(file.name, source)}
            onTooLarge={editing.refuse}
          />
        </Suspense>
      </ErrorBoundary>
    );
  }

  return (
    <SourceTabs
      {...tabs}
      files={editing.files}
      edited={editing.edited}
      action={
        <button className="button" onClick={editing.toggle}>
          {editing.isOpen ? 'Done' : 'Edit'}
        </button>
      }
      above={<EditStatus editing={editing} />}
      renderFile={editorFor}
      below={
        <div className="source__problem" aria-live="assertive">
          {editing.problem && <pre className="proof__error">{editing.problem}</pre>}
        </div>
      }
    />
  );
}

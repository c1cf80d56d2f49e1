import type { ReactElement } from 'react';
import type { Editing } from './use-editing';
import './edit-status.css';

function Action({ label, onClick }: { label: string; onClick: () => void }): ReactElement {
  return (
    <button className="edit-status__action" onClick={onClick}>
      {label}
    </button>
  );
}

/** Says whose code is running, and offers the way back. */
export function EditStatus({ editing }: { editing: Editing }): ReactElement {
  const { edited, isOpen, isWaiting, notices, undoRestore } = editing;
  const isEdited = edited.length > 0;
  return (
    <div aria-live="polite">
      {(isOpen || isEdited || undoRestore) && (
        <p className="edit-status">
          {isEdited && <strong className="edit-status__mark">Edited</strong>}
          {isWaiting && 'The original is running.'}
          {isWaiting && <Action label="Run my edit" onClick={editing.runSaved} />}
          {!isEdited && (undoRestore ? 'The original is back.' : 'Changes run as you type.')}
          {/* One button for both, so that it keeps the focus. */}
          {(isEdited || undoRestore) && (
            <Action
              label={undoRestore ? 'Undo' : 'Restore original'}
              onClick={undoRestore ?? editing.restore}
            />
          )}
        </p>
      )}
      {notices.map((notice) => (
        <p key={notice} className="edit-status edit-status--notice">
          {notice}
        </p>
      ))}
    </div>
  );
}

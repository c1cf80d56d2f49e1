import { within } from '@testing-library/dom';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { outcomeOf } from '../query-types/outcome';
import type { Query } from './queries';
import './priority-table.css';

interface PriorityTableProps {
  queries: Record<string, Query>;
  /** Offers a checkbox that hides the interface. */
  canHide?: boolean;
  /** The interface to search. */
  children: ReactNode;
}

export function PriorityTable({
  queries,
  canHide,
  children,
}: PriorityTableProps) {
  const container = useRef<HTMLDivElement>(null);
  const [isHidden, setIsHidden] = useState(false);
  const [results, setResults] = useState<string[]>([]);

  useEffect(() => {
    const page = within(container.current!);
    Promise.all(
      Object.values(queries).map((query) =>
        outcomeOf(() => query(page)),
      ),
    ).then((all) => setResults(all.map(({ summary }) => summary)));
  }, [queries, isHidden]);

  return (
    <>
      {canHide && (
        <label>
          <input
            type="checkbox"
            checked={isHidden}
            onChange={(event) => setIsHidden(event.target.checked)}
          />
          Hide the profile
        </label>
      )}
      <div className="priority-table">
        <table>
          <thead>
            <tr>
              <th>getBy…</th>
              <th>Result</th>
            </tr>
          </thead>
          <tbody>
            {Object.keys(queries).map((name, index) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td data-result={results[index]}>
                  <code>{results[index]}</code>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        <div ref={container} hidden={isHidden}>
          {children}
        </div>
      </div>
    </>
  );
}

import { useEffect, useState } from 'react';
import { outcomeOf } from './outcome';
import type { Query } from './queries';
import './query-table.css';

const LISTS = {
  None: ['Eggs', 'Tea'],
  One: ['Milk', 'Tea'],
  Many: ['Milk', 'Milk'],
};

function Result({
  query,
  list,
}: {
  query: Query;
  list: HTMLElement;
}) {
  const [summary, setSummary] = useState('…');

  useEffect(() => {
    outcomeOf(() => query(list)).then((outcome) =>
      setSummary(outcome.summary),
    );
  }, [query, list]);

  return <td data-result={summary}>{summary}</td>;
}

export function QueryTable({
  queries,
}: {
  queries: Record<string, Query>;
}) {
  const [listRow, setListRow] =
    useState<HTMLTableRowElement | null>(null);
  const lists = [...(listRow?.querySelectorAll('ul') ?? [])];

  return (
    <table className="query-table">
      <thead>
        <tr>
          <th>Matches</th>
          {Object.keys(LISTS).map((name) => (
            <th key={name}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        <tr ref={setListRow}>
          <th scope="row">The list</th>
          {Object.entries(LISTS).map(([name, items]) => (
            <td key={name}>
              <ul>
                {items.map((item, index) => (
                  <li key={index}>{item}</li>
                ))}
              </ul>
            </td>
          ))}
        </tr>
        {Object.entries(queries).map(([name, query]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {lists.map((list, index) => (
              <Result key={index} query={query} list={list} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

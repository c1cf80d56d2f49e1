import type { ReactElement } from 'react';
import { play, STRATEGIES, type Action, type Strategy, type Turn } from '../../mocks/cache-model';
import { describeAction, STRATEGY_NAMES } from './wording';

const ROWS_SHOWN = 12;

function Got({ turn }: { turn: Turn | undefined }): ReactElement {
  const { status, version, pageCache, dataCache } = turn?.outcome ?? {};
  if (!version) return <b data-tone="bad">{status}</b>;
  return (
    <>
      <b data-tone={version === turn?.state.origin.version ? 'good' : 'old'}>v{version}</b>{' '}
      <small>{pageCache ?? dataCache}</small>
    </>
  );
}

const hitsIn = (turns: Turn[]): number =>
  turns.reduce((total, { outcome }) => total + (outcome?.originHits ?? 0), 0);

/** The same actions under all four strategies. */
export function History({
  actions,
  chosen,
}: {
  actions: Action[];
  chosen: Strategy;
}): ReactElement {
  const columns = STRATEGIES.map((strategy) => ({ strategy, turns: play(strategy, actions) }));
  const cells = (content: (turns: Turn[]) => ReactElement | number): ReactElement[] =>
    columns.map(({ strategy, turns }) => (
      <td key={strategy} data-chosen={strategy === chosen}>
        {content(turns)}
      </td>
    ));
  const visitorAt = (index: number): number =>
    actions.slice(0, index + 1).filter(({ type }) => type === 'visit').length;
  const rows = [...play(chosen, actions).entries()].slice(-ROWS_SHOWN);

  return (
    <table className="history">
      <caption>
        {actions.length > ROWS_SHOWN ? `The last ${ROWS_SHOWN} steps` : 'The same steps'} under each
        strategy
      </caption>
      <thead>
        <tr>
          <th scope="col">Step</th>
          {STRATEGIES.map((strategy) => (
            <th key={strategy} scope="col" data-chosen={strategy === chosen}>
              {STRATEGY_NAMES[strategy]}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([index, { action, state }]) => (
          <tr key={index}>
            {action.type === 'visit' ? (
              <>
                <th scope="row">Visitor {visitorAt(index)}</th>
                {cells((turns) => (
                  <Got turn={turns[index]} />
                ))}
              </>
            ) : (
              <td colSpan={STRATEGIES.length + 1} className="muted">
                {describeAction(action, state)}
              </td>
            )}
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Origin hits</th>
          {cells(hitsIn)}
        </tr>
      </tfoot>
    </table>
  );
}

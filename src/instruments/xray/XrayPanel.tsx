import clsx from 'clsx';
import type { ReactElement } from 'react';
import { Panel } from '../Panel';
import type { RenderReason } from '../react/fiber';
import type { XrayNode } from './xray';
import './xray-panel.css';

const MAX_SIBLINGS = 8;

const EXPLANATIONS: Partial<Record<RenderReason, string>> = {
  mount: 'mounted',
  state: 'own state',
  store: 'store changed',
  context: 'context changed',
  parent: 'parent rendered',
  'same state': 'state set, no change',
};

function explain(reason: RenderReason): string {
  return EXPLANATIONS[reason] ?? `${reason.replace('props: ', '')} broke memo`;
}

function Branch({ nodes }: { nodes: XrayNode[] }): ReactElement {
  const hidden = nodes.slice(MAX_SIBLINGS);
  return (
    <ul className="xray">
      {nodes.slice(0, MAX_SIBLINGS).map((node) => (
        <li key={node.id}>
          {/* A new key for each render restarts the flash. */}
          <div key={node.renders} className={clsx('xray__row', node.isFresh && 'xray__row--fresh')}>
            <span className="xray__name">{node.label}</span>
            {node.isMemoised && <span className="xray__note"> memo</span>}
            {node.debugValues.length > 0 && (
              <span className="xray__note"> {node.debugValues.join(', ')}</span>
            )}
            <span className="xray__reason"> {node.isFresh ? explain(node.reason) : 'skipped'}</span>
            <span className="xray__count">
              <span className="visually-hidden">, renders: </span>
              {node.renders}
            </span>
          </div>
          {node.children.length > 0 && <Branch nodes={node.children} />}
        </li>
      ))}
      {hidden.length > 0 && (
        <li className="xray__more">
          {hidden.length} more, with {hidden.reduce((sum, node) => sum + node.renders, 0)} renders
        </li>
      )}
    </ul>
  );
}

export function XrayPanel({ tree }: { tree: XrayNode[] }): ReactElement {
  return (
    <Panel title="Render X-ray" hint="last update · renders">
      {tree.length > 0 ? (
        <Branch nodes={tree} />
      ) : (
        <p className="panel__empty">Nothing is mounted.</p>
      )}
    </Panel>
  );
}

import { useCallback, useSyncExternalStore, type ReactElement } from 'react';
import type { Tab } from './tab';
import './tab-view.css';

/** A tab drawn as a small browser window. */
export function TabView({ tab, onReload }: { tab: Tab; onReload?: () => void }): ReactElement {
  useSyncExternalStore(tab.subscribe, tab.getVersion);
  const host = useCallback((element: HTMLElement | null) => element?.append(tab.view), [tab]);
  const { label, path, javaScript } = tab.options;

  return (
    <div className="tab" role="group" aria-label={label ?? 'Browser'}>
      <div className="tab__bar">
        <span className="tab__title">{label ?? (tab.title || `localhost${path}`)}</span>
        {!javaScript && <span className="tab__note">JavaScript off</span>}
        {onReload && (
          <button className="tab__reload" onClick={onReload}>
            Reload
          </button>
        )}
      </div>
      <div className="tab__page">
        {tab.failure && (
          <p role="alert" className="tab__failure">
            {tab.failure}
          </p>
        )}
        <div ref={host} />
      </div>
    </div>
  );
}

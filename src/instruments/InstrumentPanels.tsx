import type { ReactElement } from 'react';
import { CauseList } from './CauseList';
import type { ObservedRoot } from './observed-root';
import { toLanes } from './timeline/time-lanes';
import { TimeAxisPanel } from './timeline/TimeAxisPanel';
import { XrayPanel } from './xray/XrayPanel';

/** The instruments that a story has switched on. The caller re-renders it when they change. */
export function InstrumentPanels({ root }: { root: ObservedRoot }): ReactElement {
  const { xray, timeline, domChanges } = root.readings;
  return (
    <>
      {xray && <XrayPanel tree={xray.tree} />}
      {root.instruments.timeAxis && (
        <TimeAxisPanel lanes={toLanes(root.causes.inputs.entries, root.log.lines.entries)} />
      )}
      {timeline && <CauseList title="Timeline" log={timeline.log} toneOf={({ kind }) => kind} />}
      {domChanges && (
        <CauseList title="DOM changes" log={domChanges.log} toneOf={({ action }) => action} />
      )}
    </>
  );
}

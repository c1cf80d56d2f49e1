import type { ReactElement } from 'react';
import type { Outcome, Turn } from '../../mocks/cache-model';
import type { Step } from '../../mocks/recording';
import { PageWindow } from '../replay/PageWindow';
import { stopsOf } from '../replay/stops';
import { WhoAnswered } from '../replay/WhoAnswered';
import { explain } from './wording';

/** An outcome in the form of a recorded step, so that both are drawn by the same rules. */
function toStep({ pageCache, dataCache, originHits }: Outcome, path: string): Step {
  const headers = pageCache && { 'x-nextjs-cache': pageCache };
  return {
    label: path,
    kind: 'visit',
    requests: [{ kind: 'document', method: 'GET', path, headers }],
    dataCache: dataCache && [dataCache],
    originHits: Array(originHits).fill('GET /explorer-items/1'),
  };
}

function markupOf({ status, version }: Outcome): string {
  return version
    ? `<div class="row"><b>Explorer item 1</b> <span class="badge">Version ${version}</span></div>`
    : `<p><b>${status}</b> Internal Server Error</p>`;
}

/** What the latest visitor got, from where, and why. */
export function LastVisit({ turns }: { turns: Turn[] }): ReactElement {
  const visits = turns.filter(({ outcome }) => outcome);
  const last = visits.at(-1);
  if (!last?.outcome) return <p className="muted">Nobody has visited yet.</p>;

  const { outcome, state } = last;
  const url = `/cache-explorer/${state.strategy}/1`;
  const originChange = state.origin.isDown && outcome.originHits > 0 ? 'fails' : undefined;
  const stops = stopsOf({ ...toStep(outcome, url), originChange });
  return (
    <>
      <WhoAnswered
        stops={stops.map((stop) => ({
          ...stop,
          answered: stop.answered && outcome.status === 200,
        }))}
      />
      <PageWindow
        page={{ url, html: markupOf(outcome), hasJavaScript: true }}
        visitor={`Visitor ${visits.length}`}
        label="Modelled page"
      />
      <p>{explain(outcome, state)}</p>
    </>
  );
}

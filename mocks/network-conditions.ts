import type { Fault } from './faults';
import { label, type LoggedRequest } from './request-log';

export type Latency = number | 'held';

/** Decides when each of a demo's requests is answered, and whether it fails. It starts out held. */
export class NetworkConditions {
  latency: Latency = 'held';
  faults: { fault: Fault; match: string }[] = [];
  /** The requests that have not had their turn, each with the function that gives it. */
  readonly waiting = new Map<LoggedRequest, (fault?: Fault) => void>();

  private readonly timers = new Map<LoggedRequest, ReturnType<typeof setTimeout>>();

  /** Applies to the requests that are already waiting, too. */
  setLatency(latency: Latency): void {
    this.latency = latency;
    for (const request of this.waiting.keys()) this.schedule(request);
  }

  takeFault(request: LoggedRequest): Fault | undefined {
    const index = this.faults.findIndex(({ match }) => label(request).includes(match));
    return index === -1 ? undefined : this.faults.splice(index, 1)[0]?.fault;
  }

  /** Resolves when it is time to answer, with the fault to answer with, if any. */
  turnFor(request: LoggedRequest): Promise<Fault | undefined> {
    const planned = this.takeFault(request);
    return new Promise((resolve) => {
      this.waiting.set(request, (fault) => {
        clearTimeout(this.timers.get(request));
        this.timers.delete(request);
        this.waiting.delete(request);
        resolve(fault ?? planned);
      });
      this.schedule(request);
    });
  }

  private schedule(request: LoggedRequest): void {
    clearTimeout(this.timers.get(request));
    if (this.latency === 'held') return;
    const answer = (): void => this.waiting.get(request)?.();
    this.timers.set(request, setTimeout(answer, this.latency));
  }
}

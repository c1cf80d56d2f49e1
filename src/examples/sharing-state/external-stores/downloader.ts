interface DownloadState {
  percent: number;
  isRunning: boolean;
}

let download: DownloadState = { percent: 0, isRunning: false };
const listeners = new Set<() => void>();

export function getDownload(): DownloadState {
  return download;
}

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function start(): void {
  if (!download.isRunning) advanceTo(0);
}

/** A timer stands in for the network. */
function advanceTo(percent: number): void {
  download = { percent, isRunning: percent < 100 };
  console.log(`at ${percent}%`);
  listeners.forEach((listener) => listener());
  if (download.isRunning) {
    setTimeout(() => advanceTo(percent + 20), 500);
  }
}

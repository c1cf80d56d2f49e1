// What a story that replays a recording of Next.js is written with.
export { loadReplay } from './load-replay';
export { renderReplay } from './Replay';
export { replay, type Next, type Seen } from './replay-play';

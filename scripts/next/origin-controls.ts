import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Origin } from './origin.ts';

const SHOWN_HITS = 30;

const escape = (text: string): string =>
  text.replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function controlPage({ hits, isDown }: Origin): string {
  return `<!doctype html>
<html lang="en">
<title>Origin</title>
<link rel="icon" href="data:,">
<body style="font: 16px/1.6 sans-serif; margin: 24px; color-scheme: light dark">
<h1>The origin is ${isDown ? 'down' : 'up'}</h1>
<form method="post">
  <button formaction="/?edit">Edit every item</button>
  <button formaction="/?toggle">${isDown ? 'Mend it' : 'Break it'}</button>
  <a href="/">Refresh</a>
</form>
<h2>${hits.length} hits, latest first</h2>
<pre>${escape(hits.slice(-SHOWN_HITS).reverse().join('\n'))}</pre>`;
}

/** Answers `/` with a page on which a reader edits and breaks the origin. */
export function serveControls(
  origin: Origin,
  { method, url = '/' }: IncomingMessage,
  response: ServerResponse,
): boolean {
  const [path, action] = url.split('?');
  if (path !== '/') return false;

  if (method === 'POST') {
    if (action === 'edit') origin.data.editAll();
    if (action === 'toggle') origin.isDown = !origin.isDown;
    response.writeHead(303, { location: '/' }).end();
  } else {
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
    response.end(controlPage(origin));
  }
  return true;
}

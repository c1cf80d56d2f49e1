/** What a Flight row is for, in a few words. `earlier` is the text of the rows before it. */
export function explainRow(row: string, earlier: string): string {
  const [, id = '', content = ''] = /^([\da-f]*):(.*)/s.exec(row) ?? [];
  if (content.startsWith('I')) return 'A Client Component: the file and export to load';
  if (content.startsWith('E')) return 'An error: only its digest leaves the server';
  if (content.startsWith('H')) return 'A hint: something to preload';
  if (content.startsWith('T')) return 'A long text';
  if (content.startsWith('"$S')) return 'A name for something built into React';
  if (/^\{"id":"[^"]*#.*"bound":/.test(content)) return 'A Server Function: its id, and no code';
  if (id === '0' && content.startsWith('{"result"')) return 'The reply: a result and the new page';
  if (id === '0') return 'The root of the tree';
  if (earlier.includes(`"$L${id}"`)) return `The elements that $L${id} was waiting for`;
  if (earlier.includes(`"$@${id}"`)) return `The value of the promise $@${id}`;
  return `A value that another row refers to as ${id}`;
}

/** What an HTML chunk is for, in a few words. */
export function explainChunk(chunk: string, earlier: string): string {
  if (earlier === '') {
    return chunk.includes('<!--$?-->') ? 'The shell, with fallbacks in place' : 'The whole page';
  }
  if (chunk.includes('$RX(')) return 'A boundary failed: a script hands it to the browser';
  const boundary = /\$RC\("([^"]+)"/.exec(chunk)?.[1];
  return boundary
    ? `Hidden content, and a script that moves it to ${boundary}`
    : 'More of the page';
}

import type { Difference } from './differences.ts';

const CAPTIONS = { expected: 'Expected', actual: 'Actual', diff: 'Difference' };

function section({ name, summary, images }: Difference) {
  const figures = Object.entries(CAPTIONS).map(([kind, caption]) => {
    const file = images[kind] && encodeURI(images[kind]);
    const image = `<a href="${file}"><img src="${file}" alt="${caption}" loading="lazy"></a>`;
    return `<figure><figcaption>${caption}</figcaption>${file ? image : 'None'}</figure>`;
  });
  return `<section id="${name}"><h2>${name} <small>${summary}</small></h2>${figures.join('')}</section>`;
}

/** A page with every difference side by side. It stays quick with thousands. */
export function gallery(differences: Difference[]): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Screenshots that differ</title>
<style>
  body { margin: 24px; font: 15px system-ui; }
  section { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 8px 16px; min-height: 180px; }
  h2 { grid-column: 1 / -1; margin: 28px 0 0; font-size: 17px; }
  small, figcaption { color: #566074; font-weight: 400; }
  figure { margin: 0; }
  img { max-width: 100%; outline: 1px solid #c3c9d6; }
</style>
<h1>Screenshots that differ: ${differences.length}</h1>
<p>To accept them, run <code>npm run test:visual:update</code>.</p>
${differences.map(section).join('\n')}
`;
}

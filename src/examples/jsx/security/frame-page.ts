import font from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline';

// Inline code may run, and nothing may come from the network.
const POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline'",
  "style-src 'unsafe-inline'",
  'img-src data:',
  'font-src data:',
].join('; ');

/** A page around `html` that reports what became of it. */
export function framePage(html: string): string {
  return `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<style>
  @font-face {
    font-family: Inter;
    font-weight: 100 900;
    src: url(${font});
  }
  :root { color-scheme: light dark; font: 14px/1.5 Inter; }
</style>
<script>
  onload = async () => {
    await document.fonts.load('14px Inter');
    parent.postMessage(document.body.innerHTML, '*');
  };
</script>
<body>${html}`;
}

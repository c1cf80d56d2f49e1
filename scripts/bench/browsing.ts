import { median, ratio, seconds, type Row } from './row.ts';
import { ourSite } from './sites.ts';
import { idsOf, loadPage, switchTo, withSite } from './visit.ts';

/** Visits every page twice, in one tab. */
export function browsing(): Promise<Row[]> {
  const ids = idsOf(ourSite(), 'docs');
  return withSite(ourSite(), async (browser, url) => {
    const page = await browser.newPage();
    const devTools = await page.context().newCDPSession(page);
    await loadPage(page, url, ids.at(-1) ?? '');

    async function round(): Promise<{ switchMs: number; heap: number }> {
      const times: number[] = [];
      for (const id of ids) times.push(await seconds(() => switchTo(page, id)));
      // The browser keeps each logged value alive for as long as a debugger may ask for it.
      await devTools.send('Runtime.discardConsoleEntries');
      await page.requestGC();
      const { usedSize } = await devTools.send('Runtime.getHeapUsage');
      return { switchMs: 1000 * median(times), heap: usedSize / 1e6 };
    }

    const first = await round();
    const second = await round();
    return [
      { what: 'Switching lessons, warm', value: second.switchMs, limit: 100, unit: 'ms' },
      ratio('Heap after a second round', [second.heap, first.heap], 'MB', 1.1),
    ];
  });
}

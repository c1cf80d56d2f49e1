import { setTimeout } from 'node:timers/promises';
import { FOUR_G, openLink, UNLIMITED, type Speed } from './link.ts';
import { median, ratio, seconds, type Row } from './row.ts';
import { ourSite, stockSite, type Site } from './sites.ts';
import { loadPage, loadStory, ORDINARY_PAGE, ORDINARY_STORY, withSite } from './visit.ts';

const RUNS = 5;
const QUIET_MS = 1000;

/** A first visit, in a new browser. */
function coldLoad(site: Site, id: string, speed: Speed): Promise<{ kB: number; time: number }> {
  return withSite(site, async (browser, url) => {
    const link = await openLink(url, speed);
    const page = await browser.newPage();
    const load = id.endsWith('--docs') ? loadPage : loadStory;
    const time = await seconds(() => load(page, link.url, id));
    // Fonts follow the first paint.
    for (let before = -1; before !== link.bytes(); await setTimeout(QUIET_MS))
      before = link.bytes();
    link.close();
    return { kB: link.bytes() / 1000, time };
  });
}

export async function coldKilobytes(site: Site, id: string): Promise<number> {
  return (await coldLoad(site, id, UNLIMITED)).kB;
}

export async function bytes(): Promise<Row[]> {
  const compare = async (ours: string, stock: string): Promise<[number, number]> => [
    await coldKilobytes(ourSite(), ours),
    await coldKilobytes(stockSite(), stock),
  ];
  return [
    ratio('Cold bytes of a story', await compare(ORDINARY_STORY, 'button--primary'), 'kB', 1.15),
    ratio('Cold bytes of a lesson page', await compare(ORDINARY_PAGE, 'button--docs'), 'kB', 1.15),
  ];
}

export async function loading(): Promise<Row[]> {
  const ours: number[] = [];
  const stock: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    ours.push((await coldLoad(ourSite(), ORDINARY_PAGE, FOUR_G)).time);
    stock.push((await coldLoad(stockSite(), 'button--docs', FOUR_G)).time);
  }
  return [ratio('Cold load of a lesson page on 4G', [median(ours), median(stock)], 's', 1.15)];
}

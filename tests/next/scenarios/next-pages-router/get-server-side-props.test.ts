import { scenario } from '../../scenario.ts';

const BASE = '/server-side-props';
const source = (...names: string[]) => names.map((name) => `pages${BASE}/${name}.tsx`);

scenario(
  'every-request',
  { files: [...source('order'), 'lib/api.ts'] },
  async ({ build, origin, visit }) => {
    await build('Build the app', { routes: [`${BASE}/order`], hits: ['/orders'] });
    await visit('Maya asks for the page', `${BASE}/order`, { as: 'Maya' });
    await origin.edit('The order is edited', '/orders/1');
    await visit('Maya asks again', `${BASE}/order`, { as: 'Maya' });
  },
);

scenario('link-waits', { files: source('index', 'order') }, async ({ browser, origin }) => {
  await origin.hold('/orders');
  const maya = await browser('Maya');
  await maya.open('Maya opens the shop', BASE, { until: 'Shop' });
  await maya.click('She follows the link, and the origin is slow', 'Your order');
  await maya.release('The origin answers', '/orders', { until: 'Order 1' });
});

scenario('request', { files: source('search') }, async ({ visit }) => {
  await visit('Maya searches, in German and with a cookie', `${BASE}/search?q=lamp`, {
    as: 'Maya',
    headers: { cookie: 'currency=EUR', 'accept-language': 'de' },
  });
  await visit('Jonas has no cookie, and gives q twice', `${BASE}/search?q=desk&q=chair`, {
    as: 'Jonas',
    headers: { 'accept-language': 'sv' },
  });
});

scenario('redirect', { files: [...source('account'), 'lib/users.ts'] }, async ({ visit }) => {
  await visit('A visitor comes with no cookie', `${BASE}/account`);
  await visit('Another has a cookie with no session behind it', `${BASE}/account`, {
    headers: { cookie: 'session=unknown' },
  });
  await visit('Maya is signed in', `${BASE}/account`, { as: 'Maya', signedIn: true });
});

scenario('not-found', { files: source('invoices/[id]') }, async ({ origin, visit }) => {
  await visit('Ask for invoice 4', `${BASE}/invoices/4`);
  await origin.add('Invoice 4 is written', '/invoices');
  await visit('Ask for it again', `${BASE}/invoices/4`);
  await origin.break('The origin goes down');
  await visit('Ask for it once more', `${BASE}/invoices/4`);
});

scenario('cache-control', { files: source('shipment') }, async ({ origin, visit }) => {
  await visit('Maya asks for the page', `${BASE}/shipment`, { as: 'Maya' });
  await origin.edit('The shipment is edited', '/shipments/1');
  await visit('Jonas asks within the minute', `${BASE}/shipment`, { as: 'Jonas' });
});

import { expect, test } from 'vitest';
import { parseRouteTable } from './route-table.ts';

test('the routes do not depend on how long each took to build', () => {
  const output = `Route (app)            Revalidate  Expire
┌   /posts/[id] (900 ms)
│ ├ ● /posts/2 (500 ms)          1m      1y
│ └ ● /posts/1 (400 ms)          1m      1y
└ ƒ /login

●  (SSG)      prerendered as static HTML
ƒ  (Dynamic)  server-rendered on demand
`;
  expect(parseRouteTable(output)).toEqual([
    { path: '/posts/[id]', type: '' },
    { path: '/posts/1', type: 'SSG', revalidate: '1m' },
    { path: '/posts/2', type: 'SSG', revalidate: '1m' },
    { path: '/login', type: 'Dynamic' },
  ]);
});

import { getResponse } from 'msw';
import { expect, test } from 'vitest';
import { createDatabase } from '../../mocks/database';
import { createHandlers } from '../../mocks/handlers';

async function call(method, path, body) {
  const request = new Request(path, { method, body });
  const response = await getResponse(createHandlers(createDatabase(() => 0)), request);
  return [response.status, await response.json()];
}

test.each([
  ['POST', '/api/todos', '{"title":"  "}', 400, 'A todo needs a title.'],
  ['POST', '/api/todos', 'not JSON', 400, 'A todo needs a title.'],
  ['POST', '/api/todos', `{"title":"${'x'.repeat(121)}"}`, 400, 'at most 120 characters'],
  ['PATCH', '/api/todos/1', '{"completed":"yes"}', 400, 'true or false'],
  ['DELETE', '/api/todos/99', undefined, 404, 'No such todo.'],
  ['POST', '/api/subscriptions', '{"email":" TAKEN@Example.com "}', 409, 'already subscribed'],
])('%s %s refuses bad input and says why (%#)', async (method, path, body, status, reason) => {
  expect(await call(method, path, body)).toMatchObject([
    status,
    { message: expect.stringContaining(reason) },
  ]);
});

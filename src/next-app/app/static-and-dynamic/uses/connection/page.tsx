import { randomInt } from 'node:crypto';
import { connection } from 'next/server';

export default async function DicePage() {
  // What follows waits for a request, so the build skips it.
  await connection();
  return <h1>You rolled {randomInt(1, 7)}</h1>;
}

import { connection } from 'next/server';

export default async function DicePage() {
  // What follows waits for a request, so the build skips it.
  await connection();
  return <h1>You rolled {Math.ceil(Math.random() * 6)}</h1>;
}

import { connection } from 'next/server';
import { getBand } from './band';

async function Footer() {
  const band = await getBand();
  return <p>Thank you for listening to {band.title}.</p>;
}

export default async function BandPage() {
  await connection();
  const band = await getBand();
  return (
    <article className="card">
      <h1>{band.title}</h1>
      <Footer />
    </article>
  );
}

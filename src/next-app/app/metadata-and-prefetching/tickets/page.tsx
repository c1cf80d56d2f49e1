import type { Metadata } from 'next';
import { connection } from 'next/server';
import { getJson } from '@/lib/api';

export async function generateMetadata(): Promise<Metadata> {
  const concert = await getJson('/concerts/2');
  return { title: `Tickets for ${concert.title}` };
}

export default async function TicketsPage() {
  await connection();
  return <h1>Buy tickets</h1>;
}

import { cache } from 'react';
import { get, type Price } from './api';

const getPrice = cache(() => get<Price>('/price'));

async function Cost({ sacks }: { sacks: number }) {
  const { cents } = await getPrice();
  return (
    <li>{`${sacks} sacks: $${((sacks * cents) / 100).toFixed(2)}`}</li>
  );
}

export function Coffee() {
  return (
    <ul>
      <Cost sacks={2} />
      <Cost sacks={10} />
    </ul>
  );
}

import { slowDown } from '../slow-down';

interface Tea {
  name: string;
  price: number;
}

const TEAS: Tea[] = [
  { name: 'Sencha', price: 7 },
  { name: 'Assam', price: 9 },
  { name: 'Mint', price: 4 },
];

export function sortTeas({ by }: { by: 'name' | 'price' }): Tea[] {
  console.log(`Sorting by ${by}`);
  slowDown(100);
  return TEAS.toSorted((a, b) =>
    by === 'price'
      ? a.price - b.price
      : a.name.localeCompare(b.name),
  );
}

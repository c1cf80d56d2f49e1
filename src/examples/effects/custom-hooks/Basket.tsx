import { CartLine } from './CartLine';

const ITEMS = [
  { name: 'Mug', stock: 3 },
  { name: 'Bowl', stock: 2 },
];

export function Basket() {
  return (
    <div className="columns">
      {ITEMS.map(({ name, stock }) => (
        <CartLine key={name} name={name} stock={stock} />
      ))}
    </div>
  );
}

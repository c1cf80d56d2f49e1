import { slowDown } from '../slow-down';

const FRUITS =
  `Apple Apricot Banana Cherry Date Fig Grape Guava Kiwi
  Lemon Lime Mango Melon Orange Papaya Peach Pear Pineapple Plum
  Quince`.split(/\s+/);

export function SlowList({ query }: { query: string }) {
  const search = query.trim().toLowerCase();

  return (
    <div className="row">
      {FRUITS.map((name) => (
        <span key={name}>
          <Fruit name={name} search={search} />
        </span>
      ))}
    </div>
  );
}

function Fruit({ name, search }: { name: string; search: string }) {
  slowDown(7);
  const isMatch =
    search !== '' && name.toLowerCase().includes(search);

  return isMatch ? <mark>{name}</mark> : name;
}

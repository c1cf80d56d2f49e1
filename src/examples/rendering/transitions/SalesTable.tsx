import { slowDown } from '../slow-down';

const SALES = {
  2023: { Spring: 410, Summer: 620, Autumn: 380, Winter: 290 },
  2024: { Spring: 450, Summer: 700, Autumn: 430, Winter: 310 },
  2025: { Spring: 520, Summer: 680, Autumn: 490, Winter: 360 },
};

export type Year = keyof typeof SALES;

export function SalesTable({ year }: { year: Year }) {
  return (
    <table>
      <caption>Sales in {year}</caption>
      <tbody>
        {Object.entries(SALES[year]).map(([name, sold]) => (
          <Season key={name} name={name} sold={sold} />
        ))}
      </tbody>
    </table>
  );
}

function Season({ name, sold }: { name: string; sold: number }) {
  slowDown(80);

  return (
    <tr>
      <th scope="row">{name}</th>
      <td>{sold}</td>
    </tr>
  );
}

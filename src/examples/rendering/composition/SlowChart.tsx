import { slowDown } from '../slow-down';

const SALES = { Friday: 62, Saturday: 94, Sunday: 48 };

export function SlowChart() {
  slowDown(100);

  return (
    <div className="stack">
      {Object.entries(SALES).map(([day, loaves]) => (
        <label key={day}>
          {day}: {loaves} loaves
          <progress value={loaves} max={100} />
        </label>
      ))}
    </div>
  );
}

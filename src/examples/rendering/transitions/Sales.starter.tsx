import { useState } from 'react';
import { SalesTable, type Year } from './SalesTable';

const YEARS: Year[] = [2023, 2024, 2025];

export function Sales() {
  const [year, setYear] = useState<Year>(2023);

  return (
    <div className="card">
      <div className="row">
        {YEARS.map((each) => (
          <button
            key={each}
            aria-pressed={each === year}
            onClick={() => setYear(each)}
          >
            {each}
          </button>
        ))}
      </div>
      <SalesTable year={year} />
    </div>
  );
}

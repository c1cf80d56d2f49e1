import { useState, type ReactNode } from 'react';
import { SlowChart } from './SlowChart';

export function Preview() {
  return (
    <Frame>
      <SlowChart />
    </Frame>
  );
}

function Frame({ children }: { children: ReactNode }) {
  const [margin, setMargin] = useState(0);

  return (
    <div className="card">
      <label>
        Margin
        <input
          type="range"
          max={40}
          value={margin}
          onChange={(event) =>
            setMargin(event.target.valueAsNumber)
          }
        />
      </label>
      <div style={{ paddingInline: margin }}>{children}</div>
    </div>
  );
}

import { useState } from 'react';
import { SlowChart } from './SlowChart';

export function Preview() {
  return <Frame />;
}

function Frame() {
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
      <div style={{ paddingInline: margin }}>
        <SlowChart />
      </div>
    </div>
  );
}

import { useState } from 'react';
import { Layout } from './Layout';
import { SlowChart } from './SlowChart';

export function StarredDashboard() {
  const [isStarred, setIsStarred] = useState(false);

  return (
    <Layout
      sidebar={
        <button
          aria-pressed={isStarred}
          onClick={() => setIsStarred(!isStarred)}
        >
          Star this report
        </button>
      }
      content={<SlowChart />}
    />
  );
}

import { Layout } from './Layout';
import { SlowChart } from './SlowChart';

export function Dashboard() {
  return <Layout sidebar={<Summary />} content={<SlowChart />} />;
}

function Summary() {
  return <p>Saturday was the best day.</p>;
}

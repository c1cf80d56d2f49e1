import { Boundary } from './Boundary';
import { Forecast } from './Forecast';

export function Placement() {
  return (
    <div className="columns">
      <section className="stack" aria-label="Around the page">
        <Boundary name="This page">
          <p className="card">Next train: 14:05</p>
          <Forecast />
        </Boundary>
      </section>
      <section className="stack" aria-label="Around the widget">
        <p className="card">Next train: 14:05</p>
        <Boundary name="The forecast">
          <Forecast />
        </Boundary>
      </section>
    </div>
  );
}

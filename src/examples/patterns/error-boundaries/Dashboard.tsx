import { Boundary } from './Boundary';
import { Forecast } from './Forecast';

export function Dashboard() {
  return (
    <>
      <label>
        Notes
        <input />
      </label>
      <Boundary name="The forecast">
        <Forecast />
      </Boundary>
    </>
  );
}

import { Forecast } from './Forecast';

export function Dashboard() {
  return (
    <>
      <label>
        Notes
        <input />
      </label>
      <Forecast />
    </>
  );
}

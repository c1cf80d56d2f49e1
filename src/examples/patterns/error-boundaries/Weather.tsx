import { Boundary } from './Boundary';
import { Forecast } from './Forecast';

export function Weather() {
  return (
    <Boundary name="The forecast">
      <Forecast />
    </Boundary>
  );
}

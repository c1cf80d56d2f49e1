import { Measure } from './Measure';

export function Hours() {
  return (
    <Measure>
      {(width) => (
        <p>{width < 180 ? 'Mon-Fri' : 'Open Monday to Friday'}</p>
      )}
    </Measure>
  );
}

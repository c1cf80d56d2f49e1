import { ScrollArea } from './ScrollArea';

const HOURS = [7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17];

function Departures() {
  return (
    <ul>
      {HOURS.map((hour) => (
        <li key={hour}>{hour}:15 to the island</li>
      ))}
    </ul>
  );
}

export function Timetable() {
  return (
    <ScrollArea
      label="Departures"
      renderHeader={(scrollTop) => (
        <div className="row">
          <h3>Ferries</h3>
          {scrollTop > 30 && (
            <span className="badge">Earlier ones above</span>
          )}
        </div>
      )}
    >
      <Departures />
    </ScrollArea>
  );
}

import { slowDown } from '../slow-down';

const LINES = [
  { time: '0:00', text: 'Today we look at the tides.' },
  { time: '0:12', text: 'Most coasts get two a day.' },
  { time: '0:31', text: 'The Moon explains both.' },
];

export function Transcript({
  showsTimes,
}: {
  showsTimes: boolean;
}) {
  slowDown(100);

  return LINES.map(({ time, text }) => (
    <p key={time} className="row">
      {showsTimes && <span className="badge">{time}</span>}
      {text}
    </p>
  ));
}

import { Received } from './Received';
import { Refusal } from './Refusal';

class Money {
  cents = 450;
}

const values = {
  object: { tags: ['rye'] },
  Date: new Date('2026-01-15'),
  Map: new Map([['rye', 2]]),
  bigint: 10n,
  function: () => 'hello',
  instance: new Money(),
};

export function Values() {
  return Object.entries(values).map(([name, value]) => (
    <Refusal key={name} name={name}>
      <Received name={name} value={value} />
    </Refusal>
  ));
}

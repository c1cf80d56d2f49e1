import { useState, type ReactNode } from 'react';

const PEOPLE = [
  { id: 1, name: 'Maya' },
  { id: 2, name: 'Jonas' },
  { id: 3, name: 'Lucia' },
];

interface PickerProps {
  children: (id: number) => ReactNode;
}

export function Picker({ children }: PickerProps) {
  const [chosen, setChosen] = useState<number>();

  return (
    <>
      <div className="row">
        {PEOPLE.map(({ id, name }) => (
          <button
            key={id}
            aria-pressed={id === chosen}
            onClick={() => setChosen(id)}
          >
            {name}
          </button>
        ))}
      </div>
      {chosen ? children(chosen) : <p>Pick someone.</p>}
    </>
  );
}

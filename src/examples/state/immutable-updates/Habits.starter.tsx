import { useState } from 'react';

const HABITS = [
  { name: 'Walk', isDone: false },
  { name: 'Read', isDone: false },
  { name: 'Stretch', isDone: false },
];

export function Habits() {
  const [history, setHistory] = useState([HABITS]);
  const habits = history.at(-1) ?? HABITS;

  function toggle(name: string) {
    const next = habits.map((habit) => {
      if (habit.name === name) habit.isDone = !habit.isDone;
      return habit;
    });
    setHistory([...history, next]);
  }

  return (
    <div className="card">
      <h3>Today</h3>
      {habits.map(({ name, isDone }) => (
        <label key={name}>
          <input
            type="checkbox"
            checked={isDone}
            onChange={() => toggle(name)}
          />
          {name}
        </label>
      ))}
      <button
        disabled={history.length === 1}
        onClick={() => setHistory(history.slice(0, -1))}
      >
        Undo
      </button>
    </div>
  );
}

import { useState } from 'react';
import {
  addTodo,
  clearCompleted,
  removeTodo,
  renameTodo,
  setCompleted,
  toggleTodo,
  updateTodo,
  type Todos,
} from './todos';
import { TodoSnapshot } from './TodoSnapshot';

const before: Todos = [
  { id: 1, title: 'Knead', completed: true },
  { id: 2, title: 'Shape', completed: false },
  { id: 3, title: 'Bake', completed: false },
];

const calls = {
  addTodo: () =>
    addTodo(before, { id: 4, title: 'Eat', completed: false }),
  removeTodo: () => removeTodo(before, 2),
  renameTodo: () => renameTodo(before, 2, 'Plait'),
  toggleTodo: () => toggleTodo(before, 1),
  setCompleted: () => setCompleted(before, 2, true),
  updateTodo: () =>
    updateTodo(before, 3, { title: 'Fry', completed: true }),
  clearCompleted: () => clearCompleted(before),
};

export function TodoBench() {
  const [after, setAfter] = useState(before);

  return (
    <>
      <div className="row">
        {Object.entries(calls).map(([name, call]) => (
          <button key={name} onClick={() => setAfter(call())}>
            {name}
          </button>
        ))}
      </div>
      <div className="columns">
        <TodoSnapshot name="Before" todos={before} old={before} />
        <TodoSnapshot name="After" todos={after} old={before} />
      </div>
    </>
  );
}

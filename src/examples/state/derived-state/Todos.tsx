import { useState } from 'react';

const TODOS = [
  { id: 1, title: 'Feed the starter', isDone: true },
  { id: 2, title: 'Buy flour', isDone: false },
  { id: 3, title: 'Bake', isDone: false },
];

export function Todos() {
  const [todos, setTodos] = useState(TODOS);
  const open = todos.filter((todo) => !todo.isDone);
  const doneCount = todos.length - open.length;

  function toggle(id: number) {
    setTodos(
      todos.map((todo) =>
        todo.id === id ? { ...todo, isDone: !todo.isDone } : todo,
      ),
    );
  }

  return (
    <div className="card">
      {todos.map((todo) => (
        <label key={todo.id}>
          <input
            type="checkbox"
            checked={todo.isDone}
            onChange={() => toggle(todo.id)}
          />
          {todo.title}
        </label>
      ))}
      <p className="muted" role="status">
        {doneCount} done, {open.length} to do
      </p>
      <button onClick={() => setTodos(open)}>Clear done</button>
    </div>
  );
}

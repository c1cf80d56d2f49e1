import type { Todos } from './todos';

interface Props {
  name: string;
  todos: Todos;
  /** Whatever is not one of these very objects is marked. */
  old: Todos;
}

export function TodoSnapshot({ name, todos, old }: Props) {
  return (
    <div className="card">
      <h3>
        {name}{' '}
        {todos !== old && <span className="badge">new array</span>}
      </h3>
      <ul aria-label={name}>
        {todos.map((todo) => (
          <li key={todo.id}>
            {todo.title}
            {todo.completed && ' (done)'}
            {!old.includes(todo) && (
              <>
                {' '}
                <span className="badge">new object</span>
              </>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}

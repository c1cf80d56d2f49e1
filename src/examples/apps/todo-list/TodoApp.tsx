import { NewTodo } from './NewTodo';
import { TodoList } from './TodoList';
import { useTodos } from './use-todos';
import './todo-app.css';

export function TodoApp() {
  const { todos, loadError, retry, actions } = useTodos();

  return (
    <section className="todo-app">
      <h3 className="todo-app__heading">Today</h3>
      {todos ? (
        <>
          <NewTodo onAdd={actions.add} />
          <TodoList todos={todos} actions={actions} />
        </>
      ) : loadError ? (
        <>
          <p role="alert">Your todos did not load. {loadError}</p>
          <button onClick={retry}>Try again</button>
        </>
      ) : (
        <p className="skeleton" role="status">
          Loading todos…
        </p>
      )}
    </section>
  );
}

export interface Todo {
  readonly id: number;
  readonly title: string;
  readonly completed: boolean;
}

// With readonly, push() and assignment are type errors.
export type Todos = readonly Todo[];

export function addTodo(todos: Todos, todo: Todo): Todos {
  return [...todos, todo];
}

export function removeTodo(todos: Todos, id: number): Todos {
  return todos.filter((todo) => todo.id !== id);
}

export function updateTodo(
  todos: Todos,
  id: number,
  changes: Partial<Omit<Todo, 'id'>>,
): Todos {
  return todos.map((todo) =>
    todo.id === id ? { ...todo, ...changes } : todo,
  );
}

export function renameTodo(
  todos: Todos,
  id: number,
  title: string,
): Todos {
  return updateTodo(todos, id, { title });
}

export function setCompleted(
  todos: Todos,
  id: number,
  completed: boolean,
): Todos {
  return updateTodo(todos, id, { completed });
}

export function toggleTodo(todos: Todos, id: number): Todos {
  const todo = todos.find((each) => each.id === id);
  return todo ? setCompleted(todos, id, !todo.completed) : todos;
}

export function clearCompleted(todos: Todos): Todos {
  return todos.filter((todo) => !todo.completed);
}

export interface Todo {
  id: number;
  title: string;
  completed: boolean;
}

/** Adds an open todo at the end, with an id that no other has. */
export function addTodo(todos: Todo[], title: string): Todo[] {
  const id = Math.max(0, ...todos.map((todo) => todo.id)) + 1;
  return [...todos, { id, title, completed: false }];
}

/** Ticks the todo with this id, or unticks it. */
export function toggleTodo(todos: Todo[], id: number): Todo[] {
  return todos.map((todo) =>
    todo.id === id ? { ...todo, completed: !todo.completed } : todo,
  );
}

/** Leaves out the todo with this id. */
export function removeTodo(todos: Todo[], id: number): Todo[] {
  return todos.filter((todo) => todo.id !== id);
}

/** Swaps a todo with the one above it. The first stays put. */
export function moveUp(todos: Todo[], id: number): Todo[] {
  const index = todos.findIndex((todo) => todo.id === id);
  if (index < 1) return todos;
  return todos
    .with(index - 1, todos[index]!)
    .with(index, todos[index - 1]!);
}

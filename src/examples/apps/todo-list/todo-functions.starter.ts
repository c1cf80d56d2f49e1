export interface Todo {
  id: number;
  title: string;
  completed: boolean;
}

/** Adds an open todo at the end, with an id that no other has. */
export function addTodo(todos: Todo[], title: string): Todo[] {
  return todos;
}

/** Ticks the todo with this id, or unticks it. */
export function toggleTodo(todos: Todo[], id: number): Todo[] {
  return todos;
}

/** Leaves out the todo with this id. */
export function removeTodo(todos: Todo[], id: number): Todo[] {
  return todos;
}

/** Swaps a todo with the one above it. The first stays put. */
export function moveUp(todos: Todo[], id: number): Todo[] {
  return todos;
}

import { useEffect, useState } from 'react';
import {
  addTodo,
  removeTodo,
  renameTodo,
  setCompleted,
  type Todo,
  type Todos,
} from '../../state/immutable-updates/todos';
import { deleteTodo, getTodos, patchTodo, postTodo } from './api';

/** Each changes the list once the server agrees, or rejects. */
export interface TodoActions {
  add: (title: string) => Promise<void>;
  rename: (todo: Todo, title: string) => Promise<void>;
  toggle: (todo: Todo) => Promise<void>;
  remove: (todo: Todo) => Promise<void>;
}

interface TodoStore {
  /** `null` until the list has loaded. */
  todos: Todos | null;
  loadError: string;
  retry: () => void;
  actions: TodoActions;
}

export function useTodos(): TodoStore {
  const [todos, setTodos] = useState<Todos | null>(null);
  const [loadError, setLoadError] = useState('');
  const [attempt, setAttempt] = useState(1);

  useEffect(() => {
    let isCurrent = true;
    getTodos().then(
      (loaded) => isCurrent && setTodos(loaded),
      (error: Error) => isCurrent && setLoadError(error.message),
    );
    return () => {
      isCurrent = false;
    };
  }, [attempt]);

  function retry(): void {
    setLoadError('');
    setAttempt(attempt + 1);
  }

  // Updaters, because other saves may finish during an await.
  const actions: TodoActions = {
    async add(title) {
      const saved = await postTodo(title);
      setTodos((now) => now && addTodo(now, saved));
    },
    async rename({ id }, title) {
      const saved = await patchTodo(id, { title });
      setTodos((now) => now && renameTodo(now, id, saved.title));
    },
    async toggle({ id, completed }) {
      const saved = await patchTodo(id, { completed: !completed });
      setTodos(
        (now) => now && setCompleted(now, id, saved.completed),
      );
    },
    async remove({ id }) {
      await deleteTodo(id);
      setTodos((now) => now && removeTodo(now, id));
    },
  };

  return { todos, loadError, retry, actions };
}

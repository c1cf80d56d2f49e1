import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  addTodo,
  clearCompleted,
  removeTodo,
  renameTodo,
  setCompleted,
  toggleTodo,
  updateTodo,
} from './todos';

const SEEDED = { seed: 20260115, numRuns: 200 };

// Few ids, so that an id is often in the list and often not.
const anyId = fc.integer({ min: 1, max: 8 });
const anyTitle = fc.string({ unit: 'grapheme' });

// Frozen, so that any mutation throws.
const anyTodos = fc
  .uniqueArray(
    fc.record({
      id: anyId,
      title: anyTitle,
      completed: fc.boolean(),
    }),
    { selector: (todo) => todo.id },
  )
  .map((todos) =>
    Object.freeze(todos.map((todo) => Object.freeze({ ...todo }))),
  );

const anyCase = fc.record({
  todos: anyTodos,
  id: anyId,
  title: anyTitle,
  completed: fc.boolean(),
});

async function forAll(check) {
  await fc.assert(fc.property(anyCase, check), SEEDED);
}

/** Only the todo with `id` is new, and only by `changes`. */
function expectOneChange(before, after, id, changes) {
  expect(after).toHaveLength(before.length);
  before.forEach((todo, index) => {
    if (todo.id === id) {
      expect(after[index]).toEqual({ ...todo, ...changes });
    } else {
      expect(after[index]).toBe(todo);
    }
  });
}

/** `after` is `before` in order, less what `isGone` picks. */
function expectOnlyGone(before, after, isGone) {
  const positions = after.map((todo) => before.indexOf(todo));
  expect(positions).not.toContain(-1);
  expect(positions).toEqual([...new Set(positions)].sort());
  for (const todo of before) {
    expect(after.includes(todo)).toBe(!isGone(todo));
  }
}

test('addTodo appends, and removeTodo undoes it', () =>
  forAll(({ todos, title, completed }) => {
    const todo = { id: 99, title, completed };
    const added = addTodo(todos, todo);
    expect(added.at(-1)).toBe(todo);
    expectOnlyGone(added, todos, (each) => each === todo);
    expect(removeTodo(added, 99)).toEqual(todos);
  }));

test('removeTodo drops that todo and no other', () =>
  forAll(({ todos, id }) => {
    const after = removeTodo(todos, id);
    expectOnlyGone(todos, after, (todo) => todo.id === id);
  }));

test('clearCompleted keeps exactly the active todos', () =>
  forAll(({ todos }) => {
    const after = clearCompleted(todos);
    expectOnlyGone(todos, after, (todo) => todo.completed);
  }));

test('updateTodo applies every change to one todo', () =>
  forAll(({ todos, id, title, completed }) => {
    const after = updateTodo(todos, id, { title, completed });
    expectOneChange(todos, after, id, { title, completed });
  }));

test('renameTodo changes one title', () =>
  forAll(({ todos, id, title }) => {
    const after = renameTodo(todos, id, title);
    expectOneChange(todos, after, id, { title });
  }));

test('setCompleted sets one flag, and can be repeated', () =>
  forAll(({ todos, id, completed }) => {
    const once = setCompleted(todos, id, completed);
    expectOneChange(todos, once, id, { completed });
    expect(setCompleted(once, id, completed)).toEqual(once);
  }));

test('toggleTodo flips one flag, and undoes itself', () =>
  forAll(({ todos, id }) => {
    const was = todos.find((todo) => todo.id === id)?.completed;
    const once = toggleTodo(todos, id);
    expectOneChange(todos, once, id, { completed: !was });
    expect(toggleTodo(once, id)).toEqual(todos);
  }));

import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  addTodo,
  moveUp,
  removeTodo,
  toggleTodo,
} from './todo-functions';

const SEEDED = { seed: 20260115, numRuns: 200 };

const anyId = fc.nat(9);
// Frozen, so that a function that changes its input throws.
const anyTodos = fc
  .uniqueArray(
    fc
      .record({
        id: anyId,
        title: fc.string(),
        completed: fc.boolean(),
      })
      .map(Object.freeze),
    { selector: (todo) => todo.id },
  )
  .map(Object.freeze);

async function forAll(check) {
  await fc.assert(fc.property(anyTodos, anyId, check), SEEDED);
}

test('removing an added todo gives the list back', () =>
  forAll((todos) => {
    const longer = addTodo(todos, 'Mop');
    expect(longer.at(-1).title).toBe('Mop');
    expect(removeTodo(longer, longer.at(-1).id)).toEqual(todos);
  }));

test('toggleTodo flips only the todo with that id', () =>
  forAll((todos, id) => {
    toggleTodo(todos, id).forEach((todo, index) => {
      expect(todo.completed !== todos[index].completed).toBe(
        todo.id === id,
      );
    });
  }));

test('moveUp moves one todo one place, and keeps the rest in order', () =>
  forAll((todos, id) => {
    const place = (list) =>
      list.findIndex((todo) => todo.id === id);
    const moved = moveUp(todos, id);
    expect(place(moved)).toBe(
      place(todos) > 0 ? place(todos) - 1 : place(todos),
    );
    expect(removeTodo(moved, id)).toEqual(removeTodo(todos, id));
  }));

import { http, HttpResponse, type RequestHandler } from 'msw';
import type { Database } from '../database';
import { findById, invalid, notFound, readFields, trimmed } from '../responses';
import type { ApiError, Todo } from '../types';

const MAX_TITLE_LENGTH = 120;

type ById = { id: string };

function titleProblem(title: string): string | undefined {
  if (!title) return 'A todo needs a title.';
  if ([...title].length > MAX_TITLE_LENGTH) {
    return `A title can have at most ${MAX_TITLE_LENGTH} characters.`;
  }
}

export function handlers({ todos, nextId }: Database): RequestHandler[] {
  return [
    http.get<never, never, Todo[]>('*/api/todos', () => HttpResponse.json(todos)),

    http.post<never, never, Todo | ApiError>('*/api/todos', async ({ request }) => {
      const title = trimmed((await readFields(request)).title);
      const problem = titleProblem(title);
      if (problem) return invalid('title', problem);

      const todo = { id: nextId(), title, completed: false };
      todos.push(todo);
      return HttpResponse.json(todo, { status: 201 });
    }),

    http.patch<ById, never, Todo | ApiError>('*/api/todos/:id', async ({ params, request }) => {
      const todo = findById(todos, params.id);
      if (!todo) return notFound('todo');
      const { title = todo.title, completed = todo.completed } = await readFields(request);
      const problem = titleProblem(trimmed(title));
      if (problem) return invalid('title', problem);
      if (typeof completed !== 'boolean') {
        return invalid('completed', '"completed" must be true or false.');
      }
      return HttpResponse.json(Object.assign(todo, { title: trimmed(title), completed }));
    }),

    http.delete<ById>('*/api/todos/:id', ({ params }) => {
      const todo = findById(todos, params.id);
      if (!todo) return notFound('todo');
      todos.splice(todos.indexOf(todo), 1);
      return new HttpResponse(null, { status: 204 });
    }),
  ];
}

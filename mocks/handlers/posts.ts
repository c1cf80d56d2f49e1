import { http, HttpResponse, type RequestHandler } from 'msw';
import type { Database } from '../database';
import { pageOf } from '../paging';
import { findById, invalid, notFound, readFields, trimmed } from '../responses';
import type { ApiError, Comment, Post } from '../types';

type ById = { id: string };

export function handlers({ posts, comments, nextId }: Database): RequestHandler[] {
  return [
    http.get<never, never, Post[] | ApiError>('*/api/posts', ({ request }) => {
      const author = new URL(request.url).searchParams.get('authorId');
      return pageOf(
        posts.filter((post) => !author || String(post.authorId) === author),
        request,
      );
    }),

    http.get<ById, never, Post | ApiError>('*/api/posts/:id', ({ params }) => {
      const post = findById(posts, params.id);
      return post ? HttpResponse.json(post) : notFound('post');
    }),

    http.post<ById, never, Post | ApiError>('*/api/posts/:id/likes', ({ params }) => {
      const post = findById(posts, params.id);
      if (!post) return notFound('post');
      post.likes += 1;
      return HttpResponse.json(post);
    }),

    http.get<ById, never, Comment[] | ApiError>('*/api/posts/:id/comments', ({ params }) => {
      const post = findById(posts, params.id);
      if (!post) return notFound('post');
      return HttpResponse.json(comments.filter(({ postId }) => postId === post.id));
    }),

    http.post<ById, never, Comment | ApiError>('*/api/posts/:id/comments', async (info) => {
      const post = findById(posts, info.params.id);
      if (!post) return notFound('post');
      const text = trimmed((await readFields(info.request)).text);
      if (!text) return invalid('text', 'A comment needs some text.');

      const comment = { id: nextId(), postId: post.id, text };
      comments.push(comment);
      return HttpResponse.json(comment, { status: 201 });
    }),
  ];
}

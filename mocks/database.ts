import { priceAt } from './prices';
import type { Comment, Post, Price, Subscription, Todo, User } from './types';

export interface Database {
  users: User[];
  posts: Post[];
  comments: Comment[];
  todos: Todo[];
  subscriptions: Subscription[];
  price: () => Price;
  /** An id that no row has had before. */
  nextId: () => number;
}

/** The seed data. Every demo gets its own copy, and keeps its writes until Reset. */
export function createDatabase(now: () => number): Database {
  let lastId = 100;
  return {
    nextId: () => ++lastId,
    price: () => priceAt(now()),
    users: [
      { id: 1, name: 'Maya Okafor', role: 'Baker', city: 'Lagos' },
      { id: 2, name: 'Jonas Berg', role: 'Gardener', city: 'Bergen' },
      { id: 3, name: 'Lucia Ferrer', role: 'Potter', city: 'Valencia' },
      { id: 4, name: 'Ren Sato', role: 'Carpenter', city: 'Sendai' },
    ],
    posts: [
      {
        id: 1,
        authorId: 1,
        likes: 12,
        title: 'A starter in five days',
        body: 'Flour, water and patience.',
      },
      {
        id: 2,
        authorId: 1,
        likes: 7,
        title: 'Why bread needs steam',
        body: 'A soft crust can still rise.',
      },
      {
        id: 3,
        authorId: 2,
        likes: 21,
        title: 'Tomatoes on a balcony',
        body: 'Big pots matter more than sun.',
      },
      {
        id: 4,
        authorId: 2,
        likes: 3,
        title: 'Compost without the smell',
        body: 'Add more cardboard.',
      },
      {
        id: 5,
        authorId: 3,
        likes: 9,
        title: 'Centring clay',
        body: 'Brace your elbows and slow down.',
      },
    ],
    comments: [
      { id: 1, postId: 1, text: 'Mine took a week, but it got there.' },
      { id: 2, postId: 1, text: 'Rye flour sped it up for me.' },
      { id: 3, postId: 3, text: 'Which variety did you grow?' },
    ],
    todos: [
      { id: 1, title: 'Feed the starter', completed: true },
      { id: 2, title: 'Water the tomatoes', completed: false },
      { id: 3, title: 'Glaze the bowls', completed: false },
    ],
    subscriptions: [{ id: 1, email: 'taken@example.com' }],
  };
}

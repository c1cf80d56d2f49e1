import { buildSchema, graphql, GraphQLError, type ExecutionResult } from 'graphql';
import type { Database } from '../database';
import type { Post, User } from '../types';

const schema = buildSchema(`
  type Query {
    users: [User!]!
    user(id: ID!): User
    posts(first: Int = 10, offset: Int = 0): [Post!]!
    post(id: ID!): Post
  }

  type Mutation {
    likePost(id: ID!): Post!
  }

  type User {
    id: ID!
    name: String!
    role: String!
    city: String!
    "Needs a signed-in user, so it always fails here."
    email: String
    posts: [Post!]!
  }

  type Post {
    id: ID!
    title: String!
    body: String!
    likes: Int!
    author: User!
  }
`);

function resolvers({ users, posts }: Database): object {
  const toUser = (user?: User): object | undefined =>
    user && {
      ...user,
      posts: () => posts.filter(({ authorId }) => authorId === user.id).map(toPost),
      email: () => {
        throw new GraphQLError('Sign in to see email addresses.');
      },
    };
  const toPost = (post?: Post): object | undefined =>
    post && { ...post, author: () => toUser(users.find(({ id }) => id === post.authorId)) };
  const withId = (id: string) => (row: { id: number }) => String(row.id) === id;

  return {
    users: () => users.map(toUser),
    user: ({ id }: { id: string }) => toUser(users.find(withId(id))),
    post: ({ id }: { id: string }) => toPost(posts.find(withId(id))),
    posts: ({ first, offset }: { first: number; offset: number }) => {
      if (first < 0 || offset < 0) throw new GraphQLError('first and offset cannot be negative.');
      return posts.slice(offset, offset + first).map(toPost);
    },
    likePost: ({ id }: { id: string }) => {
      const post = posts.find(withId(id));
      if (!post) throw new GraphQLError('No such post.');
      post.likes += 1;
      return toPost(post);
    },
  };
}

/** Parses, validates and runs an operation against the same data as the REST routes. */
export function execute(
  database: Database,
  source: string,
  variableValues: Record<string, unknown>,
  operationName?: string,
): Promise<ExecutionResult> {
  return graphql({ schema, source, variableValues, operationName, rootValue: resolvers(database) });
}

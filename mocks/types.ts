export interface User {
  id: number;
  name: string;
  role: string;
  city: string;
}

export interface Post {
  id: number;
  authorId: number;
  title: string;
  body: string;
  likes: number;
}

export interface Comment {
  id: number;
  postId: number;
  text: string;
}

export interface Todo {
  id: number;
  title: string;
  completed: boolean;
}

export interface Subscription {
  id: number;
  email: string;
}

export interface Price {
  symbol: string;
  cents: number;
}

/** The body of every 4xx and 5xx response. `errors` has a message for each invalid field. */
export interface ApiError {
  message: string;
  errors?: Record<string, string>;
}

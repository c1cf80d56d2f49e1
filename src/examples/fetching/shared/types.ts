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
  likes: number;
}

export interface Comment {
  id: number;
  text: string;
}

export interface Price {
  symbol: string;
  cents: number;
}

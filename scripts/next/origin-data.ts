import type { Item } from '../../src/next-app/lib/api.ts';

type Answer = [status: number, body: unknown];

const SEEDED_IDS = [1, 2, 3];

/** Item 2 of `blog-posts` is called "Blog post 2". */
function createItem(collection: string, id: number): Item {
  const noun = collection.replace(/ies$/, 'y').replace(/s$/, '').replaceAll('-', ' ');
  return { id, title: `${noun.charAt(0).toUpperCase()}${noun.slice(1)} ${id}`, version: 1 };
}

/** Any plural noun is a collection, with three items to begin with. */
export class OriginData {
  private readonly collections = new Map<string, Item[]>();

  /** Raises the version of every item that has been asked for. */
  editAll(): void {
    for (const items of this.collections.values()) items.forEach((item) => item.version++);
  }

  answer(method: string, url: string, authorization?: string): Answer {
    const [, name, id] = /^\/([a-z-]+)(?:\/([^/?]+))?(?:\?|$)/.exec(url) ?? [];
    if (!name) return [404, { message: `There is nothing at ${url}` }];
    if (name === 'me') {
      const user = authorization?.replace(/^Bearer /, '');
      return user ? [200, { name: user }] : [401, { message: 'Send "Authorization: Bearer NAME"' }];
    }

    const items = this.collections.get(name) ?? SEEDED_IDS.map((each) => createItem(name, each));
    this.collections.set(name, items);
    // The second is a read by POST, as in GraphQL.
    if ((method === 'GET' && !id) || (method === 'POST' && id === 'search')) return [200, items];
    if (method === 'POST' && !id) {
      items.push(createItem(name, items.length + 1));
      return [201, items.at(-1)];
    }

    const item = items.find((each) => String(each.id) === id);
    if (!item) return [404, { message: `There is nothing at ${url}` }];
    if (method === 'PATCH') item.version += 1;
    else if (method !== 'GET') return [405, { message: `${method} is not allowed on an item` }];
    return [200, item];
  }
}

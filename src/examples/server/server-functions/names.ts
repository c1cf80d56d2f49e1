import 'server-only';

// Stands in for a database. It lasts as long as the server does.
export const names = new Set<string>();

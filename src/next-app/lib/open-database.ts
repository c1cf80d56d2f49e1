import { DatabaseSync } from 'node:sqlite';

const SCHEMA_AND_SEED = `
  CREATE TABLE users (id INTEGER PRIMARY KEY, name TEXT NOT NULL);
  CREATE TABLE sessions (
    token TEXT PRIMARY KEY,
    user_id INTEGER NOT NULL REFERENCES users
  );
  CREATE TABLE notes (
    id INTEGER PRIMARY KEY,
    user_id INTEGER NOT NULL REFERENCES users,
    text TEXT NOT NULL
  );
  CREATE TABLE posts (
    id INTEGER PRIMARY KEY,
    user_id INTEGER NOT NULL REFERENCES users,
    title TEXT NOT NULL,
    body TEXT NOT NULL
  );
  CREATE TABLE comments (
    id INTEGER PRIMARY KEY,
    post_id INTEGER NOT NULL REFERENCES posts,
    user_id INTEGER NOT NULL REFERENCES users,
    text TEXT NOT NULL
  );

  INSERT INTO users (name) VALUES ('Maya'), ('Jonas');
  INSERT INTO notes (user_id, text) VALUES
    (1, 'Buy coffee'), (1, 'Call the bank'),
    (1, 'Water the plants'), (2, 'Book a train');
  INSERT INTO posts (user_id, title, body) VALUES
    (1, 'Baking bread', 'Flour, water, salt and time.'),
    (1, 'Growing basil', 'It wants sun and little else.'),
    (2, 'Night trains', 'Go to sleep here, wake up there.');
  INSERT INTO comments (post_id, user_id, text) VALUES
    (1, 2, 'How much salt?');

  PRAGMA user_version = 1;
`;

/** Opens the database, and creates and seeds it on first use. */
export function openDatabase(file: string): DatabaseSync {
  const db = new DatabaseSync(file, { timeout: 10_000 });
  // A build has several processes. The lock lets only one seed.
  db.exec('BEGIN IMMEDIATE');
  const schema = db.prepare('PRAGMA user_version').get();
  if (schema?.user_version === 0) db.exec(SCHEMA_AND_SEED);
  db.exec('COMMIT');
  return db;
}

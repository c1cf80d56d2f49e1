/** Stands in for a socket. Returns the way to close it. */
export function connect({ room }: { room: string }): () => void {
  console.log(`connect ${room}`);
  return () => console.log(`disconnect ${room}`);
}

export function OpenedAt() {
  const time = new Date().toISOString().slice(11, 23);

  return <p>Opened at {time}</p>;
}

interface RoomProps {
  id: number;
  name: string;
  hasBreakfast: boolean;
  extras: string[];
}

export function Room({
  id,
  name,
  hasBreakfast,
  extras,
}: RoomProps) {
  return (
    <article className="card">
      <h3>{name}</h3>
      <p>Breakfast: {hasBreakfast ? 'Yes' : 'No'}</p>
      <p>Extras: {extras.join(', ')}</p>
      <a href={`/rooms/${id}`}>Book {name}</a>
    </article>
  );
}

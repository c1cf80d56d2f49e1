'use client';

export function Received({
  name,
  value,
}: {
  name: string;
  value: unknown;
}) {
  return (
    <p>
      <code>{name}</code> arrived as{' '}
      <span className="badge">{value?.constructor.name}</span>
    </p>
  );
}

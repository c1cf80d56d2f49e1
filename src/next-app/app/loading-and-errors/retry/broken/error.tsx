'use client';

interface Props {
  reset: () => void;
}

export default function AlertError({ reset }: Props) {
  return (
    <div role="alert" className="card">
      <p>The alert could not be loaded.</p>
      <button onClick={() => reset()}>Try again</button>
    </div>
  );
}

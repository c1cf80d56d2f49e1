export function Skeleton({ of }: { of: string }) {
  return (
    <p className="skeleton" role="status">
      Loading {of}…
    </p>
  );
}

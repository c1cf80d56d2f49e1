export default function Loading() {
  return <p className="skeleton">Loading…</p>;
}

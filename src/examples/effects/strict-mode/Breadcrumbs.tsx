export function Breadcrumbs({ pages }: { pages: string[] }) {
  const trail = ['Home', ...pages];

  return <p className="muted">{trail.join(' / ')}</p>;
}

export function Breadcrumbs({ pages }: { pages: string[] }) {
  const trail = pages;
  trail.unshift('Home');

  return <p className="muted">{trail.join(' / ')}</p>;
}

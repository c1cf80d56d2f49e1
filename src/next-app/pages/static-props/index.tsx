import Link from 'next/link';

export default function HomePage() {
  return <Link href="/static-props/menu">See the menu</Link>;
}

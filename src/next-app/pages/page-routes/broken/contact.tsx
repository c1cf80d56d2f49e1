import Link from 'next/link';

export default function ContactPage() {
  return (
    <article className="card">
      <h1>Come and see us</h1>
      <Link href="/page-routes/hours">
        <a className="badge">Hours</a>
      </Link>
    </article>
  );
}

import { signIn } from './actions';

interface Props {
  searchParams: Promise<{ next?: string; error?: string }>;
}

export default async function LoginPage({ searchParams }: Props) {
  const { next = '/', error } = await searchParams;
  return (
    <form action={signIn} className="card">
      <h1>Sign in</h1>
      <p className="muted">A demo login, with no password.</p>
      {error && <p role="alert">There is no such user.</p>}
      <input type="hidden" name="next" value={next} />
      <div className="row">
        <button name="name" value="Maya">
          Maya
        </button>
        <button name="name" value="Jonas">
          Jonas
        </button>
      </div>
    </form>
  );
}

import { cookies } from 'next/headers';

async function markAsSeen() {
  'use server';
  (await cookies()).set('tip', 'seen');
}

export default async function TipPage() {
  if ((await cookies()).has('tip')) return <h1>No new tips</h1>;

  return (
    <div className="card">
      <h1>Tip: notes can be edited</h1>
      <form action={markAsSeen} className="row">
        <button>Got it</button>
      </form>
    </div>
  );
}

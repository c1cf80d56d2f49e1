import { cookies } from 'next/headers';

async function markAsSeen() {
  (await cookies()).set('tip', 'seen');
}

export default async function TipPage() {
  if ((await cookies()).has('tip')) return <h1>No new tips</h1>;

  await markAsSeen();
  return (
    <div className="card">
      <h1>Tip: notes can be edited</h1>
    </div>
  );
}

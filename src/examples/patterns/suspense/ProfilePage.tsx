import { Suspense } from 'react';
import { Profile } from './Profile';
import { Skeleton } from './Skeleton';

export function ProfilePage({ id }: { id: number }) {
  return (
    <Suspense fallback={<Skeleton of="profile" />}>
      <Profile id={id} />
    </Suspense>
  );
}

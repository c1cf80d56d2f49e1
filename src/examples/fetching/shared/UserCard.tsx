import type { User } from './types';

export function UserCard({ user }: { user: User }) {
  return (
    <div className="card">
      <h3>{user.name}</h3>
      <p className="muted">
        {user.role} in {user.city}
      </p>
    </div>
  );
}

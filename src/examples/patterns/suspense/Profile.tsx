import { use } from 'react';
import { load, type User } from './api';

export function Profile({ id }: { id: number }) {
  const user = use(load<User>(`/api/users/${id}`));

  return (
    <div className="card">
      <h3>{user.name}</h3>
      <p className="muted">
        {user.role} in {user.city}
      </p>
    </div>
  );
}

import { get, type User } from './api';

export async function Profile() {
  const user = await get<User>('/users/1');
  return <p className="card">{`${user.name}, ${user.role}`}</p>;
}

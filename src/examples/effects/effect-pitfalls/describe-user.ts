/** A line about the user, or about why there is none. */
export async function describeUser(id: number): Promise<string> {
  try {
    const response = await fetch(`/api/users/${id}`);
    if (response.status === 404) return 'There is no such user.';
    if (!response.ok)
      return `The server answered ${response.status}.`;
    const user: { name: string; city: string } =
      await response.json();
    return `${user.name}, ${user.city}`;
  } catch {
    return 'Could not load this user.';
  }
}

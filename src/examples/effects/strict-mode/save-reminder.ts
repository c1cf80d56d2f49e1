export async function saveReminder(title: string): Promise<void> {
  const response = await fetch('/api/todos', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ title }),
  });
  if (!response.ok) {
    throw new Error(`The server answered ${response.status}.`);
  }
}

import { useId } from 'react';

export function Signup() {
  const id = useId();

  return (
    <>
      <label>Email</label>
      <input id={id} type="email" placeholder="you@example.com" />
    </>
  );
}

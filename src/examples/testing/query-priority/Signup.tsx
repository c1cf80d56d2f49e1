import { useId } from 'react';

export function Signup() {
  const id = useId();

  return (
    <>
      <label htmlFor={id}>Email</label>
      <input id={id} type="email" placeholder="you@example.com" />
    </>
  );
}

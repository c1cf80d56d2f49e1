import { names } from './names';
import { sign } from './sign';

export function Guestbook() {
  return (
    <form action={sign}>
      <p>{`Signed by: ${[...names].join(', ') || 'nobody yet'}`}</p>
      <label>
        Name
        <input name="name" required />
      </label>
      <button type="submit">Sign</button>
    </form>
  );
}

import { useEffect, useState } from 'react';
import { describeUser } from './describe-user';

export function Author({ id }: { id: number }) {
  const [text, setText] = useState('Loading…');

  // @ts-expect-error -- an effect may not return a promise
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the bug
  useEffect(async () => {
    await describeUser(id).then(setText);
  }, [id]);

  return <p role="status">{text}</p>;
}

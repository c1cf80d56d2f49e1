import { useEffect, useState } from 'react';
import { describeUser } from './describe-user';

export function Author({ id }: { id: number }) {
  const [text, setText] = useState('Loading…');

  useEffect(() => {
    let isCurrent = true;
    async function load() {
      const line = await describeUser(id);
      if (isCurrent) setText(line);
    }
    load();
    return () => {
      isCurrent = false;
    };
  }, [id]);

  return <p role="status">{text}</p>;
}

import { useRouter } from 'next/router';
import { useEffect, useState } from 'react';
import { loadSoup } from '@/components/page-routes/load-soup';

export default function SoupPage() {
  const { query } = useRouter();
  const id = String(query.id);
  const [text, setText] = useState('Loading…');

  useEffect(() => {
    let isCurrent = true;
    loadSoup(id).then(
      (soup) => isCurrent && setText(soup.title),
      (error: Error) => isCurrent && setText(error.message),
    );
    return () => {
      isCurrent = false;
    };
  }, [id]);

  return <h1>{text}</h1>;
}

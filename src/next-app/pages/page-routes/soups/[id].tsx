import { useRouter } from 'next/router';
import { useEffect, useState } from 'react';
import { loadSoup } from '@/components/page-routes/load-soup';

export default function SoupPage() {
  const { query, isReady } = useRouter();
  const id = String(query.id);
  const [text, setText] = useState('Loading…');

  useEffect(() => {
    if (!isReady) return;
    let isCurrent = true;
    loadSoup(id).then(
      (soup) => isCurrent && setText(soup.title),
      (error: Error) => isCurrent && setText(error.message),
    );
    return () => {
      isCurrent = false;
    };
  }, [id, isReady]);

  return <h1>{text}</h1>;
}

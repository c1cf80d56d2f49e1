import { useEffect, useState } from 'react';

export function Room() {
  const [name, setName] = useState('baking');
  const other = name === 'baking' ? 'pottery' : 'baking';

  useEffect(() => {
    console.log(`join ${name}`);
    return () => console.log(`leave ${name}`);
  }, [name]);

  return (
    <div className="card">
      <h3>Welcome to #{name}</h3>
      <button onClick={() => setName(other)}>Go to #{other}</button>
    </div>
  );
}

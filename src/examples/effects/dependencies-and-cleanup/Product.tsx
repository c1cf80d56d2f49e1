import { useEffect, useState } from 'react';

export function Product() {
  const [size, setSize] = useState('Small');
  const [likes, setLikes] = useState(0);

  useEffect(() => {
    console.log('no array');
  });

  useEffect(() => {
    console.log('empty array');
  }, []);

  useEffect(() => {
    console.log(`[size] is ${size}`);
  }, [size]);

  return (
    <div className="card">
      <h3>Linen apron</h3>
      <label>
        Size
        <select
          value={size}
          onChange={(event) => setSize(event.target.value)}
        >
          <option>Small</option>
          <option>Large</option>
        </select>
      </label>
      <button onClick={() => setLikes(likes + 1)}>
        Like ({likes})
      </button>
    </div>
  );
}

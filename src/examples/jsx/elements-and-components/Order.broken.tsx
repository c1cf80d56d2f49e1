import { useState } from 'react';

interface Props {
  count: number;
  onChange: (count: number) => void;
}

function Quantity(props: Props) {
  function addOne() {
    // eslint-disable-next-line react-hooks/immutability -- the bug
    props.count += 1;
  }

  return (
    <div className="card">
      <p>Mugs: {props.count}</p>
      <button onClick={addOne}>Add one</button>
    </div>
  );
}

export function Order() {
  const [count, setCount] = useState(1);

  return <Quantity count={count} onChange={setCount} />;
}

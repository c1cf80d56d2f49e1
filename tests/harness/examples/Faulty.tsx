import { useEffect, useState } from 'react';

export function Healthy() {
  return <p>Fine</p>;
}

export function Warns() {
  console.warn('Something looks off');
  return <p>Fine</p>;
}

export function MissingKeys() {
  // No key, on purpose.
  return ['a', 'b'].map((letter) => <p>{letter}</p>);
}

export function Unlabelled() {
  return <input />;
}

export function Fetches({ url, method = 'GET' }) {
  const [text, setText] = useState('loading');
  useEffect(() => {
    fetch(url, { method })
      .then((response) => response.text())
      .then(setText, (error) => setText(error.name));
  }, [url, method]);
  return <output>{text}</output>;
}

export function Leaks({ onTick }) {
  useEffect(() => {
    setInterval(onTick, 1);
    window.addEventListener('resize', onTick);
  }, [onTick]);
  return <p>Leaking</p>;
}

export function Loops() {
  const [count, setCount] = useState(0);
  // eslint-disable-next-line react-hooks/set-state-in-effect -- the loop is what is tested
  useEffect(() => setCount(count + 1), [count]);
  return <output>{count}</output>;
}

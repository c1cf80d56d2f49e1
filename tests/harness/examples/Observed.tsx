import {
  Component,
  createContext,
  memo,
  use,
  useEffect,
  useLayoutEffect,
  useState,
  useSyncExternalStore,
} from 'react';

const Count = createContext(0);
const listeners = new Set<() => void>();
let stored = 0;

function subscribe(listener) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function publish() {
  stored += 1;
  listeners.forEach((listener) => listener());
}

const Plain = () => null;
const Shielded = memo(function Shielded() {
  return null;
});
const Unshielded = memo(function Unshielded() {
  return null;
});
const Consumer = memo(function Consumer() {
  return use(Count);
});
const Subscriber = memo(function Subscriber() {
  return useSyncExternalStore(subscribe, () => stored);
});

export function Reasons() {
  const [count, setCount] = useState(0);
  return (
    <Count value={count}>
      <button onClick={() => setCount(count + 1)}>Count</button>
      <button onClick={publish}>Publish</button>
      <Plain key="a" />
      <Shielded label="same" />
      <Unshielded label="same" onPick={() => {}} />
      <Consumer />
      <Subscriber />
    </Count>
  );
}

class Legacy extends Component {
  componentDidMount() {}
  componentDidUpdate() {}
  render() {
    return null;
  }
}

export function Order() {
  const [count, setCount] = useState(0);
  useLayoutEffect(() => () => {}, [count]);
  useEffect(() => {
    console.log('setup', count);
    return () => {};
  }, [count]);
  return (
    <button title={`n${count}`} onClick={() => setTimeout(() => setCount(count + 1), 100)}>
      {count}
      <Legacy />
    </button>
  );
}

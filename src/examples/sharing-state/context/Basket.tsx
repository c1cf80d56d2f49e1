import {
  createContext,
  useCallback,
  useContext,
  useState,
  type ReactNode,
} from 'react';

const CountContext = createContext(0);
const AddContext = createContext(() => {});

function BasketProvider({ children }: { children: ReactNode }) {
  const [count, setCount] = useState(0);
  const add = useCallback(() => setCount((n) => n + 1), []);

  return (
    <AddContext value={add}>
      <CountContext value={count}>{children}</CountContext>
    </AddContext>
  );
}

function Badge() {
  const count = useContext(CountContext);
  return <span className="badge">{count} in basket</span>;
}

function AddButton() {
  const add = useContext(AddContext);
  return <button onClick={add}>Add a teapot</button>;
}

export function Basket() {
  return (
    <BasketProvider>
      <Badge />
      <AddButton />
    </BasketProvider>
  );
}

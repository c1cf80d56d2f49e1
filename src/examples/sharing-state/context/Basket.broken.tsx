import {
  createContext,
  useCallback,
  useContext,
  useMemo,
  useState,
  type ReactNode,
} from 'react';

const BasketContext = createContext({ count: 0, add: () => {} });

function BasketProvider({ children }: { children: ReactNode }) {
  const [count, setCount] = useState(0);
  const add = useCallback(() => setCount((n) => n + 1), []);
  const basket = useMemo(() => ({ count, add }), [count, add]);

  return <BasketContext value={basket}>{children}</BasketContext>;
}

function Badge() {
  const { count } = useContext(BasketContext);
  return <span className="badge">{count} in basket</span>;
}

function AddButton() {
  const { add } = useContext(BasketContext);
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

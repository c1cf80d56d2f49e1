import { Provider } from 'react-redux';
import type { Fruit } from './basket-slice';
import { Express } from './Express';
import { FruitRow } from './FruitRow';
import { store, useAppSelector, type RootState } from './store';

const FRUITS: Fruit[] = ['apples', 'pears'];

export function Checkout() {
  return (
    <Provider store={store}>
      {FRUITS.map((fruit) => (
        <FruitRow key={fruit} fruit={fruit} />
      ))}
      <Express />
      <Total />
    </Provider>
  );
}

function selectTotal({ basket, delivery }: RootState) {
  const fruit = basket.apples * 2 + basket.pears * 3;
  return fruit + (delivery.isExpress ? 5 : 0);
}

function Total() {
  const total = useAppSelector(selectTotal);
  return <strong>Total: ${total}</strong>;
}

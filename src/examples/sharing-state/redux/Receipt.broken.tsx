import { Provider } from 'react-redux';
import { Express } from './Express';
import { FruitRow } from './FruitRow';
import { store, useAppSelector, type RootState } from './store';

const selectLines = ({ basket }: RootState) =>
  Object.entries(basket).filter(([, n]) => n > 0);

function Lines() {
  const lines = useAppSelector(selectLines);
  if (lines.length === 0) return <p>Nothing to pay for yet.</p>;

  return lines.map(([fruit, count]) => (
    <p key={fruit}>
      {count} x {fruit}
    </p>
  ));
}

export function Receipt() {
  return (
    <Provider store={store}>
      <FruitRow fruit="apples" />
      <Express />
      <Lines />
    </Provider>
  );
}

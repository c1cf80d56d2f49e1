import { Provider } from 'react-redux';
import { store, useAppSelector } from './store';

function Pears() {
  const basket = useAppSelector((state) => state.basket);

  function add() {
    // eslint-disable-next-line react-hooks/immutability -- the bug
    basket.pears += 1;
  }

  return (
    <div className="row">
      <button onClick={add}>Add a pear</button>
      <span>Pears: {basket.pears}</span>
    </div>
  );
}

export function PearStall() {
  return (
    <Provider store={store}>
      <Pears />
    </Provider>
  );
}

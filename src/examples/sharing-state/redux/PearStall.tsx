import { Provider } from 'react-redux';
import { added } from './basket-slice';
import { store, useAppDispatch, useAppSelector } from './store';

function Pears() {
  const basket = useAppSelector((state) => state.basket);
  const dispatch = useAppDispatch();

  function add() {
    dispatch(added('pears'));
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

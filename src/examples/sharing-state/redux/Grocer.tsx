import { Provider } from 'react-redux';
import { added } from './basket-slice';
import { store, useAppDispatch, useAppSelector } from './store';

export function Grocer() {
  return (
    <Provider store={store}>
      <Badge />
      <AddApple />
    </Provider>
  );
}

function Badge() {
  const apples = useAppSelector((state) => state.basket.apples);
  return <span className="badge">Apples: {apples}</span>;
}

function AddApple() {
  const dispatch = useAppDispatch();

  function add() {
    const action = added('apples');
    console.log(action);
    dispatch(action);
  }

  return <button onClick={add}>Add an apple</button>;
}

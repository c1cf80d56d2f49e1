import { added } from './basket-slice';
import { store } from './store';

function addAndCompare() {
  const before = store.getState();
  store.dispatch(added('apples'));
  const after = store.getState();

  console.log('before', before.basket);
  console.log('after', after.basket);
  console.log('same basket?', before.basket === after.basket);
  console.log('same delivery?', before.delivery === after.delivery);
}

export function Snapshots() {
  return <button onClick={addAndCompare}>Add and compare</button>;
}

import { added, type Fruit } from './basket-slice';
import { useAppDispatch, useAppSelector } from './store';

export function FruitRow({ fruit }: { fruit: Fruit }) {
  const count = useAppSelector((state) => state.basket[fruit]);
  const dispatch = useAppDispatch();

  return (
    <div className="row">
      <button onClick={() => dispatch(added(fruit))}>
        Add {fruit}
      </button>
      <span>{count} in basket</span>
    </div>
  );
}

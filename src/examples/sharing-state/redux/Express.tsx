import { expressToggled } from './delivery-slice';
import { useAppDispatch, useAppSelector } from './store';

export function Express() {
  const isExpress = useAppSelector(
    (state) => state.delivery.isExpress,
  );
  const dispatch = useAppDispatch();

  return (
    <label>
      <input
        type="checkbox"
        checked={isExpress}
        onChange={() => dispatch(expressToggled())}
      />
      Express delivery
    </label>
  );
}

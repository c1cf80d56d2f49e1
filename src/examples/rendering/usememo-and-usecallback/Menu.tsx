import { memo } from 'react';

interface MenuProps {
  onPick: (dish: string) => void;
}

export const Menu = memo(function Menu({ onPick }: MenuProps) {
  return (
    <div className="row">
      <button onClick={() => onPick('Soup')}>Soup</button>
      <button onClick={() => onPick('Salad')}>Salad</button>
    </div>
  );
});

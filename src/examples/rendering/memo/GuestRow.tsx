import { memo } from 'react';

export interface Guest {
  name: string;
  isHere: boolean;
}

interface Props {
  guest: Guest;
  onToggle: (name: string) => void;
}

export const GuestRow = memo(function GuestRow({
  guest,
  onToggle,
}: Props) {
  return (
    <label>
      <input
        type="checkbox"
        checked={guest.isHere}
        onChange={() => onToggle(guest.name)}
      />
      {guest.name}
    </label>
  );
});

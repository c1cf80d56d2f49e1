import { memo, type ReactNode } from 'react';

interface RecipientProps {
  person: { name: string };
}

export const Recipient = memo(function Recipient({
  person,
}: RecipientProps) {
  return <h3>To {person.name}</h3>;
});

interface ClearButtonProps {
  onClear: () => void;
}

export const ClearButton = memo(function ClearButton({
  onClear,
}: ClearButtonProps) {
  return <button onClick={onClear}>Clear</button>;
});

interface HintProps {
  children: ReactNode;
}

export const Hint = memo(function Hint({ children }: HintProps) {
  return <p className="muted">{children}</p>;
});

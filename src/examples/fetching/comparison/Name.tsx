import { Failure } from '../shared/Failure';
import type { User } from '../shared/types';

interface NameProps {
  user: User | undefined;
  error: unknown;
  onRetry: () => void;
}

export function Name({ user, error, onRetry }: NameProps) {
  if (user) return <span className="badge">{user.name}</span>;
  if (error) return <Failure error={error} onRetry={onRetry} />;
  return <span className="muted">Loading…</span>;
}

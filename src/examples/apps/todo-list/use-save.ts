import { useState } from 'react';

interface Saver {
  isSaving: boolean;
  error: string;
  clearError: () => void;
  /** Runs one task at a time, and resolves to whether it worked. */
  save: (task: () => Promise<void>) => Promise<boolean>;
}

export function useSave(): Saver {
  const [isSaving, setIsSaving] = useState(false);
  const [error, setError] = useState('');

  async function save(task: () => Promise<void>): Promise<boolean> {
    if (isSaving) return false;
    setIsSaving(true);
    setError('');
    try {
      await task();
      return true;
    } catch (cause) {
      setError(`Not saved. ${(cause as Error).message}`);
      return false;
    } finally {
      setIsSaving(false);
    }
  }

  return { isSaving, error, clearError: () => setError(''), save };
}

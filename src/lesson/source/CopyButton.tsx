import { useEffect, useState, type ReactElement } from 'react';

const FEEDBACK_MS = 2000;

export function CopyButton({ text }: { text: string }): ReactElement {
  const [feedback, setFeedback] = useState<string>();

  useEffect(() => {
    if (!feedback) return;
    const timer = setTimeout(() => setFeedback(undefined), FEEDBACK_MS);
    return () => clearTimeout(timer);
  }, [feedback]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setFeedback('Copied');
    } catch {
      setFeedback('Clipboard blocked: select the text');
    }
  }

  return (
    <button className="button button--quiet" aria-live="polite" onClick={copy}>
      {feedback ?? 'Copy'}
    </button>
  );
}

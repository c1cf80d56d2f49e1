interface FailureProps {
  error: unknown;
  onRetry?: () => void;
}

function describe(error: unknown): string {
  // How fetch() and response.json() report these two.
  if (error instanceof TypeError) return 'You seem to be offline.';
  if (error instanceof SyntaxError)
    return 'The answer is not JSON.';
  return error instanceof Error ? error.message : String(error);
}

export function Failure({ error, onRetry }: FailureProps) {
  return (
    <div className="stack" role="alert">
      <p>{describe(error)}</p>
      {onRetry && (
        <button onClick={() => onRetry()}>Try again</button>
      )}
    </div>
  );
}

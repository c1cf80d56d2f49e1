import {
  getErrorMessage,
  type FallbackProps,
} from 'react-error-boundary';

export function ErrorFallback(props: FallbackProps) {
  return (
    <div className="stack" role="alert">
      <p>{getErrorMessage(props.error)}</p>
      <button onClick={props.resetErrorBoundary}>Try again</button>
    </div>
  );
}

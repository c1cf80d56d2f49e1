import {
  isRouteErrorResponse,
  useRevalidator,
  useRouteError,
} from 'react-router';

export function PostError() {
  const error = useRouteError();
  const { revalidate, state } = useRevalidator();

  if (isRouteErrorResponse(error) && error.status === 404) {
    return <p role="alert">There is no such post.</p>;
  }
  return (
    <>
      <p role="alert">The post did not load.</p>
      <button onClick={revalidate}>
        {state === 'idle' ? 'Try again' : 'Trying…'}
      </button>
    </>
  );
}

import { ErrorBoundary } from 'react-error-boundary';
import { ErrorFallback } from './ErrorFallback';
import { print, upload } from './failing-tasks';

function Buttons() {
  function handlePrint() {
    print();
  }

  function handleUpload() {
    upload();
  }

  return (
    <div className="row">
      <button onClick={handlePrint}>Print</button>
      <button onClick={handleUpload}>Upload</button>
    </div>
  );
}

export function Toolbar() {
  return (
    <ErrorBoundary FallbackComponent={ErrorFallback}>
      <Buttons />
    </ErrorBoundary>
  );
}

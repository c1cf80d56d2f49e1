import {
  ErrorBoundary,
  useErrorBoundary,
} from 'react-error-boundary';
import { ErrorFallback } from './ErrorFallback';
import { print, upload } from './failing-tasks';

function Buttons() {
  const { showBoundary } = useErrorBoundary();

  function handlePrint() {
    try {
      print();
    } catch (error) {
      showBoundary(error);
    }
  }

  function handleUpload() {
    upload().catch(showBoundary);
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

import type { ReactElement } from 'react';
import type { Message } from '../../../mocks/request-log';

function indented(body: string): string {
  try {
    return JSON.stringify(JSON.parse(body), null, 2);
  } catch {
    return body;
  }
}

/** The headers and body of a request or a response. */
export function MessageView({
  title,
  message,
}: {
  title: string;
  message?: Message;
}): ReactElement {
  const headers = message?.headers.map(([name, value]) => `${name}: ${value}`).join('\n');
  const text = [headers, indented(message?.body ?? '')].filter(Boolean).join('\n\n');
  return (
    <div className="waterfall__message">
      <strong>{title}</strong>
      <pre>{text || (message ? 'No headers or body of its own.' : 'None.')}</pre>
    </div>
  );
}

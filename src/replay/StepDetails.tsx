import type { ReactElement, ReactNode } from 'react';
import type { Build, Exchange, Step } from '../../mocks/recording';
import './step-details.css';

function Detail({ title, children }: { title: string; children: ReactNode }): ReactNode {
  if (!children) return null;
  return (
    <div className="detail">
      <dt>{title}</dt>
      <dd>{children}</dd>
    </div>
  );
}

/** Next.js marks an error with a sign that the bundled fonts lack. */
const printable = (text?: string): string | undefined => text?.replaceAll('⨯', '×');

function Request({ request }: { request: Exchange }): ReactElement {
  const { kind, method, path, sent, status, headers = {}, body, chunk } = request;
  const { isOpen, isContinued } = request;
  const progress = isOpen ? status && 'still streaming' : isContinued && 'now complete';
  return (
    <div className="request">
      <div>
        <b>
          {method} {path}
        </b>{' '}
        <span className="muted">{kind}</span>
      </div>
      {sent && <div className="muted">{sent}</div>}
      <div className="request__response" data-failed={Number(status) >= 400}>
        <b>{status ?? 'Nothing has come yet'}</b> <span className="muted">{progress}</span>
        {Object.entries(headers).map(([name, value]) => (
          <div key={name}>
            <span className="muted">{name}:</span> {value}
          </div>
        ))}
        {(body ?? chunk) && <div className="request__body">{body ?? chunk}</div>}
      </div>
    </div>
  );
}

function routeLines({ routes = [] }: Build): string {
  return routes
    .map(({ path, type, revalidate }) => [path, type, revalidate && `revalidate ${revalidate}`])
    .map((cells) => cells.filter(Boolean).join('  '))
    .join('\n');
}

/** The evidence of one step. */
export function StepDetails({ step }: { step: Step }): ReactNode {
  const { build, requests, excerpt, originHits, serverLog, browserLog } = step;
  if (step.kind === 'time' && !originHits) {
    return <p className="muted">The recorder moved the server’s clock on. Nothing was fetched.</p>;
  }
  return (
    <dl className="details">
      {build && (
        <Detail title={`${build.command}: exit code ${build.exitCode}`}>
          {build.error ? (
            <span className="detail__error" role="group" aria-label="Build error" tabIndex={0}>
              {printable(build.error)}
            </span>
          ) : (
            routeLines(build)
          )}
        </Detail>
      )}
      <Detail title="Files written">{build?.files?.join('\n')}</Detail>
      {excerpt && <Detail title={excerpt.title}>{excerpt.text}</Detail>}
      <Detail title="Requests to Next.js">
        {requests?.map((request, index) => (
          <Request key={index} request={request} />
        ))}
      </Detail>
      <Detail title="Origin hits">{originHits?.join('\n')}</Detail>
      <Detail title="Server log">{printable(serverLog?.join('\n'))}</Detail>
      <Detail title="Browser console">{browserLog?.join('\n')}</Detail>
    </dl>
  );
}

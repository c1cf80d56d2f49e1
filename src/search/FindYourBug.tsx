import { useDeferredValue, useId, useMemo, useRef, type ReactElement } from 'react';
import lessons from 'virtual:lesson-text';
import { PageLink } from '../lesson/page/PageLink';
import { withCode } from '../lesson/with-code';
import { COMMON_SYMPTOMS } from './common-symptoms';
import { findReactError, type ReactError } from './react-errors';
import { createSearch, QUERY_LIMIT, type Result } from './search';
import { useKeptQuery } from './use-kept-query';
import './find-your-bug.css';

const search = createSearch(lessons);

function ResultItem({ lesson, demo, match }: Result): ReactElement {
  return (
    <li className="found">
      <PageLink path={`/docs/${lesson.id}#${demo.anchor}`}>
        <span className="found__lesson">{lesson.title.replace('/', ' · ')}</span>{' '}
        <span className="found__demo">{demo.name}</span>
      </PageLink>
      <p>{withCode(match ?? lesson.answer)}</p>
    </li>
  );
}

function Decoded({ number, message }: ReactError): ReactElement {
  return (
    <p className="finder__note">
      {message ? (
        <>
          React error #{number} stands for “{withCode(message)}…”
        </>
      ) : (
        <>
          React error #{number} is not one that this site knows. Get{' '}
          <a href={`https://react.dev/errors/${number}`} target="_blank" rel="noreferrer">
            its message from react.dev
          </a>
          , and paste that.
        </>
      )}
    </p>
  );
}

function summarise(count: number): string {
  if (count === 0) return 'No lesson matches. Try saying what you did, and what you saw.';
  return count === 1 ? '1 lesson matches.' : `${count} lessons match, the best first.`;
}

/** The search box, with its results or, while it is empty, some common symptoms. */
export function FindYourBug(): ReactElement {
  const id = useId();
  const box = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useKeptQuery();
  const query = useDeferredValue(typed).trim();
  const results = useMemo(() => search(query), [query]);
  const reactError = findReactError(query);

  function pick(symptom: string): void {
    setTyped(symptom);
    // The button is about to go, and would take the focus with it.
    box.current?.focus();
  }

  return (
    <search className="finder">
      <label htmlFor={id}>Error message or symptom</label>
      <input
        id={id}
        ref={box}
        type="search"
        value={typed}
        maxLength={QUERY_LIMIT}
        placeholder="The list is wrong after sorting"
        autoComplete="off"
        spellCheck={false}
        onChange={(event) => setTyped(event.target.value)}
      />
      <div role="status">
        {typed.length >= QUERY_LIMIT && (
          <p className="finder__note">
            Only the first {QUERY_LIMIT.toLocaleString('en')} characters fit. If the error comes
            later, paste from there.
          </p>
        )}
        {reactError && <Decoded {...reactError} />}
        {query && <p className="finder__count">{summarise(results.length)}</p>}
      </div>
      {results.length > 0 ? (
        <ol className="finder__results" aria-label="Results">
          {results.map((result) => (
            <ResultItem key={result.lesson.id} {...result} />
          ))}
        </ol>
      ) : (
        <>
          <h2 id={`${id}-common`}>Common symptoms</h2>
          <ul className="finder__common" aria-labelledby={`${id}-common`}>
            {COMMON_SYMPTOMS.map((symptom) => (
              <li key={symptom}>
                <button type="button" className="button" onClick={() => pick(symptom)}>
                  {symptom}
                </button>
              </li>
            ))}
          </ul>
        </>
      )}
    </search>
  );
}

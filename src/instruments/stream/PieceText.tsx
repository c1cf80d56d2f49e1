import type { ReactElement } from 'react';
import type { Format } from './stream-log';

/** The functions that React defines in the first script that needs them, up to the call. */
const SCRIPT_DEFINITIONS = /(?<=<script[^>]*>)(\$R[A-Z]=.*?)(?=\$R[CX]\("|<\/script>)/s;
/** What a reader should see first: the page's words in HTML, and the references in a row. */
const STANDS_OUT = {
  html: /((?<=>)(?<!<script[^>]*>)[^<>]+(?=<))/,
  flight: /(^[\da-f]*:[A-Z]?|"\$[^"]+")/,
};

function marked(text: string, format: Format): (string | ReactElement)[] {
  return text
    .split(STANDS_OUT[format])
    .map((part, index) => (index % 2 ? <b key={index}>{part}</b> : part));
}

/** A chunk or a row as it was sent, except that React's long script is folded. */
export function PieceText({ text, format }: { text: string; format: Format }): ReactElement {
  const parts = format === 'html' ? text.split(SCRIPT_DEFINITIONS) : [text.trimEnd()];
  return (
    <pre className="stream__text" data-format={format}>
      {parts.map((part, index) =>
        index % 2 ? (
          <i key={index}>…{part.length} characters of React’s script…</i>
        ) : (
          <span key={index}>{marked(part, format)}</span>
        ),
      )}
    </pre>
  );
}

import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { css } from '@codemirror/lang-css';
import { javascript } from '@codemirror/lang-javascript';
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  syntaxHighlighting,
} from '@codemirror/language';
import { EditorState, Transaction } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { useEffect, useEffectEvent, useRef, type ReactElement } from 'react';
import type { SourceFile } from '../demo/example-module';
import { cleanSource, isTooLarge } from './source-text';
import './code-editor.css';

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--violet)' },
  { tag: [tags.string, tags.attributeValue], color: 'var(--success)' },
  { tag: [tags.number, tags.bool, tags.attributeName], color: 'var(--warning)' },
  { tag: [tags.tagName, tags.className, tags.function(tags.variableName)], color: 'var(--accent)' },
  { tag: [tags.comment, tags.punctuation], color: 'var(--text-muted)' },
]);

interface CodeEditorProps {
  file: SourceFile;
  onChange: (source: string) => void;
  /** A change was refused, because the file would be too large. */
  onTooLarge: () => void;
}

/** CodeMirror for one file. It has no binding for Tab, which therefore moves on as usual. */
export default function CodeEditor({ file, onChange, onTooLarge }: CodeEditorProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const changed = useEffectEvent(onChange);
  const refused = useEffectEvent(onTooLarge);
  const { name, source } = file;

  useEffect(() => {
    const editor = new EditorView({
      parent: host.current ?? undefined,
      extensions: [
        lineNumbers(),
        history(),
        indentOnInput(),
        bracketMatching(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        name.endsWith('.css') ? css() : javascript({ typescript: true, jsx: name.endsWith('x') }),
        syntaxHighlighting(COLOURS),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': `Code of ${name}` }),
        EditorView.clipboardInputFilter.of(cleanSource),
        EditorState.transactionFilter.of((change) => {
          const grows = change.newDoc.length > change.startState.doc.length;
          if (!grows || !isTooLarge(change.newDoc.toString())) return change;
          refused();
          return [];
        }),
        EditorView.updateListener.of(({ docChanged, state, transactions }) => {
          const isOurs = transactions.some((each) => each.annotation(Transaction.remote));
          if (docChanged && !isOurs) changed(state.doc.toString());
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [name]);

  useEffect(() => {
    const editor = view.current;
    if (!editor || editor.state.doc.eq(editor.state.toText(source))) return;
    editor.dispatch({
      changes: { from: 0, to: editor.state.doc.length, insert: source },
      annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(false)],
    });
  }, [name, source]);

  return <div ref={host} className="editor" />;
}

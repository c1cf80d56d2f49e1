import { useLayoutEffect, useRef, useState } from 'react';

export function Message() {
  const [text, setText] = useState('');
  const field = useRef<HTMLTextAreaElement>(null);

  useLayoutEffect(() => {
    const node = field.current;
    if (!node) return;
    // Shrink first: scrollHeight is never less than the box.
    node.style.height = 'auto';
    const borders = node.offsetHeight - node.clientHeight;
    node.style.height = `${node.scrollHeight + borders}px`;
  }, [text]);

  return (
    <label>
      Message
      <textarea
        ref={field}
        rows={1}
        style={{ boxSizing: 'border-box', resize: 'none' }}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
    </label>
  );
}

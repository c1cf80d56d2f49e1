import { useLayoutEffect, useRef, useState } from 'react';
import { slowDown } from './slow-down';

export function Tooltip({ text }: { text: string }) {
  const box = useRef<HTMLParagraphElement>(null);
  const [height, setHeight] = useState(0);
  slowDown();

  useLayoutEffect(() => {
    if (box.current) setHeight(box.current.offsetHeight);
  }, [text]);

  return (
    <p ref={box} role="tooltip" style={{ top: -height }}>
      {text}
    </p>
  );
}

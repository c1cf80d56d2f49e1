import { useEffect, useRef, useState, type ReactNode } from 'react';

interface MeasureProps {
  children: (width: number) => ReactNode;
}

export function Measure({ children }: MeasureProps) {
  const ref = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      if (entry) setWidth(Math.round(entry.contentRect.width));
    });
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);

  return <div ref={ref}>{children(width)}</div>;
}

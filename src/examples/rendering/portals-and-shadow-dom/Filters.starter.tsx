import { useEffect, useRef, useState } from 'react';
import { ColourPicker } from './ColourPicker';

export function Filters() {
  const [isOpen, setIsOpen] = useState(false);
  const [colour, setColour] = useState('All');
  const [layer, setLayer] = useState<HTMLElement | null>(null);
  const panel = useRef<HTMLDivElement>(null);

  useEffect(() => {
    function closeIfOutside(event: PointerEvent) {
      const target = event.target as Node;
      if (!panel.current?.contains(target)) setIsOpen(false);
    }
    document.addEventListener('pointerdown', closeIfOutside);
    return () =>
      document.removeEventListener('pointerdown', closeIfOutside);
  }, []);

  return (
    <>
      <h3>{colour} scarves</h3>
      <div className="card" ref={panel}>
        <button
          aria-expanded={isOpen}
          onClick={() => setIsOpen(!isOpen)}
        >
          Filters
        </button>
        {isOpen && (
          <ColourPicker layer={layer} onPick={setColour} />
        )}
      </div>
      <div ref={setLayer} />
    </>
  );
}

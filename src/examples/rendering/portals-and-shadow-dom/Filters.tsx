import { useEffect, useRef, useState } from 'react';
import { ColourPicker } from './ColourPicker';

export function Filters() {
  const [isOpen, setIsOpen] = useState(false);
  const [colour, setColour] = useState('All');
  const [layer, setLayer] = useState<HTMLElement | null>(null);
  const pressInside = useRef<Event>(null);

  useEffect(() => {
    function closeIfOutside(event: PointerEvent) {
      if (event !== pressInside.current) setIsOpen(false);
    }
    document.addEventListener('pointerdown', closeIfOutside);
    return () =>
      document.removeEventListener('pointerdown', closeIfOutside);
  }, []);

  return (
    <>
      <h3>{colour} scarves</h3>
      <div
        className="card"
        // React sees presses in the portal too, before document does.
        onPointerDownCapture={(event) => {
          pressInside.current = event.nativeEvent;
        }}
      >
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

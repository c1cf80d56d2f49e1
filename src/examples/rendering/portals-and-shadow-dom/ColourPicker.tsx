import { useState } from 'react';
import { createPortal } from 'react-dom';

const COLOURS = ['Red', 'Green', 'Blue'];

interface Props {
  layer: HTMLElement | null;
  onPick: (colour: string) => void;
}

export function ColourPicker({ layer, onPick }: Props) {
  const [isOpen, setIsOpen] = useState(false);

  const choices = (
    <div className="row">
      {COLOURS.map((colour) => (
        <button key={colour} onClick={() => onPick(colour)}>
          {colour}
        </button>
      ))}
    </div>
  );

  return (
    <>
      <button
        aria-expanded={isOpen}
        onClick={() => setIsOpen(!isOpen)}
      >
        Colour
      </button>
      {isOpen && layer && createPortal(choices, layer)}
    </>
  );
}

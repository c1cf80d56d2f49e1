import { useEffect } from 'react';

const READER_ACTS = ['wheel', 'touchstart', 'pointerdown', 'keydown'];

function anchorInAddressBar(): string {
  try {
    return parent.location.hash.slice(1);
  } catch {
    // Embedded in another site, whose address cannot be read.
    return '';
  }
}

/** Holds a linked demo in view while the demos above it load and grow, until the reader moves. */
export function useScrollToAnchor(): void {
  useEffect(() => {
    const target = document.getElementById(anchorInAddressBar());
    if (!target) return;

    const observer = new ResizeObserver(() => target.scrollIntoView());
    const listening = new AbortController();
    const stop = (): void => {
      observer.disconnect();
      listening.abort();
    };
    observer.observe(document.body);
    for (const type of READER_ACTS) addEventListener(type, stop, { signal: listening.signal });
    return stop;
  }, []);
}

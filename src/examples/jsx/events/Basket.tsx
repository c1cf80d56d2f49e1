import type { MouseEvent } from 'react';

export function Basket() {
  function handleClick(event: MouseEvent<HTMLButtonElement>) {
    console.log('type:', event.type);
    console.log('target:', event.target);
    console.log('currentTarget:', event.currentTarget);
    console.log('event is a DOM event:', event instanceof Event);
    console.log(
      'nativeEvent is a DOM event:',
      event.nativeEvent instanceof Event,
    );

    setTimeout(() => {
      console.log('currentTarget, later:', event.currentTarget);
    }, 500);
  }

  return (
    <button onClick={handleClick}>
      Basket <span className="badge">3 items</span>
    </button>
  );
}

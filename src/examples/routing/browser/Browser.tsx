import { useLayoutEffect, useState } from 'react';
import {
  createPath,
  RouterProvider,
  type DataRouter,
} from 'react-router';
import { follow } from './history-stack';
import './browser.css';

/**
 * Draws a browser around a memory router. An app has a real one: use
 * createBrowserRouter, and RouterProvider in place of this.
 */
export function Browser({ router }: { router: DataRouter }) {
  const [{ entries, index }, setStack] = useState({
    entries: [router.state.location],
    index: 0,
  });

  // Private to React Router, but unlike its hooks it misses no move.
  useLayoutEffect(() => {
    return router.subscribe((state) => {
      setStack((stack) => follow(stack, state));
    });
  }, [router]);

  const paths = entries.map(createPath);

  return (
    <div className="browser">
      <div className="browser__bar">
        <button
          disabled={index === 0}
          onClick={() => router.navigate(-1)}
        >
          Back
        </button>
        <button
          disabled={index === entries.length - 1}
          onClick={() => router.navigate(1)}
        >
          Forward
        </button>
        <output aria-label="Address">{paths[index]}</output>
      </div>
      <div className="browser__page stack">
        <RouterProvider router={router} />
      </div>
      <div className="browser__history">
        History
        <ol aria-label="History">
          {entries.map(({ key }, position) => (
            <li key={key} aria-current={position === index}>
              {paths[position]}
            </li>
          ))}
        </ol>
      </div>
    </div>
  );
}

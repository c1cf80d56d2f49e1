import {
  useEffect,
  useRef,
  useState,
  type ComponentType,
} from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { framePage } from './frame-page';

// "data:," is no image, so onerror fires with no request.
const REVIEW = `Lovely <b>mug</b>!<img src="data:,"
  onerror="this.replaceWith(' My script ran here.')">`;

interface Props {
  review: ComponentType<{ html: string }>;
}

/** Shows a review in a frame that cannot touch this page. */
export function Sandbox({ review: Review }: Props) {
  const frameRef = useRef<HTMLIFrameElement>(null);
  const [page, setPage] = useState('');

  useEffect(() => {
    function logReport({ source, origin, data }: MessageEvent) {
      const frame = frameRef.current;
      if (!frame || source !== frame.contentWindow) return;
      console.log(`Frame (origin ${origin}) holds:`, data);
    }
    window.addEventListener('message', logReport);
    return () => window.removeEventListener('message', logReport);
  }, []);

  function publish() {
    const html = renderToStaticMarkup(<Review html={REVIEW} />);
    setPage(framePage(html));
  }

  return (
    <div className="card">
      <h3>A stranger wrote</h3>
      <pre>{REVIEW}</pre>
      <button onClick={publish}>Publish</button>
      {page && (
        <iframe
          ref={frameRef}
          title="Published review"
          // No allow-same-origin: the frame is a stranger to us.
          sandbox="allow-scripts"
          srcDoc={page}
          style={{
            width: '100%',
            height: 64,
            boxSizing: 'border-box',
            border: '1px dashed var(--border-strong)',
          }}
        />
      )}
    </div>
  );
}

import { globSync } from 'node:fs';
import { API_URL } from '@/lib/api';

/** `app/blog/[id]/page.tsx` is served at `/blog/1`. */
function toPath(file: string): string {
  return file
    .replaceAll('\\', '/')
    .replace(/^(app|pages)|(\/page|\/index)?\.tsx$/g, '')
    .replace(/\/\(.+?\)/g, '')
    .replace(/\[.+?\]/g, '1');
}

export default function HomePage() {
  const paths = globSync(['app/*/**/page.tsx', 'pages/*/**/*.tsx'])
    .map(toPath)
    .toSorted();
  return (
    <>
      <h1>The pages of the Next.js lessons</h1>
      <p>
        Edit or break their data at <a href={API_URL}>the origin</a>
        .
      </p>
      <ul>
        {paths.map((path) => (
          <li key={path}>
            {/* Not Link: a prefetch would be the first visit. */}
            <a href={path}>{path}</a>
          </li>
        ))}
      </ul>
    </>
  );
}

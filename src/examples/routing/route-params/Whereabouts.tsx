import {
  createMemoryRouter,
  Link,
  useLocation,
} from 'react-router';
import { Browser } from '../browser/Browser';

const router = createMemoryRouter([
  { path: '*', element: <Page /> },
]);

function Page() {
  const { pathname, search, hash, state } = useLocation();
  const parts = Object.entries({ pathname, search, hash, state });

  return (
    <>
      <nav>
        <Link to="/dal?serves=4#method" state={{ from: 'offers' }}>
          Dal for four
        </Link>
        <Link to="/salad">Salad</Link>
      </nav>
      <table>
        <tbody>
          {parts.map(([name, value]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>
                <code>{JSON.stringify(value)}</code>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

export function Whereabouts() {
  return <Browser router={router} />;
}

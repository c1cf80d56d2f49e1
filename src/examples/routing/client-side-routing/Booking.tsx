import { createMemoryRouter, useNavigate } from 'react-router';
import { Browser } from '../browser/Browser';

const router = createMemoryRouter([
  { path: '/', element: <BookTable /> },
  { path: '/booked', element: <Booked /> },
]);

function BookTable() {
  const navigate = useNavigate();

  function book() {
    console.log('Booked a table for two');
    navigate('/booked');
  }

  return (
    <>
      <h3>A table for two, tonight</h3>
      <button onClick={book}>Book it</button>
    </>
  );
}

function Booked() {
  const navigate = useNavigate();

  return (
    <>
      <h3>See you at seven</h3>
      <button onClick={() => navigate(-1)}>Done</button>
    </>
  );
}

export function Booking() {
  return <Browser router={router} />;
}

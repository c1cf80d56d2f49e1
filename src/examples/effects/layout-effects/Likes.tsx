import {
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useState,
} from 'react';

export function Likes() {
  const [likes, setLikes] = useState(0);

  // Written in the opposite order to the one they run in.
  useEffect(() => {
    console.log('passive setup', likes);
    return () => console.log('passive cleanup', likes);
  }, [likes]);

  useLayoutEffect(() => {
    console.log('layout setup', likes);
    return () => console.log('layout cleanup', likes);
  }, [likes]);

  useInsertionEffect(() => {
    console.log('insertion setup', likes);
    return () => console.log('insertion cleanup', likes);
  }, [likes]);

  return (
    <button onClick={() => setLikes(likes + 1)}>
      Like ({likes})
    </button>
  );
}

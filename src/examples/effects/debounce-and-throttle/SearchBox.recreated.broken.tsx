import { useState } from 'react';
import { debounce } from './debounce';

const send = (text: string) => console.log('search', text);

export function SearchBox({ wait }: { wait: number }) {
  const [text, setText] = useState('');
  const search = debounce(send, wait);

  return (
    <label>
      Search
      <input
        value={text}
        onChange={(event) => {
          setText(event.target.value);
          search(event.target.value);
        }}
      />
    </label>
  );
}

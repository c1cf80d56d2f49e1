import { useState } from 'react';

const FILES = ['Invoice May', 'Invoice June', 'Menu', 'Rota'];

function search(files: string[], query: string) {
  const wanted = query.trim().toLowerCase();
  return files.filter((file) =>
    file.toLowerCase().includes(wanted),
  );
}

export function Files() {
  const [files, setFiles] = useState(FILES);
  const [query, setQuery] = useState('');
  const [matches, setMatches] = useState(FILES);

  function remove(file: string) {
    setFiles(files.filter((each) => each !== file));
  }

  return (
    <div className="card">
      <label>
        Search
        <input
          value={query}
          onChange={(event) => {
            setQuery(event.target.value);
            setMatches(search(files, event.target.value));
          }}
        />
      </label>
      <ul>
        {matches.map((file) => (
          <li key={file} className="row">
            <button
              aria-label={`Delete ${file}`}
              onClick={() => remove(file)}
            >
              Delete
            </button>
            {file}
          </li>
        ))}
      </ul>
    </div>
  );
}

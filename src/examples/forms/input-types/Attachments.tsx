import { useState, type ChangeEvent } from 'react';

export function Attachments() {
  const [files, setFiles] = useState<File[]>([]);

  function attach(event: ChangeEvent<HTMLInputElement>) {
    setFiles([...files, ...(event.target.files ?? [])]);
    // Emptied, so that picking the same file is a change again.
    event.target.value = '';
  }

  return (
    <div className="card">
      <label>
        Attach files
        <input type="file" multiple onChange={attach} />
      </label>
      {files.map((file, index) => (
        <p key={index}>
          {file.name}{' '}
          <span className="badge">{file.size} bytes</span>
        </p>
      ))}
      <button onClick={() => setFiles([])}>Remove all</button>
    </div>
  );
}

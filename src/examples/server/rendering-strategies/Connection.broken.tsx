function Status() {
  return (
    <p>You are {window.navigator.onLine ? 'online' : 'offline'}.</p>
  );
}

export function Connection() {
  return (
    <div className="stack">
      <h3>Connection</h3>
      <Status />
    </div>
  );
}

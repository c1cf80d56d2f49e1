function download(format: string) {
  console.log(`Downloading ${format}`);
}

export function Report() {
  return (
    <div className="card">
      <h3>Sales report</h3>
      <button onClick={() => download('PDF')}>Download</button>
    </div>
  );
}

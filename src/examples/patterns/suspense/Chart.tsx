const LOAVES = { Friday: 34, Saturday: 58, Sunday: 21 };

// lazy() renders the module's default export.
export default function Chart() {
  return (
    <div className="card">
      <h3>Loaves sold</h3>
      {Object.entries(LOAVES).map(([day, count]) => (
        <label key={day}>
          {day}
          <meter value={count} max={60} />
        </label>
      ))}
    </div>
  );
}

export function Hours() {
  return (
    <div className="card">
      <h3>Opening hours</h3>
      {/* Ask Maya about Sundays */}
      <p>Monday to Saturday, 9 to 5</p>
    </div>
  );
}

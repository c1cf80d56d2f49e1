export function Player() {
  return (
    <div
      className="card"
      onClickCapture={() => console.log('card, capturing')}
      onClick={() => console.log('card')}
    >
      <h3>Morning playlist</h3>
      <div className="row" onClick={() => console.log('row')}>
        <button onClick={() => console.log('button')}>Play</button>
        <span className="muted">12 songs</span>
      </div>
    </div>
  );
}

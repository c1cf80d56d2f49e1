import './Price.module.css';

export function Price() {
  return (
    <div className="card">
      <h3>Stoneware mug</h3>
      <p className="price">€18</p>
    </div>
  );
}

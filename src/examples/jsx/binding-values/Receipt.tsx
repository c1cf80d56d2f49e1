function Total(props: { price: number; delivery: number }) {
  return <p>Total: £{props.price + props.delivery}</p>;
}

export function Receipt() {
  return (
    <div className="card">
      <h3>A £12 mug, and £3 delivery</h3>
      <Total price={12} delivery={3} />
    </div>
  );
}

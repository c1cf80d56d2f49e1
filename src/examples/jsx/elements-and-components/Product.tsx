export function Price({ amount }: { amount: number }) {
  return <p className="badge">£{amount}</p>;
}

export function Product() {
  return (
    <div className="card">
      <h3>Stoneware mug</h3>
      <Price amount={12} />
    </div>
  );
}

export function price({ amount }: { amount: number }) {
  return <p className="badge">£{amount}</p>;
}

export function Product() {
  return (
    <div className="card">
      <h3>Stoneware mug</h3>
      {/* @ts-expect-error -- there is no such HTML tag */}
      <price amount={12} />
    </div>
  );
}

import Link from 'next/link';

export default function ShopPage() {
  return (
    <div className="card">
      <h1>Shop</h1>
      <Link href="/server-side-props/order">Your order</Link>
    </div>
  );
}

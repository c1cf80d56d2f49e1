import { connection } from 'next/server';
import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';

export default async function CouponPage() {
  await connection();
  const coupon = await getJson('/coupons/3', {
    cache: 'force-cache',
    next: { tags: ['coupons'] },
  });
  return <ItemCard item={coupon} />;
}

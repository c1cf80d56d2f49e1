import { ItemCard } from '@/components/ItemCard';
import { getBand } from './band';

async function Footer() {
  const band = await getBand('footer');
  return <p>Thank you for listening to {band.title}.</p>;
}

export default async function BandPage() {
  const band = await getBand('page');
  return (
    <>
      <ItemCard item={band} />
      <Footer />
    </>
  );
}

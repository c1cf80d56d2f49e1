import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';
import { findStorm } from '../../find-storm';

interface Props {
  params: Promise<{ id: string }>;
}

async function Forecast() {
  return <ItemCard item={await getJson('/forecasts/1')} />;
}

export default async function StormPage({ params }: Props) {
  const storm = await findStorm((await params).id);
  return (
    <>
      <h1>{storm.title}</h1>
      <Forecast />
    </>
  );
}

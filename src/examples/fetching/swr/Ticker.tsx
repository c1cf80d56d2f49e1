import useSWR from 'swr';
import { getJson } from '../shared/api';
import { Failure } from '../shared/Failure';
import { PriceCard } from '../shared/PriceCard';
import type { Price } from '../shared/types';

export function Ticker({ every }: { every?: number }) {
  const { data, error, isValidating, mutate } = useSWR(
    '/api/price',
    getJson<Price>,
    { refreshInterval: every },
  );

  return (
    <>
      <PriceCard
        price={data}
        status={isValidating ? 'Refreshing' : 'Idle'}
      />
      {error && <Failure error={error} onRetry={mutate} />}
    </>
  );
}

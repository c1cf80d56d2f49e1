import { memo, useState } from 'react';

const CELSIUS = { Oslo: 4, Lima: 22 };
type City = keyof typeof CELSIUS;

const Forecast = memo(function Forecast({ city }: { city: City }) {
  return (
    <p className="card">
      {city}: {CELSIUS[city]} °C
    </p>
  );
});

export function Weather() {
  const [city, setCity] = useState<City>('Oslo');

  return (
    <>
      <div className="columns">
        <Forecast key="home" city="Oslo" />
        <Forecast key="chosen" city={city} />
      </div>
      <button
        onClick={() => setCity(city === 'Oslo' ? 'Lima' : 'Oslo')}
      >
        Switch city
      </button>
    </>
  );
}

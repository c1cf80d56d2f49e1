import { useContext } from 'react';
import {
  LanguageContext,
  LanguageProvider,
  LanguageSwitch,
} from './Language';

const TITLE = { en: 'Map museum', es: 'Museo de mapas' };
const HOURS = { en: 'Open every day', es: 'Abierto a diario' };

export function Museum() {
  const { language } = useContext(LanguageContext);

  return (
    <div className="card">
      <LanguageProvider>
        <h3 lang={language}>{TITLE[language]}</h3>
        <LanguageSwitch />
      </LanguageProvider>
      <LanguageProvider>
        <Hours />
      </LanguageProvider>
    </div>
  );
}

function Hours() {
  const { language } = useContext(LanguageContext);
  return <p lang={language}>{HOURS[language]}</p>;
}

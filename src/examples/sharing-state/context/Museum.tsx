import { useContext } from 'react';
import {
  LanguageContext,
  LanguageProvider,
  LanguageSwitch,
} from './Language';

const TITLE = { en: 'Map museum', es: 'Museo de mapas' };
const HOURS = { en: 'Open every day', es: 'Abierto a diario' };

export function Museum() {
  return (
    <div className="card">
      <LanguageProvider>
        <Title />
        <LanguageSwitch />
        <Hours />
      </LanguageProvider>
    </div>
  );
}

function Title() {
  const { language } = useContext(LanguageContext);
  return <h3 lang={language}>{TITLE[language]}</h3>;
}

function Hours() {
  const { language } = useContext(LanguageContext);
  return <p lang={language}>{HOURS[language]}</p>;
}

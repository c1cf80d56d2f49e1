import {
  createContext,
  useContext,
  useMemo,
  useState,
  type ReactNode,
} from 'react';

type Language = 'en' | 'es';

interface LanguageValue {
  language: Language;
  setLanguage: (language: Language) => void;
}

export const LanguageContext = createContext<LanguageValue>({
  language: 'en',
  setLanguage: () => {},
});

export function LanguageProvider(props: { children: ReactNode }) {
  const [language, setLanguage] = useState<Language>('en');
  const value = useMemo(
    () => ({ language, setLanguage }),
    [language],
  );

  return (
    <LanguageContext value={value}>
      {props.children}
    </LanguageContext>
  );
}

export function LanguageSwitch() {
  const { language, setLanguage } = useContext(LanguageContext);

  return (
    <label>
      Language
      <select
        value={language}
        onChange={(event) =>
          setLanguage(event.target.value as Language)
        }
      >
        <option value="en">English</option>
        <option value="es">Español</option>
      </select>
    </label>
  );
}

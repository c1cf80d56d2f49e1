import { createContext } from 'react';

export type Currency = 'USD' | 'EUR' | 'GBP';

export const CurrencyContext = createContext<Currency>('USD');

import type { Currency } from './currency';

const CURRENCIES: Currency[] = ['USD', 'EUR', 'GBP'];

interface CurrencyPickerProps {
  value: Currency;
  onChange: (currency: Currency) => void;
}

export function CurrencyPicker({
  value,
  onChange,
}: CurrencyPickerProps) {
  return (
    <div className="row" role="group" aria-label="Currency">
      {CURRENCIES.map((currency) => (
        <button
          key={currency}
          aria-pressed={currency === value}
          onClick={() => onChange(currency)}
        >
          {currency}
        </button>
      ))}
    </div>
  );
}

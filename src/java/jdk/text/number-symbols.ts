import { JChar } from '../../values/boxes';
import { required } from '../lang/arguments';
import { Currency } from './currency';
import { Locale } from './locale';

const separatorsByTag = new Map<string, { point: string; group: string }>();

export function separatorsOf(locale: Locale | null): { point: string; group: string } {
  if (!locale || (['', 'US'].includes(locale.country) && ['', 'en'].includes(locale.language)))
    return { point: '.', group: ',' };
  const tag = locale.intlTag;
  if (!separatorsByTag.has(tag)) {
    const parts = new Intl.NumberFormat(tag, { numberingSystem: 'latn' }).formatToParts(1234567.5);
    const part = (type: string) => parts.find((each) => each.type === type)!.value;
    separatorsByTag.set(tag, { point: part('decimal'), group: part('group') });
  }
  return separatorsByTag.get(tag)!;
}

export function grouped(digits: string, separator: string, size = 3): string {
  const groups: string[] = [];
  for (let end = digits.length; end > 0; end -= size)
    groups.unshift(digits.slice(Math.max(0, end - size), end));
  return groups.join(separator);
}

/** Java's getters and setters reach these fields by their names. */
export class DecimalFormatSymbols {
  static readonly javaName: string = 'java.text.DecimalFormatSymbols';
  decimalSeparator: JChar;
  groupingSeparator: JChar;
  monetaryDecimalSeparator: JChar;
  monetaryGroupingSeparator: JChar;
  minusSign = new JChar('-');
  percent = new JChar('%');
  perMill = new JChar('‰');
  exponentSeparator = 'E';
  infinity = '∞';
  naN = 'NaN';
  private chosenCurrency: Currency | undefined;
  private chosenSymbol: string | undefined;

  constructor(readonly locale = Locale.getDefault()) {
    const { point, group } = separatorsOf(required(locale));
    this.decimalSeparator = this.monetaryDecimalSeparator = new JChar(point);
    this.groupingSeparator = this.monetaryGroupingSeparator = new JChar(group);
  }

  static getInstance(locale?: Locale): DecimalFormatSymbols {
    return new DecimalFormatSymbols(locale);
  }

  getZeroDigit(): JChar {
    return new JChar('0');
  }

  getCurrency(): Currency {
    return (
      this.chosenCurrency ?? Currency.getInstance(this.locale.country === '' ? 'XXX' : this.locale)
    );
  }

  setCurrency(currency: Currency): void {
    this.chosenCurrency = required(currency);
    this.chosenSymbol = undefined;
  }

  getCurrencySymbol(): string {
    const currency = this.getCurrency();
    return (
      this.chosenSymbol ?? (currency.currencyCode === 'XXX' ? '¤' : currency.getSymbol(this.locale))
    );
  }

  setCurrencySymbol(symbol: string): void {
    this.chosenSymbol = symbol;
  }

  getInternationalCurrencySymbol(): string {
    return this.getCurrency().currencyCode;
  }

  clone(): DecimalFormatSymbols {
    return Object.assign(new DecimalFormatSymbols(this.locale), this);
  }
}

import { IllegalArgumentException } from '../../../reflect/exceptions';
import { perRun } from '../../../reflect/runtime';
import { unsupported } from '../../values/objects';
import { required } from '../lang/arguments';
import { Locale } from './locale';

const EURO_COUNTRIES =
  'AD AT BE CY DE EE ES FI FR GR HR IE IT LT LU LV MC ME MT NL PT SI SK SM VA'.split(' ');
/** ISO 4217's numbers for the most used currencies. A code starts with its country's. */
const NUMBERS = new Map(
  Object.entries({
    AED: 784,
    ARS: 32,
    AUD: 36,
    BRL: 986,
    CAD: 124,
    CHF: 756,
    CLP: 152,
    CNY: 156,
    COP: 170,
    CZK: 203,
    DKK: 208,
    EGP: 818,
    EUR: 978,
    GBP: 826,
    HKD: 344,
    HUF: 348,
    IDR: 360,
    ILS: 376,
    INR: 356,
    JPY: 392,
    KRW: 410,
    MXN: 484,
    MYR: 458,
    NGN: 566,
    NOK: 578,
    NZD: 554,
    PHP: 608,
    PKR: 586,
    PLN: 985,
    RON: 946,
    RUB: 643,
    SAR: 682,
    SEK: 752,
    SGD: 702,
    THB: 764,
    TRY: 949,
    TWD: 901,
    UAH: 980,
    USD: 840,
    VND: 704,
    XXX: 999,
    ZAR: 710,
  }),
);
/** Intl shows these as they are used, with no minor unit, though ISO 4217 gives them one. */
const WITH_UNUSED_CENTS = /^(AFN|ALL|COP|HUF|IDR|IRR|LAK|LBP|MMK|PKR|RSD|SOS|SYP|YER)$/;

const instances = perRun(() => new Map<string, Currency>());

export class Currency {
  static readonly javaName: string = 'java.util.Currency';

  private constructor(readonly currencyCode: string) {}

  static getInstance(source: string | Locale): Currency {
    const code = typeof source === 'string' ? source : codeOf(required(source).country);
    if (!NUMBERS.has(code) && !Intl.supportedValuesOf('currency').includes(code))
      throw new IllegalArgumentException();
    if (!instances().has(code)) instances().set(code, new Currency(code));
    return instances().get(code)!;
  }

  getSymbol(locale = Locale.getDefault()): string {
    const parts = this.formatIn(locale.intlTag).formatToParts(1);
    return parts.find((part) => part.type === 'currency')!.value;
  }

  getDisplayName(locale = Locale.getDefault()): string {
    return new Intl.DisplayNames(locale.intlTag, { type: 'currency' }).of(this.currencyCode)!;
  }

  getDefaultFractionDigits(): number {
    if (this.currencyCode === 'XXX') return -1;
    if (WITH_UNUSED_CENTS.test(this.currencyCode)) return 2;
    return this.formatIn('en').resolvedOptions().maximumFractionDigits!;
  }

  getNumericCode(): number {
    const number = NUMBERS.get(this.currencyCode);
    if (number === undefined) throw unsupported(`the numeric code of ${this.currencyCode}`);
    return number;
  }

  getNumericCodeAsString(): string {
    return String(this.getNumericCode()).padStart(3, '0');
  }

  toString(): string {
    return this.currencyCode;
  }

  private formatIn(tag: string): Intl.NumberFormat {
    return new Intl.NumberFormat(tag, { style: 'currency', currency: this.currencyCode });
  }
}

function codeOf(country: string): string {
  if (country.length !== 2) throw new IllegalArgumentException();
  if (EURO_COUNTRIES.includes(country)) return 'EUR';
  const code = [...NUMBERS.keys()].find((each) => each.startsWith(country));
  if (code === undefined) throw unsupported(`the currency of the country ${country}`);
  return code;
}

import type { Value } from '../../../reflect/members';
import { perRun, runtime } from '../../../reflect/runtime';
import { type Adapters, methods, statics } from '../../values/bind';
import { hashOf } from '../../values/objects';
import { required } from '../lang/arguments';

const CONSTANTS = {
  ROOT: '',
  ENGLISH: 'en',
  FRENCH: 'fr',
  GERMAN: 'de',
  ITALIAN: 'it',
  JAPANESE: 'ja',
  KOREAN: 'ko',
  CHINESE: 'zh',
  SIMPLIFIED_CHINESE: 'zh_CN',
  TRADITIONAL_CHINESE: 'zh_TW',
  FRANCE: 'fr_FR',
  GERMANY: 'de_DE',
  ITALY: 'it_IT',
  JAPAN: 'ja_JP',
  KOREA: 'ko_KR',
  UK: 'en_GB',
  US: 'en_US',
  CANADA: 'en_CA',
  CANADA_FRENCH: 'fr_CA',
  CHINA: 'zh_CN',
  PRC: 'zh_CN',
  TAIWAN: 'zh_TW',
};

const TAG =
  /^([a-z]{2,8})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*)(?:-|$)/i;

export class Locale {
  static readonly javaName: string = 'java.util.Locale';
  readonly language: string;
  readonly country: string;

  constructor(
    language: string,
    country = '',
    readonly variant = '',
    readonly script = '',
  ) {
    this.language = required(language).toLowerCase();
    this.country = required(country).toUpperCase();
  }

  static of(language: string, country?: string, variant?: string): Locale {
    return shared(new Locale(language, country, variant));
  }

  static forLanguageTag(tag: string): Locale {
    const [, language = '', script = '', country = '', variant = ''] =
      TAG.exec(required(tag)) ?? [];
    const titled = script.slice(0, 1).toUpperCase() + script.slice(1).toLowerCase();
    return shared(
      new Locale(
        language === 'und' ? '' : language,
        country,
        variant.slice(1).replaceAll('-', '_'),
        titled,
      ),
    );
  }

  static getDefault(): Locale {
    return state().current;
  }

  /** The locale may come after a category. */
  static setDefault(...args: Locale[]): void {
    state().current = required(args.at(-1), "Can't set default locale to NULL");
  }

  /** A tag that `Intl` takes, and that never falls back on the machine's own language. */
  get intlTag(): string {
    const country = /^([A-Z]{2}|\d{3})$/.test(this.country) ? `-${this.country}` : '';
    const tag = /^[a-z]{2,3}$/.test(this.language) ? this.language + country : 'en';
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0 ? tag : 'en';
  }

  toLanguageTag(): string {
    return [this.language || 'und', this.script, this.country, ...this.variant.split('_')]
      .filter(Boolean)
      .join('-');
  }

  getDisplayLanguage(reader = Locale.getDefault()): string {
    return displayName(reader, 'language', this.language);
  }

  getDisplayCountry(reader = Locale.getDefault()): string {
    return displayName(reader, 'region', this.country);
  }

  getDisplayVariant(): string {
    return this.variant;
  }

  getDisplayName(reader = Locale.getDefault()): string {
    const [first = '', ...rest] = [
      this.getDisplayLanguage(reader),
      displayName(reader, 'script', this.script),
      this.getDisplayCountry(reader),
      this.variant,
    ].filter(Boolean);
    return rest.length > 0 ? `${first} (${rest.join(', ')})` : first;
  }

  stripExtensions(): this {
    return this;
  }

  equals(other: Value): boolean {
    return other instanceof Locale && other.toString() === this.toString();
  }

  hashCode(): number {
    return [this.language, this.script, this.country, this.variant].reduce(
      (hash, part) => (Math.imul(hash, 31) + hashOf(part)) | 0,
      0,
    );
  }

  toString(): string {
    if (this.language === '' && this.country === '') return '';
    const rest = [this.variant, this.script && `#${this.script}`].filter(Boolean);
    return [
      this.language,
      ...(this.country || rest.length > 0 ? [this.country] : []),
      ...rest,
    ].join('_');
  }
}

function displayName(reader: Locale, type: Intl.DisplayNamesType, code: string): string {
  if (!(type === 'region' ? /^([A-Z]{2}|\d{3})$/ : /^[a-z]{2,4}$/i).test(code)) return code;
  if (type === 'language' && code.length > 3) return code;
  return new Intl.DisplayNames(reader.intlTag, { type }).of(code) ?? code;
}

const instances = perRun(() => new Map<string, Locale>());

/** So that `==` holds between a constant and a locale from a factory method, as in Java. */
function shared(locale: Locale): Locale {
  const key = locale.toString();
  if (!instances().has(key)) instances().set(key, locale);
  return instances().get(key)!;
}

const state = perRun(() => {
  const properties = runtime().systemProperties;
  return {
    current: Locale.of(properties.get('user.language') ?? 'en', properties.get('user.country')),
  };
});

export const adapters: Adapters = {
  'java.util.Locale': statics(
    Object.fromEntries(
      Object.entries(CONSTANTS).map(([name, text]) => [
        `#${name}`,
        () => Locale.of(text.slice(0, 2), text.slice(3)),
      ]),
    ),
  ),
  'java.lang.String': methods<string>({
    'toUpperCase(java.util.Locale)': (text, locale: Locale) =>
      text.toLocaleUpperCase(required(locale).intlTag),
    'toLowerCase(java.util.Locale)': (text, locale: Locale) =>
      text.toLocaleLowerCase(required(locale).intlTag),
  }),
};

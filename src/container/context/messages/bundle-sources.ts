import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { type ProgramFile, runtime } from '../../../reflect/runtime';
import { classOf } from '../../../reflect/values';
import { EngineLimit } from '../../../trace/limit';
import { tracer } from '../../../trace/tracer';
import { log } from '../../factory/log';
import { classPathFile, isProgramComplete } from '../../io/files';
import { fileNameOf } from '../../io/paths';
import { LocatedProperties } from '../../io/properties';
import { DefaultResourceLoader, type ResourceLoader } from '../../io/resource-loader';
import { openResource } from '../../io/resources';
import { bundleChain, localeSuffixes } from './bundle-names';
import { defaultLocale } from './resolvable';
import { AbstractMessageSource } from './sources';

const SUPPORT = 'org.springframework.context.support.';
const LATIN_1 = 'ISO-8859-1';

type Messages = ReadonlyMap<string, string>;

/** Files are taken to be saved as UTF-8, so read as Latin-1 they are garbled here as they are there. */
function messagesIn({ path, text }: ProgramFile, encoding: string): Messages {
  const isGarbled = /^(ISO.?8859.?1|latin1)$/i.test(encoding);
  const bytes = () =>
    Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte));
  return new LocatedProperties().load({ path, text: isGarbled ? bytes().join('') : text }).values;
}

/** Messages from properties files, a family of them for each basename. */
export abstract class AbstractResourceBasedMessageSource extends AbstractMessageSource {
  static override readonly javaName: string = `${SUPPORT}AbstractResourceBasedMessageSource`;
  readonly basenameSet = new Set<string>();
  defaultEncoding: string | null = null;
  fallbackToSystemLocale = true;
  /** Files do not change during a run, so it changes nothing. */
  cacheMillis = -1n;
  private fallbackLocale: Value = null;
  private readonly loaded = new Map<string, Messages[]>();

  /** The most specific first. */
  protected abstract loadFamily(basename: string, locale: Value): Messages[];

  setBasename(basename: string): void {
    this.setBasenames([basename]);
  }

  setBasenames(basenames: readonly string[] | null): void {
    this.basenameSet.clear();
    this.addBasenames(basenames);
  }

  addBasenames(basenames: readonly string[] | null): void {
    for (const basename of basenames ?? []) {
      if (!basename?.trim()) throw new IllegalArgumentException('Basename must not be empty');
      this.basenameSet.add(basename.trim());
    }
  }

  setDefaultCharset(charset: Value): void {
    this.defaultEncoding = charset == null ? null : runtime().show(charset);
  }

  setCacheSeconds(seconds: number): void {
    this.cacheMillis = BigInt(seconds) * 1000n;
  }

  setDefaultLocale(locale: Value): void {
    this.fallbackLocale = locale;
  }

  getDefaultLocale(): Value {
    return this.fallbackLocale ?? (this.fallbackToSystemLocale ? defaultLocale() : null);
  }

  clearCache(): void {
    this.loaded.clear();
  }

  override resolveCodeWithoutArguments(code: string, locale: Value): string | null {
    return this.textOf(code, locale);
  }

  resolveCode(code: string, locale: Value): Value {
    const text = this.textOf(code, locale);
    return text === null ? null : this.createMessageFormat(text, locale);
  }

  override toString(): string {
    return `${classOf(this).name}: basenames=[${[...this.basenameSet].join(', ')}]`;
  }

  private textOf(code: string, locale: Value): string | null {
    for (const basename of this.basenameSet) {
      const key = `${runtime().show(locale)} ${basename}`;
      if (!this.loaded.has(key)) this.loaded.set(key, this.loadFamily(basename, locale));
      const found = this.loaded.get(key)!.find((messages) => messages.has(code));
      if (found) return found.get(code)!;
    }
    const unseen = [...this.basenameSet].find(isLeftOut);
    if (unseen === undefined) return null;
    const message = `The messages of '${unseen}' were not given. They are assumed to exist, and each is shown as its code.`;
    tracer().assume({ kind: 'file', subject: `messages ${unseen}`, message });
    return code;
  }
}

/** A paste often leaves out its messages. */
function isLeftOut(basename: string): boolean {
  const stem = basename.split(/[:/.]/).at(-1)!;
  return (
    !isProgramComplete() &&
    ![...runtime().files.keys()].some((name) => fileNameOf(name).startsWith(stem))
  );
}

export class ResourceBundleMessageSource extends AbstractResourceBasedMessageSource {
  static override readonly javaName: string = `${SUPPORT}ResourceBundleMessageSource`;
  override defaultEncoding: string | null = LATIN_1;
  bundleClassLoader: Value = null;

  setBeanClassLoader(loader: Value): void {
    this.bundleClassLoader ??= loader;
  }

  protected loadFamily(basename: string, locale: Value): Messages[] {
    const family = bundleChain(locale, this.getDefaultLocale(), (suffix) => {
      const file = classPathFile(`${basename.replaceAll('.', '/')}${suffix}.properties`);
      return file && messagesIn(file, this.defaultEncoding ?? 'UTF-8');
    });
    if (family.length === 0) {
      const why = `Can't find bundle for base name ${basename}, locale ${runtime().show(locale)}`;
      log('WARNING', `ResourceBundle [${basename}] not found for MessageSource: ${why}`);
    }
    return family;
  }
}

/** Its basenames are resource locations, and the fallback locale's files always count. */
export class ReloadableResourceBundleMessageSource extends AbstractResourceBasedMessageSource {
  static override readonly javaName: string = `${SUPPORT}ReloadableResourceBundleMessageSource`;
  fileExtensions = ['.properties', '.xml'];
  fileEncodings: Map<string, string> | null = null;
  concurrentRefresh = true;
  private loader: ResourceLoader = new DefaultResourceLoader();

  setResourceLoader(loader: ResourceLoader | null): void {
    this.loader = loader ?? new DefaultResourceLoader();
  }

  clearCacheIncludingAncestors(): void {
    this.clearCache();
    const parent = this.parentMessageSource;
    if (parent instanceof ReloadableResourceBundleMessageSource)
      parent.clearCacheIncludingAncestors();
  }

  calculateAllFilenames(basename: string, locale: Value): string[] {
    const locales = [locale, this.getDefaultLocale()].filter((each) => each != null);
    return [
      ...new Set(locales.flatMap((each) => this.calculateFilenamesForLocale(basename, each))),
      basename,
    ];
  }

  calculateFilenamesForLocale(basename: string, locale: Value): string[] {
    return localeSuffixes(locale).map((suffix) => basename + suffix);
  }

  protected loadFamily(basename: string, locale: Value): Messages[] {
    return this.calculateAllFilenames(basename, locale).flatMap((name) => {
      const resource = this.fileExtensions
        .map((each) => this.loader.getResource(name + each))
        .find((each) => each.exists());
      if (!resource) return [];
      const file = openResource(resource);
      if (file.path.endsWith('.xml'))
        throw new EngineLimit('Beanscope does not read messages from XML files.', {
          file: file.path,
          line: 1,
        });
      return messagesIn(file, this.fileEncodings?.get(name) ?? this.defaultEncoding ?? LATIN_1);
    });
  }
}

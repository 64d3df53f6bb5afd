import { bundleChain } from '../../../container/context/messages/bundle-names';
import { classPathFile } from '../../../container/io/files';
import { callStatic } from '../../../container/io/jdk';
import { LocatedProperties } from '../../../container/io/properties';
import { ClassCastException, RuntimeException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { perRun, runtime } from '../../../reflect/runtime';
import { classOf, collectionOf, elementsOf, entriesOf, mapOf } from '../../../reflect/values';
import { required } from '../lang/arguments';
import { Locale } from '../text/locale';
import { callJava } from '../../values/objects';

export class MissingResourceException extends RuntimeException {
  static override readonly javaName: string = 'java.util.MissingResourceException';

  constructor(
    message: string,
    readonly className: string,
    readonly key: string,
  ) {
    super(message);
  }
}

/** By base name and suffix. Null where there is no such bundle. */
const loaded = perRun(() => new Map<string, ResourceBundle | null>());

export abstract class ResourceBundle {
  static readonly javaName: string = 'java.util.ResourceBundle';
  parent: ResourceBundle | null = null;
  locale: Locale | null = null;
  baseBundleName: string | null = null;

  /** After the name may come a locale, and a class loader or a control, which change nothing. */
  static getBundle(name: string, ...rest: Value[]): ResourceBundle {
    const locale = rest.find((each) => each instanceof Locale) ?? Locale.getDefault();
    const chain = bundleChain(locale, Locale.getDefault(), (suffix) => {
      const key = required(name) + suffix;
      if (!loaded().has(key)) loaded().set(key, load(name, suffix));
      return loaded().get(key) ?? undefined;
    });
    for (const [index, bundle] of chain.entries()) bundle.parent = chain[index + 1] ?? null;
    if (chain[0]) return chain[0];
    const message = `Can't find bundle for base name ${name}, locale ${locale.toString()}`;
    throw new MissingResourceException(message, `${name}_${locale.toString()}`, '');
  }

  static clearCache(): void {
    loaded().clear();
  }

  abstract handleGetObject(key: string): Value;

  getObject(key: string): Value {
    const value = this.lookUp(required(key));
    if (value != null) return value;
    const { name } = classOf(this);
    throw new MissingResourceException(
      `Can't find resource for bundle ${name}, key ${key}`,
      name,
      key,
    );
  }

  getString(key: string): string {
    const value = this.getObject(key);
    if (typeof value === 'string') return value;
    throw new ClassCastException(
      `${classOf(value).toString()} cannot be cast to class java.lang.String`,
    );
  }

  getStringArray(key: string): Value {
    return this.getObject(key);
  }

  containsKey(key: string): boolean {
    return this.lookUp(required(key)) != null;
  }

  keySet(): Value {
    const inherited = this.parent ? elementsOf(this.parent.keySet())! : [];
    return collectionOf('java.util.HashSet', [...this.ownKeys(), ...inherited]);
  }

  protected ownKeys(): Value[] {
    return keysOf(this).filter((key) => this.handleGetObject(key as string) != null);
  }

  private lookUp(key: string): Value {
    return this.handleGetObject(key) ?? this.parent?.lookUp(key);
  }
}

/** A bundle that holds its entries in a map. */
abstract class MapBundle extends ResourceBundle {
  #entries: Value;

  protected abstract readEntries(): Iterable<readonly [Value, Value]>;

  handleGetObject(key: string): Value {
    return callJava(this.entries(), 'get', key);
  }

  getKeys(): Value {
    const keys = new Set([...this.ownKeys(), ...(this.parent ? keysOf(this.parent) : [])]);
    return callStatic('java.util.Collections', 'enumeration(Collection)', [...keys]);
  }

  protected override ownKeys(): Value[] {
    return elementsOf(callJava(this.entries(), 'keySet'))!;
  }

  private entries(): Value {
    return (this.#entries ??= mapOf('java.util.HashMap', this.readEntries()));
  }
}

export class PropertyResourceBundle extends MapBundle {
  static override readonly javaName: string = 'java.util.PropertyResourceBundle';

  /** Takes text, a reader or a stream. */
  constructor(private readonly content: Value) {
    super();
  }

  protected readEntries(): Iterable<readonly [Value, Value]> {
    if (typeof this.content === 'string')
      return new LocatedProperties().load({ path: '', text: this.content }).values;
    const properties = mapOf('java.util.Properties', []);
    callJava(properties, 'load', this.content);
    return entriesOf(properties)!;
  }
}

export abstract class ListResourceBundle extends MapBundle {
  static override readonly javaName: string = 'java.util.ListResourceBundle';

  protected readEntries(): Iterable<readonly [Value, Value]> {
    return elementsOf(callJava(this, 'getContents'))!.map(
      (pair) => elementsOf(pair) as [Value, Value],
    );
  }
}

function keysOf(bundle: ResourceBundle): Value[] {
  return elementsOf(
    callStatic('java.util.Collections', 'list(Enumeration)', callJava(bundle, 'getKeys')),
  )!;
}

/** A class comes before a file of the same name. */
function load(name: string, suffix: string): ResourceBundle | null {
  const type = runtime()
    .sourceClasses()
    .find((each) => each.name === name + suffix);
  const file = classPathFile(`${name.replaceAll('.', '/')}${suffix}.properties`);
  const constructor = type?.isSubtypeOf(ResourceBundle.javaName)
    ? type.declaredConstructors.find(({ parameters }) => parameters.length === 0)
    : undefined;
  const bundle =
    (constructor?.newInstance([]) as ResourceBundle | undefined) ??
    (file && new PropertyResourceBundle(file.text));
  if (!bundle) return null;
  bundle.baseBundleName = name;
  bundle.locale = suffix
    ? Locale.forLanguageTag(suffix.slice(1).replaceAll('_', '-'))
    : Locale.of('');
  return bundle;
}

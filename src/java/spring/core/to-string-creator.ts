import { JClass } from '../../../reflect/class';
import { JMethod, type Value } from '../../../reflect/members';
import { classOf, elementsOf, entriesOf, identityHex } from '../../../reflect/values';
import { JArray } from '../../values/array';
import { type Adapters, methods, statics } from '../../values/bind';
import { stringOf, unsupported } from '../../values/objects';
import { CORE } from '../tables';

/** In Spring's default style only. */
export class ToStringCreator {
  static readonly javaName: string = `${CORE}style.ToStringCreator`;
  readonly parts: string[] = [];
  hasField = false;

  constructor(
    private readonly subject: Value,
    styler: Value = null,
  ) {
    if (styler != null) throw unsupported('a ToStringCreator with its own styler');
  }

  toString(): string {
    const { subject } = this;
    const head =
      subject instanceof JArray
        ? ` ${styled(subject)}`
        : `${shortName(classOf(subject))}@${identityHex(subject as object)}`;
    return `[${head}${this.parts.join('')}]`;
  }
}

function shortName(type: JClass): string {
  return type.typeName.replace(/.*\.|\$\$.*/g, '').replaceAll('$', '.');
}

function styled(value: Value): string {
  if (value == null) return '[null]';
  if (typeof value === 'string') return `'${value}'`;
  if (value instanceof JClass) return shortName(value);
  if (value instanceof JMethod) return `${value.name}@${shortName(value.declaringClass)}`;
  const listed = (items: string[]) => `[${items.length > 0 ? items.join(', ') : '[empty]'}]`;
  if (value instanceof JArray) {
    const { componentType, items } = value as JArray;
    const name = componentType.isPrimitive ? 'Object' : shortName(componentType);
    return `array<${name}>${listed(items.map(styled))}`;
  }
  const entries = entriesOf(value);
  if (entries) return `map${listed(entries.map((entry) => entry.map(styled).join(' -> ')))}`;
  const items = elementsOf(value);
  if (!items) return stringOf(value);
  const kind = ['List', 'Set'].find((name) => classOf(value).isSubtypeOf(`java.util.${name}`));
  return (kind?.toLowerCase() ?? 'collection') + listed(items.map(styled));
}

export const adapters: Adapters = {
  [ToStringCreator.javaName]: methods<ToStringCreator>({
    append(self, ...args: Value[]) {
      const separator = self.hasField ? ', ' : ' ';
      const field = args.length === 2 ? `${separator}${stringOf(args[0])} = ` : '';
      self.hasField ||= field !== '';
      self.parts.push(field + styled(args.at(-1)));
      return self;
    },
  }),
  [`${CORE}style.StylerUtils`]: statics({ style: styled }),
};

import { Modifier } from '../../reflect/modifiers';
import type { Expression, Statement, TypeNode } from '../syntax/ast';
import { lastSegment } from '../syntax/walk';
import type { Draft, Field } from './draft';
import type { Mark } from './marks';
import { capitalized, type Writer } from './writer';

const { PRIVATE } = Modifier;

/** How a builder's methods are written. */
export interface BuilderStyle {
  readonly access: number;
  readonly prefix: string;
  readonly self: TypeNode;
  returnSelf(write: Writer): Statement;
}

const PLURALS: [RegExp, string][] = [
  [/(c)hildren$/i, '$1hild'],
  [/(p)eople$/i, '$1erson'],
  [/(ind|vert)ices$/i, '$1ex'],
  [/(alias|status|bus|ss|x|[cs]h)es$/i, '$1'],
  [/(mov|cook)ies$/i, '$1ie'],
  [/ies$/, 'y'],
  [/s$/, ''],
];

/** One value that a builder collects, for a field or for a parameter. */
export class BuilderProperty {
  private readonly singular: Mark | undefined;
  /** The builder's field. */
  readonly slot: string;

  constructor(
    readonly field: Field,
    readonly name: string,
    /** The class that has the default's method. */
    private readonly owner: string,
  ) {
    this.singular = field.marks.get('Singular');
    this.slot = field.defaultMethod ? `${name}$value` : name;
  }

  addTo(builder: Draft, style: BuilderStyle): void {
    const { field, name, slot } = this;
    const { write } = field;
    if (this.singular) return this.addSingularTo(builder, style);
    builder.addField(write.field(PRIVATE, field.type, slot));
    if (field.defaultMethod) builder.addField(write.field(PRIVATE, 'boolean', `${name}$set`));
    builder.offer(
      write.method(
        style.access,
        style.self,
        setterName(style, name),
        [write.parameter(field.type, name)],
        [
          ...field.nullCheck(name),
          write.assign(`this.${slot}`, name),
          ...(field.defaultMethod ? [write.assign(`this.${name}$set`, write.literal(true))] : []),
          style.returnSelf(write),
        ],
      ),
    );
  }

  /** What the built object gets from the builder that `holder` names. */
  valueFrom(holder: string): Expression {
    const { write, defaultMethod } = this.field;
    const held = `${holder}.${this.slot}`;
    if (defaultMethod)
      return write.choose(
        `${holder}.${this.name}$set`,
        held,
        write.call(`${this.owner}.${defaultMethod}`),
      );
    if (!this.singular) return write.value(held);
    const [view, copy] = this.collection;
    const copied = write.choose(write.isNull(held), write.create(copy), write.create(copy, held));
    return write.call(`java.util.Collections.unmodifiable${view}`, copied);
  }

  /** Gives a builder the value that an object has, for `toBuilder()`. */
  copy(builder: string, object: string, style: BuilderStyle): Statement {
    const { write, name } = this.field;
    const value = `${object}.${name}`;
    const call = write.run(write.call(`${builder}.${setterName(style, this.name)}`, value));
    return this.singular ? write.when(write.not(write.isNull(value)), call) : call;
  }

  private get collection(): [view: string, implementation: string] {
    const { type } = this.field;
    const name = type.kind === 'named' ? lastSegment(type.name) : '';
    const kind = /(Set|Map)$/.exec(name)?.[0];
    if (!kind) return ['List', 'java.util.ArrayList'];
    return /^(Sorted|Navigable)/.test(name)
      ? [name, `java.util.Tree${kind}`]
      : [kind, `java.util.LinkedHash${kind}`];
  }

  private addSingularTo(builder: Draft, style: BuilderStyle): void {
    const { name, field } = this;
    const { write, type } = field;
    const isMap = this.collection[0].endsWith('Map');
    const [pattern, ending] = PLURALS.find(([each]) => each.test(name)) ?? [/$/, ''];
    const one = this.singular!.text('value') ?? name.replace(pattern, ending);
    const elements = (isMap ? [`${one}Key`, `${one}Value`] : [one]).map((each, index) => {
      const given = type.kind === 'named' ? type.args?.[index] : undefined;
      return write.parameter(
        (given?.kind === 'wildcard' ? given.upper : given) ?? 'java.lang.Object',
        each,
      );
    });
    const store = isMap ? 'java.util.LinkedHashMap' : 'java.util.ArrayList';
    const held = `this.${name}`;
    const adding = (method: string, ...args: string[]) => [
      write.when(write.isNull(held), write.assign(held, write.create(store))),
      write.run(write.call(`${held}.${method}`, ...args)),
      style.returnSelf(write),
    ];
    const many = write.type(
      isMap ? 'java.util.Map' : 'java.util.Collection',
      elements.map((each) => write.wildcard(each.type)),
    );
    const ifNull = this.singular!.flag('ignoreNullCollections')
      ? style.returnSelf(write)
      : write.fail('java.lang.NullPointerException', `${name} cannot be null`);
    const { access, self } = style;
    builder.addField(write.field(PRIVATE, store, name));
    builder.offer(
      write.method(
        access,
        self,
        setterName(style, one),
        elements,
        adding(isMap ? 'put' : 'add', ...elements.map((each) => each.name)),
      ),
    );
    builder.offer(
      write.method(
        access,
        self,
        setterName(style, name),
        [write.parameter(many, name)],
        [write.when(write.isNull(name), ifNull), ...adding(isMap ? 'putAll' : 'addAll', name)],
      ),
    );
    const clear = write.when(write.not(write.isNull(held)), write.run(write.call(`${held}.clear`)));
    builder.offer(
      write.method(access, self, `clear${capitalized(name)}`, [], [clear, style.returnSelf(write)]),
    );
  }
}

function setterName({ prefix }: BuilderStyle, name: string): string {
  return prefix === '' ? name : prefix + capitalized(name);
}

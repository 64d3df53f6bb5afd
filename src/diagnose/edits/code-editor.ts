import type { SourcePosition } from '../../trace/position';
import type { Alteration } from '../remedy';
import { Annotations } from './annotations';
import { type Code, type Imports, simpleNameOf } from './code';
import { JavaImports } from './java-imports';
import { LombokConstructor } from './lombok';
import { type Annotation, type Declaration, modifierOrder } from './outline';
import { CannotEdit, required } from './source';
import { flatten, spanOver, splitList, type Token } from './tokens';
import { folderOf, namespacesAround } from './typescript-imports';

type Change<Kind> = Extract<Alteration, { kind: Kind }>;

const BEAN = 'org.springframework.context.annotation.Bean';
const LAZY_INJECTION = [
  'org.springframework.context.annotation.Lazy',
  'org.springframework.beans.factory.annotation.Autowired',
];
const COMPONENT_SCAN = 'org.springframework.context.annotation.ComponentScan';
/** The attributes that list packages, the usual one first, and the one that lists classes. */
const SCANS = new Map([
  ['ComponentScan', { packages: ['value', 'basePackages'], classes: 'basePackageClasses' }],
  ['SpringBootApplication', { packages: ['scanBasePackages'], classes: 'scanBasePackageClasses' }],
]);
const ACCESS = /^(public|protected|private)$/;

/** Makes changes to one file of Java or TypeScript. */
export class CodeEditor {
  readonly annotations: Annotations;
  private readonly lombok = new Map<Declaration, LombokConstructor | undefined>();

  constructor(
    readonly code: Code,
    readonly imports: Imports,
  ) {
    this.annotations = new Annotations(code, imports);
  }

  annotate({ at, on, annotation, values }: Change<'annotate'>): void {
    const { code } = this;
    const target = code.find(at, on);
    const isParameter = on === 'point' && target?.kind === 'field';
    if (isParameter || (!target && (on === 'point' || on === 'constructor'))) {
      const type = target ? target.parent : code.find(at, 'class');
      const made = type && this.constructorOf(type);
      const injects = /\.(Autowired|Inject|Resource)$/.test(annotation);
      if (made && (!target || (made.takes(target) && !injects)))
        return made.annotate(target ?? type, annotation, values);
    }
    const found = required(target);
    // TypeScript allows no decorator on a constructor.
    const targets =
      found.kind === 'constructor' && !code.isJava ? code.inside(found, 'parameter') : [found];
    for (const each of targets) this.annotations.put(each, annotation, values);
  }

  unannotate({ at, on, annotation }: Change<'unannotate'>): void {
    const target = this.code.target(at, on);
    const owner = target.kind === 'parameter' && !this.annotations.on(target, annotation);
    this.annotations.remove(owner ? target.parent! : target, annotation);
  }

  modifiers({ at, on, add = [], remove = [] }: Change<'modifiers'>): void {
    const { source, isJava } = this.code;
    const { modifiers, core } = this.code.target(at, on);
    const order = modifierOrder(isJava);
    const wanted = add.map((word) => (word === 'final' && !isJava ? 'readonly' : word));
    const setsAccess = wanted.some((word) => ACCESS.test(word));
    const goes = ({ text }: Token) =>
      !wanted.includes(text) && (remove.includes(text) || (setsAccess && ACCESS.test(text)));
    for (const word of wanted) {
      // In TypeScript a member is public unless it says otherwise.
      if (modifiers.some(({ text }) => text === word) || (word === 'public' && !isJava)) continue;
      const next =
        modifiers.find((each) => goes(each) && ACCESS.test(word)) ??
        modifiers.find(({ text }) => order.indexOf(text) > order.indexOf(word));
      source.insert((next ?? core).start, `${word} `);
    }
    for (const token of modifiers.filter(goes)) source.remove(token);
  }

  retype({ at, on, type }: Change<'retype'>): void {
    const { code } = this;
    let target = code.target(at, on);
    if (on === 'point' && (target.kind === 'method' || target.kind === 'constructor')) {
      const parameters = code.inside(target, 'parameter');
      target = required(parameters.length === 1 ? parameters[0] : undefined);
    }
    const text = this.typeText(type, target.start);
    if (!target.type) {
      const anchor = code.isJava ? undefined : target.body;
      const offset = code.source.text.lastIndexOf(')', required(anchor).start) + 1;
      return code.source.insert(offset, `: ${text}`);
    }
    code.source.replace(target.type, text);
    for (const word of code.source.of(target.type).match(/[\w$]+/g) ?? [])
      this.imports.release(word);
  }

  addBeanMethod({ at, name, type, isStatic }: Change<'addBeanMethod'>): void {
    const { code } = this;
    const owner = code.target(at, 'class');
    const offset = required(owner.body).start;
    const methods = code.inside(owner, 'method');
    if (methods.some((method) => method.name.text === name)) throw new CannotEdit();
    const isIdentifier = /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(name);
    const method = isIdentifier ? name : simpleNameOf(type).replace(/^./, (c) => c.toLowerCase());
    const model = methods.findLast((each) => this.annotations.on(each, BEAN));
    const isPublic = model ? model.modifiers.some(({ text }) => text === 'public') : code.isJava;
    const prefix = (isPublic ? 'public ' : '') + (isStatic ? 'static ' : '');
    const made = this.typeText(type, offset);
    const lines = [
      this.annotations.text(BEAN, isIdentifier ? {} : { value: name }, offset),
      code.isJava ? `${prefix}${made} ${method}() {` : `${prefix}${method}(): ${made} {`,
      `${code.source.unit}return new ${made}()${code.semicolon}`,
      '}',
    ];
    code.addMember(owner, lines, model);
  }

  addSetter({ at, name }: Change<'addSetter'>): void {
    const { code } = this;
    const field = code.target(at, 'field');
    const type = code.source.of(required(field.type));
    const isFixed = field.modifiers.some(({ text }) => /^(final|readonly|static)$/.test(text));
    if (isFixed) throw new CannotEdit();
    const setter = `set${name.charAt(0).toUpperCase()}${name.slice(1)}`;
    const lines = [
      code.isJava
        ? `public void ${setter}(${type} ${name}) {`
        : `${setter}(${name}: ${type}): void {`,
      `${code.source.unit}this.${name} = ${name}${code.semicolon}`,
      '}',
    ];
    code.addMember(required(field.parent), lines, undefined);
  }

  injectSelf({ at, name, type }: Change<'injectSelf'>): void {
    const { code } = this;
    const owner = code.target(at, 'class');
    const offset = required(owner.body).start;
    const fields = code.inside(owner, 'field');
    if (fields.some((field) => field.name.text === name)) return;
    const own = this.typeText(type, offset);
    const lines = [
      ...LAZY_INJECTION.map((annotation) => this.annotations.text(annotation, {}, offset)),
      code.isJava ? `private ${own} ${name};` : `private ${name}!: ${own}${code.semicolon}`,
    ];
    code.addMember(owner, lines, fields.at(-1));
  }

  widenScan({ at, basePackage }: Change<'widenScan'>): void {
    const { code, annotations } = this;
    const added = code.quoted(basePackage);
    const call = this.scanCallAt(at);
    if (call) return code.source.insert(call.inside.at(-1)!.end, `, ${added}`);
    const owner = code.target(at, 'class');
    const { start } = code.source.spanOf(at);
    const scans = owner.annotations.filter(({ name }) => SCANS.has(name));
    // Beside @SpringBootApplication, a @ComponentScan of the class's own wins.
    const own = scans.filter(({ name }) => name === 'ComponentScan');
    const scan = own.find((each) => each.start <= start && start < each.end) ?? own[0] ?? scans[0];
    if (!scan) return annotations.put(owner, COMPONENT_SCAN, { value: basePackage });
    this.addToScan(scan, basePackage, this.packageAt(owner.start));
  }

  /** Writes what had to wait for all changes. */
  finish(): void {
    for (const made of this.lombok.values()) made?.write();
    this.imports.write();
  }

  private addToScan(scan: Annotation, basePackage: string, ownPackage: string): void {
    const { code, annotations } = this;
    const { packages, classes } = SCANS.get(scan.name)!;
    const present = annotations.attributesOf(scan);
    const name = packages.find((each) => present.has(each));
    const tokens = name === undefined ? [] : present.get(name)!;
    const isArray = tokens.length === 1 && tokens[0]!.kind === 'group';
    // A scan that names nothing covers its class's own package, and must go on doing so.
    const implied = name === undefined && !present.has(classes) ? [code.quoted(ownPackage)] : [];
    const listed = splitList(isArray ? tokens[0]!.inside : tokens).map((item) =>
      code.source.of(spanOver(item)),
    );
    const isCovered = (text: string) => `${text.slice(1, -1)}.`.startsWith(`${basePackage}.`);
    const all = [
      ...[...implied, ...listed].filter((text) => !isCovered(text)),
      code.quoted(basePackage),
    ];
    const text = all.length === 1 && !isArray ? all[0]! : annotations.array(all);
    annotations.set(scan, new Map([[name ?? packages[0]!, text]]));
  }

  /** The arguments of a `scan(…)` or a context's constructor that is given packages. */
  private scanCallAt(at: SourcePosition): Token | undefined {
    const { source, tokens } = this.code;
    const { start, end } = source.spanOf(at);
    return flatten(tokens).find(
      (token, index, all) =>
        token.text === '(' &&
        token.inside.some(({ kind }) => kind === 'string') &&
        /^scan$|ApplicationContext$/.test(all[index - 1]?.text ?? '') &&
        token.end > start &&
        token.start <= source.lineEnd(end),
    );
  }

  private packageAt(offset: number): string {
    const { imports, code } = this;
    if (imports instanceof JavaImports) return imports.packageAt(offset);
    return [...folderOf(code.source.path), ...namespacesAround(code.tokens, offset, -1)].join('.');
  }

  private typeText(type: string, offset: number): string {
    return type.replace(/[\p{L}_$][\p{L}\p{N}_$.]*/gu, (name) =>
      this.imports.nameFor(name, offset),
    );
  }

  private constructorOf(type: Declaration): LombokConstructor | undefined {
    if (!this.lombok.has(type))
      this.lombok.set(type, LombokConstructor.of(this.code, this.annotations, type));
    return this.lombok.get(type);
  }
}

import { declaredAnnotation } from '../../../../reflect/annotation';
import type { JClass } from '../../../../reflect/class';
import { IllegalArgumentException } from '../../../../reflect/exceptions';
import type { JMethod } from '../../../../reflect/members';
import { isAssignable } from '../../../../reflect/primitives';
import { EngineLimit } from '../../../../trace/limit';
import { tracer } from '../../../../trace/tracer';
import { executionTest } from './execution';
import { type BeanTest, combination, fixed, type Matcher, matcher, negation } from './matcher';
import { parsePointcut, withOperators } from './parse';
import {
  ELLIPSIS,
  isAnyType,
  type MethodPattern,
  type Parameters,
  plainName,
  type PointcutSyntax,
  type TypePattern,
} from './syntax';
import { TypeScope } from './type-matching';
import {
  ANNOTATED_WITH,
  argumentsMatcher,
  declarationMatcher,
  INSTANCE_OF,
  objectMatcher,
  type Slot,
} from './values';

export const ASPECTJ = 'org.aspectj.lang.annotation.';
/** Named pointcuts that use each other twice over can double the work at each level. */
const MAX_DESIGNATORS = 5000;

export interface PointcutScope {
  /** The aspect, in which simple names are looked up. */
  readonly owner: JClass | null;
  /** The advice's parameters that the pointcut must bind; null if the advice was not seen. */
  readonly formals: ReadonlyMap<string, JClass> | null;
  readonly isBean: BeanTest;
}

interface Shared {
  readonly isBean: BeanTest;
  /** The named pointcuts being expanded. */
  readonly open: JMethod[];
  designators: number;
}

/** Throws AspectJ's IllegalArgumentException for a pointcut that it would refuse. */
export function compilePointcut(syntax: PointcutSyntax, scope: PointcutScope): Matcher {
  const slots = [...(scope.formals ?? [])].map(
    ([variable, type]) => [variable, { type, variable }] as const,
  );
  const shared = { isBean: scope.isBean, open: [], designators: 0 };
  return new Compiler(scope.owner, scope.formals && new Map(slots), shared).whole(syntax);
}

function refusal(problem: string): IllegalArgumentException {
  return new IllegalArgumentException(`error ${problem}`);
}

/** The names in an annotation's `argNames`, if it has any. */
export function statedNames(text: unknown): string[] | null {
  const names = typeof text === 'string' ? text.split(',').map((name) => name.trim()) : [];
  return names.some((name) => name !== '') ? names : null;
}

class Compiler {
  private readonly types: TypeScope;
  private bound = new Set<string>();
  private isNegated = false;

  constructor(
    private readonly owner: JClass | null,
    private readonly formals: ReadonlyMap<string, Slot> | null,
    private readonly shared: Shared,
  ) {
    this.types = new TypeScope(owner);
  }

  whole(syntax: PointcutSyntax): Matcher {
    const result = this.compile(syntax);
    if (this.bound.size < (this.formals?.size ?? 0))
      throw refusal('at ::0 formal unbound in pointcut ');
    return result;
  }

  private compile(node: PointcutSyntax): Matcher {
    if (++this.shared.designators > MAX_DESIGNATORS)
      throw new EngineLimit(
        'This pointcut is larger than Beanscope can follow.',
        tracer().position,
      );
    switch (node.kind) {
      case 'not':
        return this.negated(node.operand);
      case 'and':
        return combination('and', this.compile(node.left), this.compile(node.right));
      case 'or':
        return this.alternatives(node.left, node.right);
      case 'execution':
        return node.method ? this.execution(node.method) : matcher({ ofSite: () => fixed(false) });
      case 'within':
        return this.within(node.type);
      case 'this':
      case 'target':
        return objectMatcher(node.kind, this.slot(node.type), INSTANCE_OF);
      case 'args':
        return argumentsMatcher(this.slots(node.parameters), INSTANCE_OF);
      case '@annotation':
        return declarationMatcher(this.annotationSlot(node.name), (site) => site.method);
      case '@within':
        return declarationMatcher(this.annotationSlot(node.name), (site) => site.owner);
      case '@target':
        return objectMatcher('target', this.annotationSlot(node.name), ANNOTATED_WITH);
      case '@args': {
        const slots = node.names.map((name) =>
          name === ELLIPSIS ? name : this.annotationSlot(name),
        );
        return argumentsMatcher(withOneEllipsis(slots), ANNOTATED_WITH);
      }
      case 'bean': {
        const test = (type: JClass | null) => this.shared.isBean(node.pattern, type);
        return matcher({ ofClass: test, ofUnseen: test, ofSite: () => fixed(test(null)) });
      }
      case 'reference':
        return this.reference(node.name, node.args);
    }
  }

  private negated(operand: PointcutSyntax): Matcher {
    const outer = this.isNegated;
    this.isNegated = true;
    const result = negation(this.compile(operand));
    this.isNegated = outer;
    return result;
  }

  /** Each side must bind the same variables. */
  private alternatives(left: PointcutSyntax, right: PointcutSyntax): Matcher {
    const before = new Set(this.bound);
    const first = this.compile(left);
    const boundByFirst = this.bound;
    this.bound = before;
    const second = this.compile(right);
    const isSame =
      this.bound.size === boundByFirst.size &&
      [...this.bound].every((name) => boundByFirst.has(name));
    if (!isSame) throw refusal('at ::0 inconsistent binding');
    return combination('or', first, second);
  }

  private execution(pattern: MethodPattern): Matcher {
    const names = pattern.parameters.map((each) =>
      each === ELLIPSIS ? null : plainName(each.type),
    );
    if (names.some((name) => name !== null && this.formals?.has(name)))
      throw refusal('at ::0 name binding only allowed in target, this, and args pcds');
    const test = executionTest(pattern, this.types);
    const { declaringType, name, annotations } = pattern;
    const declares = declaringType && this.types.compile(declaringType);
    return matcher({
      ofSite: ({ method, owner }) => fixed(test(method, owner)),
      ofUnseen: (type) => (annotations.length === 0 && (declares?.(type) ?? name === '*')) || null,
    });
  }

  private within(pattern: TypePattern): Matcher {
    const fits = this.types.compile(pattern);
    const test = (type: JClass | null): boolean =>
      type !== null && (fits(type) || test(type.enclosingClass));
    return matcher({
      ofClass: (type) => (pattern.kind === 'annotated' ? null : test(type)),
      ofUnseen: test,
      ofSite: ({ owner }) => fixed(test(owner)),
    });
  }

  private variable(name: string): Slot | null {
    if (!this.formals)
      return /^\p{Ll}[^.]*$/u.test(name) && !this.types.find(name) ? ANYTHING : null;
    const slot = this.formals.get(name);
    if (!slot) return null;
    if (this.isNegated) throw refusal("at ::0 negation doesn't allow binding");
    if (this.bound.has(name)) {
      const index = [...this.formals.keys()].indexOf(name);
      throw refusal(
        `at ::0 multiple bindings${index}, BindingTypePattern(${slot.type?.name}, ${index})`,
      );
    }
    this.bound.add(name);
    return slot;
  }

  private slot(pattern: TypePattern): Slot {
    if (isAnyType(pattern)) return ANYTHING;
    const name = plainName(pattern);
    if (name === null || pattern.kind !== 'named')
      throw refusal('wildcard type pattern not allowed, must use type name');
    const variable = this.variable(name);
    if (variable) return variable;
    let type = this.types.require(name);
    for (let depth = 0; depth < pattern.dimensions; depth++) type = type.arrayType;
    return { type, variable: null };
  }

  private slots(parameters: Parameters): (Slot | typeof ELLIPSIS)[] {
    return withOneEllipsis(
      parameters.map((each) => (each === ELLIPSIS ? each : this.slot(each.type))),
    );
  }

  private annotationSlot(name: string): Slot {
    if (name === '*') return ANYTHING;
    const slot = this.variable(name) ?? { type: this.types.find(name), variable: null };
    if (slot === ANYTHING || slot.type?.isAnnotation || slot.type?.isAssumed) return slot;
    const shown = slot.type?.name ?? name.replaceAll('.', '$');
    throw refusal(`Type referred to is not an annotation type: ${shown}`);
  }

  /** A named pointcut is compiled in its own class, with the caller's slots for its parameters. */
  private reference(path: string, args: Parameters): Matcher {
    const cut = path.lastIndexOf('.');
    const [typeName, name] = [path.slice(0, Math.max(0, cut)), path.slice(cut + 1)];
    const type = cut < 0 ? this.owner : this.types.find(typeName);
    if (cut >= 0 && !type) throw refusal(`can't bind type name '${typeName}'`);
    const slots = this.slots(args);
    const method = pointcutMethod(type, name, cut < 0);
    if (!method && type?.hasUnknownAncestry) return unseenPointcut(path);
    if (!method) throw refusal(`at ::0 can't find referenced pointcut ${name}`);
    if (method.isPrivate && cut >= 0 && outermost(method.declaringClass) !== outermost(this.owner))
      throw refusal(`at ::0 pointcut declaration ${name} is not accessible`);
    if (slots.length !== method.parameters.length || slots.includes(ELLIPSIS)) {
      throw refusal(
        `at ::0 incompatible number of arguments to pointcut, expected ${method.parameters.length} found ${slots.length}`,
      );
    }
    const { open } = this.shared;
    if (open.includes(method))
      throw refusal(`at ::0 circular pointcut declaration involving: ${path}()`);
    const annotation = declaredAnnotation(method, `${ASPECTJ}Pointcut`)!;
    const names =
      statedNames(annotation.get('argNames')) ?? method.parameters.map((each) => each.name);
    const formals = method.parameterTypes.map((declared, index) => {
      const { type: wanted, variable } = slots[index] as Slot;
      if (wanted && !isAssignable(wanted, declared) && !isAssignable(declared, wanted))
        throw refusal(`at ::0 incompatible type, expected ${declared.name} found ${wanted.name}`);
      const narrower = wanted && isAssignable(declared, wanted) ? wanted : declared;
      return [names[index] ?? '', { type: narrower, variable }] as const;
    });
    const text = annotation.get('value') as string;
    if (text.trim() === '') return matcher({ ofSite: () => fixed(false) });
    open.push(method);
    const inner = new Compiler(method.declaringClass, new Map(formals), this.shared);
    const result = inner.whole(parsePointcut(withOperators(text)).syntax);
    open.pop();
    return result;
  }
}

const ANYTHING: Slot = { type: null, variable: null };

function withOneEllipsis<T>(slots: T[]): T[] {
  if (slots.indexOf(ELLIPSIS as T) === slots.lastIndexOf(ELLIPSIS as T)) return slots;
  throw refusal('at ::0 uses more than one .. in args (compiler limitation)');
}

function pointcutMethod(type: JClass | null, name: string, searchesOuter: boolean): JMethod | null {
  if (!type) return null;
  const found = [...type.supertypes.values()]
    .flatMap((owner) => owner.declaredMethodsNamed(name))
    .find((method) => declaredAnnotation(method, `${ASPECTJ}Pointcut`));
  return found ?? (searchesOuter ? pointcutMethod(type.enclosingClass, name, true) : null);
}

function outermost(type: JClass | null): JClass | null {
  return type?.enclosingClass ? outermost(type.enclosingClass) : type;
}

function unseenPointcut(name: string): Matcher {
  const message = `The pointcut ${name}() has no source here, so it is taken to match nothing.`;
  tracer().assume({ kind: 'value', subject: `pointcut ${name}`, message });
  return matcher({ ofSite: () => fixed(false) });
}

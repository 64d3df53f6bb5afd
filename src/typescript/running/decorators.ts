import ts from 'typescript';
import { type Annotation, declaredAnnotation, type EnumConstant } from '../../reflect/annotation';
import type { JClass } from '../../reflect/class';
import { annotationsFrom, type Use } from '../model/annotations';
import type { ScriptClass } from '../model/script-class';
import { type Code, isObject, parts } from '../parts';
import { decoratorsOf, positionOf } from '../syntax/nodes';

/** Notes which annotations the decorators stand for, and runs those that are the user's own. */
export class Decorators {
  private readonly written = new Map<ts.Decorator, Use[]>();
  private readonly made = new WeakMap<object, Use>();
  /** The ordinary decorator that is running, which may apply annotations to its target. */
  private applying: { uses: Use[]; target: unknown; node: ts.Decorator } | undefined;

  annotationsOf(element: ts.Node): Annotation[] {
    const decorators = decoratorsOf(element);
    if (decorators.length === 0) return [];
    const owner = ts.findAncestor(element, ts.isClassLike);
    if (owner) (parts().program.classOf(owner) as ScriptClass).load();
    return annotationsFrom(decorators.flatMap((node) => this.written.get(node) ?? []));
  }

  /** The function to apply for `@callee` or `@callee(...args)`. */
  decorator(node: ts.Decorator, callee: () => unknown, args?: () => unknown[]): unknown {
    const { machine, program } = parts();
    machine.node = node;
    const at = positionOf(node);
    const named = callee();
    const type = isObject(named) ? program.linkedClass(named) : undefined;
    if (type?.isAnnotation) {
      checkTarget(type, node);
      const evaluate = () =>
        machine.enter(() => {
          machine.node = node;
          return args?.() ?? [];
        });
      this.written.set(node, [{ type, args: evaluate, at }]);
      return () => undefined;
    }
    if (type || typeof named !== 'function')
      machine.refuse(`${node.getText().split('(')[0]} is not a decorator.`);
    const code = (args ? (named as Code)(...args()) : named) as Code;
    const uses: Use[] = [];
    this.written.set(node, uses);
    return (...given: unknown[]) => this.apply(node, uses, code, given);
  }

  /** `Scope('prototype')` outside a decorator's place, or `Component(target)` inside a decorator. */
  call(type: JClass, args: unknown[]): unknown {
    const use: Use = { type, args: () => args, at: parts().machine.line };
    if (this.applying && args[0] === this.applying.target)
      return this.add({ ...use, args: () => [] });
    const decorator = () => this.add(use);
    this.made.set(decorator, use);
    return decorator;
  }

  /** The annotation that a value such as `Component` or `Scope('prototype')` stands for. */
  useOf(value: unknown): Use | undefined {
    if (!isObject(value)) return undefined;
    const type = parts().program.linkedClass(value);
    if (!type?.isAnnotation) return this.made.get(value);
    return { type, args: () => [], at: parts().machine.line };
  }

  private add(use: Use): undefined {
    const { applying } = this;
    if (!applying)
      return parts().machine.refuse(
        `${use.type.simpleName} can be applied only as a decorator, or by one.`,
      );
    checkTarget(use.type, applying.node);
    applying.uses.push({ ...use, at: positionOf(applying.node) });
    return undefined;
  }

  private apply(node: ts.Decorator, uses: Use[], code: Code, given: unknown[]): unknown {
    const outer = this.applying;
    this.applying = { uses, target: given[0], node };
    try {
      const result = code(...given);
      if (ts.isClassLike(node.parent) && typeof result === 'function')
        parts().facades.adopt(parts().program.classOf(node.parent) as ScriptClass, result as Code);
      return result;
    } finally {
      this.applying = outer;
    }
  }
}

/** In the wrong place an annotation would do nothing, as `@Bean` on a field that holds a function. */
function checkTarget(type: JClass, decorator: ts.Decorator): void {
  const { parent } = decorator;
  const targets = declaredAnnotation(type, 'java.lang.annotation.Target')?.get('value');
  if (!targets || ts.isParameter(parent)) return;
  const [target, place] = ts.isClassLike(parent)
    ? ['TYPE', 'class']
    : ts.isPropertyDeclaration(parent)
      ? ['FIELD', 'field']
      : ['METHOD', 'method'];
  if ((targets as EnumConstant[]).some(({ name }) => name === target || name === 'TYPE_USE'))
    return;
  parts().machine.refuse(`@${type.simpleName} cannot be put on a ${place}.`, positionOf(decorator));
}

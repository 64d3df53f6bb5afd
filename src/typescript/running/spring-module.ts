import ts from 'typescript';
import { JClass } from '../../reflect/class';
import { classNamed, classOf } from '../../reflect/values';
import { Attribute, ComposedAnnotation, type Use } from '../model/annotations';
import { type HELPERS, libraryName } from '../model/library-names';
import { isPlainObject, parts } from '../parts';
import { annotationName } from '../syntax/project';

const helpers: Record<(typeof HELPERS)[number], (...args: never[]) => unknown> = {
  classOf(value: unknown) {
    const { machine, values } = parts();
    if (value == null) throw new TypeError(`${String(value)} has no class`);
    return machine.leave(() => {
      const object = values.toContainer(value);
      return values.toScript(object instanceof JClass ? object : classOf(object));
    });
  },
  // The compiler has put the type in place of the argument.
  typeOf: (type: unknown) => type,
  javaClass: (name: string) =>
    parts().machine.leave(() => parts().values.toScript(classNamed(name))),
  annotation(...given: unknown[]) {
    const { machine, program, values } = parts();
    const attributes = isPlainObject(given[0]) ? (given.shift() as Record<string, unknown>) : {};
    const uses = usesOf(given);
    const type = new ComposedAnnotation(nameBeingDeclared(), attributes, uses, machine.line);
    program.addAnnotationType(type);
    return values.toScript(type);
  },
  attribute: (initial: unknown, ...decorators: unknown[]) =>
    new Attribute(initial, usesOf(decorators)),
};

/** The exports of `beanscope/spring`, each made when it is first used. */
export function springModule(): object {
  const exported = new Map<unknown, unknown>([['__esModule', true], ...Object.entries(helpers)]);
  const get = (_: object, name: string | symbol) => {
    if (typeof name === 'string' && !exported.has(name)) {
      const found = libraryName(parts().catalogue, name, 'value');
      exported.set(name, found && parts().values.toScript(classNamed(found)));
    }
    return exported.get(name);
  };
  return new Proxy({}, { get });
}

function usesOf(decorators: readonly unknown[]): Use[] {
  return decorators.map(
    (each) =>
      parts().decorators.useOf(each) ??
      parts().machine.refuse('An annotation can be composed only of other annotations.'),
  );
}

function nameBeingDeclared(): string {
  const { machine, program } = parts();
  const { node } = machine;
  const variables = node && ts.isVariableStatement(node) ? node.declarationList.declarations : [];
  const names = variables.map(annotationName);
  return (
    names.find((name) => !program.find(name)) ??
    names[0] ??
    machine.refuse('An annotation needs a name. Declare it as `const Name = annotation(…)`.')
  );
}

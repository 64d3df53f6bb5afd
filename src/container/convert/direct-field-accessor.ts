import type { Annotation } from '../../reflect/annotation';
import type { JClass } from '../../reflect/class';
import { classChain, findField } from '../../reflect/lookup';
import { type JField, JMethod, type Parameter, type Value } from '../../reflect/members';
import { Modifier } from '../../reflect/modifiers';
import type { JType } from '../../reflect/types';
import { BeanWrapper } from './bean-wrapper';
import { didYouMean, NotWritablePropertyException } from './errors';
import { PropertyDescriptor, similarNames } from './introspection';

/** A field in the shape of its getter or setter. */
class FieldAccess extends JMethod {
  readonly name: string;
  readonly modifiers = Modifier.PUBLIC;
  readonly declaringClass: JClass;
  readonly annotations: readonly Annotation[];
  readonly returnType: JType;
  readonly parameters: readonly Parameter[];
  readonly typeParameters = [];
  readonly exceptionTypes = [];
  readonly isVarArgs = false;
  readonly defaultValue = undefined;

  constructor(
    private readonly field: JField,
    use: 'read' | 'write',
  ) {
    super();
    this.name = field.name;
    this.declaringClass = field.declaringClass;
    this.annotations = field.annotations;
    this.returnType = field.type;
    this.parameters = use === 'write' ? [field] : [];
  }

  invoke(target: Value, args: readonly Value[]): Value {
    if (args.length === 0) return this.field.get(target);
    this.field.set(target, args[0]);
    return null;
  }
}

/** As a bean wrapper, but through fields of any visibility. */
export class DirectFieldAccessor extends BeanWrapper {
  static override readonly javaName: string = 'org.springframework.beans.DirectFieldAccessor';

  override findProperty(type: JClass, name: string): PropertyDescriptor | undefined {
    const field = findField(type, name);
    if (!field) return undefined;
    const setter = new FieldAccess(field, 'write');
    return new PropertyDescriptor(name, type, new FieldAccess(field, 'read'), [setter]);
  }

  override notWritable(path: string, name: string): NotWritablePropertyException {
    const type = this.wrappedClass;
    const names = classChain(type).flatMap((each) =>
      each.declaredFields.map((field) => field.name),
    );
    const matches = similarNames(name, names);
    const hint = matches.length > 0 ? ` ${didYouMean(matches)}` : '';
    const problem = `Bean property '${name}' has no matching field.${hint}`;
    return Object.assign(new NotWritablePropertyException(type, path, problem), {
      possibleMatches: matches,
    });
  }
}

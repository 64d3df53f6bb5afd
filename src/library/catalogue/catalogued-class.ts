import type { Annotation } from '../../reflect/annotation';
import { JClass, UNKNOWN_CLASS } from '../../reflect/class';
import type { CallShape, JConstructor, JField, JMethod } from '../../reflect/members';
import type { JType, TypeVariable } from '../../reflect/types';
import { AssumedConstructor } from '../assumed-class';
import type { ClassLoader } from '../class-loader';
import { mayDifferFromCatalogue } from '../versions';
import { CataloguedConstructor, CataloguedField, CataloguedMethod } from './catalogued-members';
import type { HeaderRecord, MembersRecord } from './format';
import { SignatureReader } from './signature';

const DEFINERS = [
  'org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor',
  'org.springframework.context.annotation.ImportSelector',
  'org.springframework.context.annotation.ImportBeanDefinitionRegistrar',
];

/**
 * A class from the catalogue. It starts as a bare name and decodes each aspect on first use, so
 * that naming it in a signature costs nothing and needs no part.
 */
export class CataloguedClass extends JClass {
  private readonly reader: SignatureReader;
  private readonly decoded: {
    superclass?: JType;
    interfaces?: JType[];
    variables?: TypeVariable[];
    annotations?: Annotation[];
    constructors?: JConstructor[];
    methods?: JMethod[];
    fields?: JField[];
  } = {};

  constructor(
    readonly name: string,
    private readonly loader: ClassLoader,
  ) {
    super();
    this.reader = new SignatureReader(loader, this);
  }

  get modifiers(): number {
    return this.header.m;
  }

  get genericSuperclass(): JType | null {
    if (this.isInterface || this.name === 'java.lang.Object') return null;
    return (this.decoded.superclass ??= this.reader.type(this.header.s ?? 'Object'));
  }

  get genericInterfaces(): readonly JType[] {
    return (this.decoded.interfaces ??= (this.header.i ?? []).map((text) =>
      this.reader.type(text),
    ));
  }

  get typeParameters(): readonly TypeVariable[] {
    return (this.decoded.variables ??= this.reader.variables(this.header.v));
  }

  get annotations(): readonly Annotation[] {
    return (this.decoded.annotations ??= this.reader.annotations(this.header.a));
  }

  get declaredConstructors(): readonly JConstructor[] {
    return (this.decoded.constructors ??= (this.members.m ?? [])
      .filter(([name]) => name === '<init>')
      .map((record) => new CataloguedConstructor(this, record, this.loader)));
  }

  get declaredMethods(): readonly JMethod[] {
    return (this.decoded.methods ??= (this.members.m ?? [])
      .filter(([name]) => name !== '<init>')
      .map((record) => new CataloguedMethod(this, record, this.loader)));
  }

  get declaredFields(): readonly JField[] {
    return (this.decoded.fields ??= (this.members.f ?? []).map(
      (record) => new CataloguedField(this, record, this.loader),
    ));
  }

  override get enclosingClass(): JClass | null {
    const outer = this.name.includes('$') && this.header.e;
    return outer ? this.reader.class(outer) : null;
  }

  override get memberClasses(): readonly JClass[] {
    return (this.members.n ?? []).map((simple) => this.loader.catalogued(`${this.name}$${simple}`));
  }

  override get isLibrary(): boolean {
    return this.header.l === 1;
  }

  override get mayDiffer(): boolean {
    return mayDifferFromCatalogue(this.name, this.isLibrary);
  }

  override assumedConstructor(wanted: CallShape): JConstructor | null {
    if (!this.isLibrary && !this.mayDiffer) return null;
    const { parameters } = this.loader.unseen(UNKNOWN_CLASS).constructorsFor(wanted)[0]!;
    return new AssumedConstructor(this, parameters);
  }

  override get mayDefineBeans(): boolean {
    return (
      !this.isAbstract &&
      DEFINERS.some((name) => this.isSubtypeOf(name)) &&
      !this.loader.bindings.nativeOf(this)
    );
  }

  private get header(): HeaderRecord {
    return this.loader.catalogue.header(this.name);
  }

  private get members(): MembersRecord {
    return this.loader.catalogue.members(this.name);
  }
}

import type { JClass } from '../../reflect/class';
import type { JField } from '../../reflect/members';
import { perRun } from '../../reflect/runtime';
import type { Surroundings } from '../annotation/surroundings';
import type { XmlElement } from '../xml/document/tree';
import type { DefaultListableBeanFactory } from './bean-factory';

/** Stands in for libraries that make beans of the user's interfaces, as MyBatis and Spring Data do. */
export interface Generators {
  /** Whether what this annotation or scanner class would define is defined here. */
  standsFor(type: JClass): boolean;
  /** Carries out the annotations of a configuration class. */
  configure(type: JClass, around: Surroundings): void;
  /** Carries out an element such as `<mybatis:scan>`. False if it is none of those. */
  parse(element: XmlElement, around: Surroundings): boolean;
  /** A scan for components also finds the classes that annotation processors write. */
  scanned(basePackage: string, around: Surroundings): void;
  /** After the last registry post-processor. */
  finish(factory: DefaultListableBeanFactory): void;
  /** The fields to autowire beyond those that are marked for it. */
  injectedFields(type: JClass): readonly JField[];
}

/** Only a program with Java source has any. */
export const generators = perRun((): { current?: Generators } => ({}));

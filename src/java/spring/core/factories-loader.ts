import { defaultConstructor } from '../../../container/factory/creation/instantiator';
import { classPathFile } from '../../../container/io/files';
import { parseProperties } from '../../../container/io/properties';
import { AnnotationAwareOrderComparator } from '../../../container/metadata/order';
import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { caught } from '../../../reflect/throwable';
import { unsupported } from '../../values/objects';
import { CORE } from '../tables';

const DEFAULT_LOCATION = 'META-INF/spring.factories';

/** Reads the program's own `spring.factories`; those in Spring's jars are not here. */
export class SpringFactoriesLoader {
  static readonly javaName: string = `${CORE}io.support.SpringFactoriesLoader`;

  private constructor(private readonly location: string) {}

  static forDefaultResourceLocation(): SpringFactoriesLoader {
    return new SpringFactoriesLoader(DEFAULT_LOCATION);
  }

  static forResourceLocation(location: string): SpringFactoriesLoader {
    return new SpringFactoriesLoader(location);
  }

  static loadFactoryNames(type: JClass): string[] {
    return SpringFactoriesLoader.forDefaultResourceLocation().namesFor(type);
  }

  static loadFactories(type: JClass): Value[] {
    return SpringFactoriesLoader.forDefaultResourceLocation().load(type);
  }

  load(type: JClass, ...strategies: Value[]): Value[] {
    if (strategies.some((each) => each != null))
      throw unsupported("SpringFactoriesLoader's argument resolvers and failure handlers");
    const made = this.namesFor(type).map((name) => instantiate(name, type));
    return AnnotationAwareOrderComparator.INSTANCE.sorted(made);
  }

  private namesFor(type: JClass): string[] {
    const entries = parseProperties(classPathFile(this.location)?.text ?? '');
    const names = entries.findLast(({ key }) => key.trim() === type.name)?.value.split(',') ?? [];
    return [...new Set(names.map((name) => name.trim()).filter((name) => name !== ''))];
  }
}

function instantiate(name: string, wanted: JClass): Value {
  try {
    const type = runtime().loadClass(name);
    if (!wanted.isAssignableFrom(type) && !type.hasUnknownAncestry) {
      throw new IllegalArgumentException(
        `Class [${name}] is not assignable to factory type [${wanted.name}]`,
      );
    }
    return defaultConstructor(type).newInstance([]);
  } catch (error) {
    throw new IllegalArgumentException(
      `Unable to instantiate factory class [${name}] for factory type [${wanted.name}]`,
      caught(error),
    );
  }
}

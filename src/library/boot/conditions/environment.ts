import { isUnseenConstant, type Metadata } from '../../../container/annotation/conditions';
import type { Surroundings } from '../../../container/annotation/surroundings';
import { BeanExpressionContext } from '../../../container/expression/bean-access';
import { StandardBeanExpressionResolver } from '../../../container/expression/bean-expressions';
import { isProgramComplete } from '../../../container/io/files';
import type { MergedAnnotation } from '../../../container/metadata/merged-annotation';
import { IllegalStateException } from '../../../reflect/exceptions';
import { runtime } from '../../../reflect/runtime';
import { webTypes } from '../contexts';
import { declares, isOnClassPath } from '../libraries';
import { CONDITION } from '../names';
import { flag, isBootAtLeast } from '../support';
import { allOf, type Answer, BuiltInCondition, not } from './base';

// The conditions on properties, the class path and the kind of application.

function annotations(metadata: Metadata, simpleName: string): MergedAnnotation[] {
  return metadata.getAnnotations().all(CONDITION + simpleName);
}

export class OnPropertyCondition extends BuiltInCondition {
  static override readonly javaName: string = `${CONDITION}OnPropertyCondition`;

  protected answer({ environment }: Surroundings, metadata: Metadata): Answer {
    const all = ['ConditionalOnProperty', 'ConditionalOnBooleanProperty'].flatMap((name) =>
      annotations(metadata, name),
    );
    return allOf(
      all.flatMap((annotation) => {
        const wanted = runtime().show(annotation.value('havingValue')).toLowerCase();
        const texts = ['prefix', 'name', 'value', 'havingValue'].flatMap((name) =>
          annotation.value(name),
        );
        const unseen = texts.filter((each) => typeof each === 'string').find(isUnseenConstant);
        if (unseen) return [`the value of ${unseen} is not known`];
        return keysOf(annotation).map((key): Answer => {
          if (!environment.containsProperty(key))
            return mayBeSetElsewhere(key) ?? annotation.getBoolean('matchIfMissing');
          const value = environment.getProperty(key)?.toLowerCase() ?? '';
          if (/^@[\w.-]+@$/.test(value)) return `the build fills in ${key}`;
          return wanted === '' ? value !== 'false' : value === wanted;
        });
      }),
    );
  }
}

function keysOf(annotation: MergedAnnotation): string[] {
  const [value, name] = [annotation.getStringArray('value'), annotation.getStringArray('name')];
  const problem =
    value.length + name.length === 0
      ? `The name or value attribute of @${annotation.type.simpleName} must be specified`
      : value.length > 0 &&
        name.length > 0 &&
        `The name and value attributes of @${annotation.type.simpleName} are exclusive`;
  if (problem) throw new IllegalStateException(problem);
  const prefix = annotation.getString('prefix').trim().replace(/[^.]$/, '$&.');
  return [...value, ...name].map((each) => prefix + each);
}

/** Why a property that is not set here may yet be set, if it may. */
function mayBeSetElsewhere(key: string): string | undefined {
  const hasFile = [...runtime().files.keys()].some((name) => /\.(properties|ya?ml)$/.test(name));
  if (!isProgramComplete() && !hasFile)
    return `no file with properties was given, so ${key} may be set`;
  return declares(
    /nacos-config|starter-config$|config-client$|consul-config|vault-config|apollo-client/,
  )
    ? `a configuration server may set ${key}`
    : undefined;
}

export class OnExpressionCondition extends BuiltInCondition {
  static override readonly javaName: string = `${CONDITION}OnExpressionCondition`;

  protected answer({ environment, beanFactory }: Surroundings, metadata: Metadata): Answer {
    if (!beanFactory) return false;
    const written = metadata.annotation(`${CONDITION}ConditionalOnExpression`).getString('value');
    const text = environment.resolvePlaceholders(
      written.startsWith('#{') ? written : `#{${written}}`,
    );
    const elsewhere = [...written.matchAll(/\$\{([^}:]+)/g)]
      .map(([, key = '']) =>
        environment.containsProperty(key) ? undefined : mayBeSetElsewhere(key),
      )
      .find(Boolean);
    if (elsewhere) return elsewhere;
    const resolver =
      beanFactory.getBeanExpressionResolver() ?? new StandardBeanExpressionResolver();
    const result = resolver.evaluate(text, new BeanExpressionContext(beanFactory, null));
    return runtime().isUnknown(result)
      ? 'it needs a value from code that was not run'
      : result === true;
  }
}

export class OnClassCondition extends BuiltInCondition {
  static override readonly javaName: string = `${CONDITION}OnClassCondition`;

  protected answer(_: Surroundings, metadata: Metadata): Answer {
    const isPresent = (name: string): Answer =>
      isOnClassPath(name) ?? `nothing here says whether ${name} is on the class path`;
    const needed = annotations(metadata, 'ConditionalOnClass').flatMap((each) => [
      ...each.getClassArray('value').map(({ name }) => name),
      ...each.getStringArray('name'),
    ]);
    const unwanted = annotations(metadata, 'ConditionalOnMissingClass').flatMap((each) =>
      each.getStringArray('value'),
    );
    return allOf([...needed.map(isPresent), ...unwanted.map(isPresent).map(not)]);
  }
}

export class OnResourceCondition extends BuiltInCondition {
  static override readonly javaName: string = `${CONDITION}OnResourceCondition`;

  protected answer({ environment, resourceLoader }: Surroundings, metadata: Metadata): Answer {
    const locations = annotations(metadata, 'ConditionalOnResource')
      .flatMap((each) => each.getStringArray('resources'))
      .map((each) => environment.resolvePlaceholders(each));
    return allOf(
      locations.map((location) => {
        if (resourceLoader.getResource(location).exists()) return true;
        // Files of other kinds are not read, and those outside the class path are not the project's.
        const wouldBeHere = /^(classpath:)?[^:]*\.(properties|ya?ml|xml)$/.test(location);
        return isProgramComplete() && wouldBeHere ? false : `${location} is not among the files`;
      }),
    );
  }
}

export class OnWebApplicationCondition extends BuiltInCondition {
  static override readonly javaName: string = `${CONDITION}OnWebApplicationCondition`;

  protected answer({ environment, beanFactory }: Surroundings, metadata: Metadata): Answer {
    const hasScopes = beanFactory?.getRegisteredScope('session');
    const actual = hasScopes ? 'SERVLET' : webTypes().get(environment);
    if (!actual) return 'nothing here says whether this is a web application';
    const [required] = annotations(metadata, 'ConditionalOnWebApplication');
    if (!required) return actual === 'NONE';
    return actual !== 'NONE' && ['ANY', actual].includes(required.getEnumName('type'));
  }
}

const JAVA_VERSIONS =
  `SIX SEVEN EIGHT NINE TEN ELEVEN TWELVE THIRTEEN FOURTEEN FIFTEEN SIXTEEN SEVENTEEN`.split(' ');

export class OnJavaCondition extends BuiltInCondition {
  static override readonly javaName: string = `${CONDITION}OnJavaCondition`;

  /** Boot 3 needs Java 17. Beyond what Boot needs, the version depends on the machine. */
  protected answer(_: Surroundings, metadata: Metadata): Answer {
    const annotation = metadata.annotation(`${CONDITION}ConditionalOnJava`);
    const reached = JAVA_VERSIONS.slice(0, isBootAtLeast(3) ? undefined : 3);
    if (!reached.includes(annotation.getEnumName('value')))
      return 'it depends on the JVM that runs the application';
    return annotation.getEnumName('range') === 'EQUAL_OR_NEWER';
  }
}

export class OnThreadingCondition extends BuiltInCondition {
  static override readonly javaName: string = `${CONDITION}OnThreadingCondition`;

  protected answer({ environment }: Surroundings, metadata: Metadata): Answer {
    const wanted = metadata.annotation(`${CONDITION}ConditionalOnThreading`).getEnumName('value');
    return flag(environment, 'spring.threads.virtual.enabled', false) === (wanted === 'VIRTUAL');
  }
}

export class OnCloudPlatformCondition extends BuiltInCondition {
  static override readonly javaName: string = `${CONDITION}OnCloudPlatformCondition`;

  protected answer({ environment }: Surroundings, metadata: Metadata): Answer {
    const wanted = metadata
      .annotation(`${CONDITION}ConditionalOnCloudPlatform`)
      .getEnumName('value');
    const chosen = environment.getProperty('spring.main.cloud-platform');
    if (chosen === null) return 'it depends on where the application is deployed';
    return chosen.trim().toUpperCase().replaceAll('-', '_') === wanted;
  }
}

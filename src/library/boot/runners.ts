import type { ApplicationContext } from '../../container/context/application-context';
import { sortBeans } from '../../container/factory/dependency/ordering';
import { AnnotationAwareOrderComparator } from '../../container/metadata/order';
import {
  Exception,
  IllegalArgumentException,
  IllegalStateException,
  RuntimeException,
} from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { caught } from '../../reflect/throwable';
import { classNamed, collectionOf, elementsOf, isA, type TypeName } from '../../reflect/values';
import { ExitCodeEvent } from './events';
import { BOOT } from './names';

export class DefaultApplicationArguments {
  static readonly javaName: string = `${BOOT}DefaultApplicationArguments`;
  readonly nonOptionArgs: string[] = [];
  private readonly options = new Map<string, string[]>();

  constructor(readonly sourceArgs: readonly string[]) {
    let optionsEnded = false;
    for (const arg of sourceArgs) {
      if (optionsEnded || !arg.startsWith('--')) this.nonOptionArgs.push(arg);
      else if (arg === '--') optionsEnded = true;
      else this.addOption(arg);
    }
  }

  getOptionNames(): Set<string> {
    return new Set(
      elementsOf(collectionOf('java.util.HashSet', [...this.options.keys()])) as string[],
    );
  }

  containsOption(name: string): boolean {
    return this.options.has(name);
  }

  getOptionValues(name: string): string[] | null {
    return this.options.get(name) ?? null;
  }

  private addOption(arg: string): void {
    const [name, ...value] = arg.slice(2).split('=');
    if (!name) throw new IllegalArgumentException(`Invalid argument syntax: ${arg}`);
    const values = this.options.get(name) ?? [];
    this.options.set(name, value.length > 0 ? [...values, value.join('=')] : values);
  }
}

/** Both kinds are sorted together. */
export function callRunners(context: ApplicationContext, args: DefaultApplicationArguments): void {
  const { parts } = context.getBeanFactory();
  const kinds = ['ApplicationRunner', 'CommandLineRunner'].map((name) => classNamed(BOOT + name));
  const names = new Set(kinds.flatMap((type) => parts.finder.names(type)));
  const inOrder = [...new Set([...parts.definitions.names(), ...names])].filter((name) =>
    names.has(name),
  );
  const runners = new Map(inOrder.map((name) => [name, context.getBean(name)]));
  for (const runner of sortBeans(parts, runners, AnnotationAwareOrderComparator.INSTANCE)) {
    const bean = inOrder.find((name) => runners.get(name) === runner)!;
    for (const kind of kinds.filter((each) => each.isInstance(runner))) {
      const method = kind.declaredMethodsNamed('run')[0]!;
      const given = kind === kinds[0] ? args : args.sourceArgs;
      const step = { kind: 'callback', bean, role: 'runner', method: 'run' } as const;
      try {
        parts.journal.span(step, parts.journal.bean(bean).at, () =>
          method.invoke(runner, [runtime().fromHost(given, method.parameterTypes[0]!)]),
        );
      } catch (error) {
        const isChecked = isA(caught(error), Exception.javaName) && !isUnchecked(error);
        if (!isChecked) throw error;
        throw new IllegalStateException(`Failed to execute ${kind.simpleName}`, caught(error));
      }
    }
  }
}

export function isUnchecked(error: Value): boolean {
  return isA(error, RuntimeException.javaName);
}

export interface ExitCodeGenerator {
  getExitCode(): number;
}
const ExitCodeGenerator: TypeName<ExitCodeGenerator> = `${BOOT}ExitCodeGenerator`;

/** Closes the context, and gives the first exit code that is not zero. */
export function exit(context: ApplicationContext, given: readonly ExitCodeGenerator[]): number {
  const beans = context.getBeansOfType(classNamed(ExitCodeGenerator)).values();
  const all = [...given, ...beans] as ExitCodeGenerator[];
  let code = 0;
  for (const generator of AnnotationAwareOrderComparator.INSTANCE.sorted(all))
    code ||= generator.getExitCode();
  if (code !== 0) context.publishEvent(new ExitCodeEvent(context, code));
  context.close();
  return code;
}

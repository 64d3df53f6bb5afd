import { instantiate, Surroundings } from '../../container/annotation/surroundings';
import { BeanFactoryPostProcessor } from '../../container/api/processors';
import { MergedAnnotations } from '../../container/metadata/merged-annotations';
import { servletContext } from '../../container/web/servlet';
import type { JClass } from '../../reflect/class';
import { runtime } from '../../reflect/runtime';
import { tracer } from '../../trace/tracer';
import { SpringApplication } from './application';
import { enableAutoConfiguration } from './auto/selector';
import { assumeEnabled } from './bind/register';
import { BOOT, ENABLE_AUTO_CONFIGURATION } from './names';
import type { SpringBootServletInitializer } from './servlet-initializer';
import { sourcesUse } from './support';
import { implementing } from '../../container/infrastructure/objects';
import type { GenericApplicationContext } from '../../container/context/generic-context';
import { arranged, ownName } from '../../container/factory/experiment';

/** Runs classes that have no `main` as a Boot application. False if nothing says that they are one. */
export function runAsBootApplication(roots: readonly JClass[]): boolean {
  const application = roots.find((type) =>
    [ENABLE_AUTO_CONFIGURATION, `${BOOT}SpringBootConfiguration`].some((name) =>
      MergedAnnotations.from(type).isPresent(name),
    ),
  );
  const initializer = runtime().sourceClasses().find(isServletInitializer);
  if (initializer)
    instantiate<SpringBootServletInitializer>(initializer).onStartup(servletContext());
  else if (application) SpringApplication.run(application, []);
  else if (looksLikeBoot()) runFragment(roots);
  else return false;
  return true;
}

function isServletInitializer(type: JClass): boolean {
  const names = [...type.supertypes.keys()];
  return !type.isAbstract && names.some((name) => name.endsWith('.SpringBootServletInitializer'));
}

function looksLikeBoot(): boolean {
  const hasConfigFile = [...runtime().files.keys()].some((name) =>
    /(^|\/)application\.(properties|ya?ml)$/.test(name),
  );
  return (
    sourcesUse(/^org\.springframework\.boot\./) ||
    (hasConfigFile && !sourcesUse(/\.(PropertySources?|ImportResource)$/))
  );
}

function runFragment(roots: readonly JClass[]): void {
  tracer().assume({
    kind: 'fragment',
    subject: 'Boot application',
    message:
      'No class has @SpringBootApplication. These classes are taken to be part of a Boot application that scans them.',
    at: roots[0]?.at,
  });
  const application = new SpringApplication(arranged('found', roots, ownName));
  const packages = [
    ...new Set(
      runtime()
        .sourceClasses()
        .map((type) => type.packageName),
    ),
  ];
  const initialize = (context: GenericApplicationContext) => {
    enableAutoConfiguration(context, packages);
    const postProcessBeanFactory = () => assumeEnabled(new Surroundings(context));
    context.addBeanFactoryPostProcessor(
      implementing(BeanFactoryPostProcessor, { postProcessBeanFactory }),
    );
  };
  application.addInitializers([
    implementing('org.springframework.context.ApplicationContextInitializer', { initialize }),
  ]);
  application.run([]);
}

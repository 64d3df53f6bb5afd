import type { ApplicationContext } from '../../container/context/application-context';
import { userClass } from '../../container/factory/creation/factory-method-choice';
import { MergedAnnotations } from '../../container/metadata/merged-annotations';
import { IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { classOf } from '../../reflect/values';
import type { SpringApplication } from './application';
import { SpringApplicationBuilder } from './builder';
import { BOOT, SPRING } from './names';
import { methodsNamed } from '../../reflect/lookup';

/** Starts a Boot application that is deployed as a war. */
export class SpringBootServletInitializer {
  static readonly javaName: string = `${BOOT}web.servlet.support.SpringBootServletInitializer`;
  registerErrorPageFilter = true;

  onStartup(servletContext: Value): void {
    this.createRootApplicationContext(servletContext);
  }

  createRootApplicationContext(_servletContext: Value): ApplicationContext {
    const self = userClass(classOf(this));
    const builder = this.createSpringApplicationBuilder().main(self).web(true);
    const configure = methodsNamed(self, 'configure').find(
      ({ at, parameters }) => at && parameters.length === 1,
    );
    const configured = configure?.invoke(this, [builder]);
    const application = (
      configured instanceof SpringApplicationBuilder ? configured : builder
    ).build();
    const annotations = MergedAnnotations.from(self, 'TYPE_HIERARCHY');
    if (application.getAllSources().size === 0) {
      if (!annotations.isPresent(`${SPRING}context.annotation.Configuration`)) {
        throw new IllegalStateException(
          'No SpringApplication sources have been defined. Either override the configure method or add an @Configuration annotation',
        );
      }
      application.addPrimarySources([self]);
    }
    return this.run(application);
  }

  createSpringApplicationBuilder(): SpringApplicationBuilder {
    return new SpringApplicationBuilder([]);
  }

  configure(builder: SpringApplicationBuilder): SpringApplicationBuilder {
    return builder;
  }

  run(application: SpringApplication): ApplicationContext {
    return application.run([]);
  }
}

/** Where Boot 1 has it. */
export class OlderServletInitializer extends SpringBootServletInitializer {
  static override readonly javaName: string = `${BOOT}web.support.SpringBootServletInitializer`;
}

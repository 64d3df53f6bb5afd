import { BeanCreationException } from '../../../container/errors/creation';
import { RuntimeException } from '../../../reflect/exceptions';
import type { Throwable } from '../../../reflect/throwable';
import type { ConfigurationPropertyName } from '../config/name';
import type { ConfigurationProperty } from '../config/relaxed';
import { BIND, type Bindable } from './bindable';

export const PROPERTIES = 'org.springframework.boot.context.properties.';

export class BindException extends RuntimeException {
  static override readonly javaName: string = `${BIND}BindException`;

  constructor(
    readonly name: ConfigurationPropertyName,
    readonly target: Bindable,
    cause: Throwable,
  ) {
    const under = name.size > 0 ? ` under '${name.toString()}'` : '';
    super(`Failed to bind properties${under} to ${target.type.toString()}`, cause);
  }
}

export class UnboundConfigurationPropertiesException extends RuntimeException {
  static override readonly javaName: string = `${BIND}UnboundConfigurationPropertiesException`;

  constructor(unbound: readonly ConfigurationProperty[]) {
    const names = [...new Set(unbound.map(({ name }) => name.toString()))].sort();
    super(`The elements [${names.join(',')}] were left unbound.`);
  }
}

export class BindValidationException extends RuntimeException {
  static override readonly javaName: string = `${BIND}validation.BindValidationException`;

  constructor(name: ConfigurationPropertyName, errors: readonly string[]) {
    const lines = errors.map((error) => `\n   - ${error}`).join('');
    super(`Binding validation errors on ${name.toString()}${lines}`);
  }
}

export class InvalidConfigurationPropertyNameException extends RuntimeException {
  static override readonly javaName: string = `${PROPERTIES}source.InvalidConfigurationPropertyNameException`;

  constructor(name: string) {
    super(`Configuration property name '${name}' is not valid`);
  }
}

export class ConfigurationPropertiesBindException extends BeanCreationException {
  static override readonly javaName: string = `${PROPERTIES}ConfigurationPropertiesBindException`;

  constructor(beanName: string, message: string, cause: Throwable) {
    super(null, beanName, message, cause);
  }
}

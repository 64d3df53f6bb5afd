import { perRun } from '../../reflect/runtime';

const METRICS = 'org.springframework.core.metrics.';

class DefaultStartupStep {
  static readonly javaName: string = `${METRICS}DefaultApplicationStartup$DefaultStartupStep`;
  readonly name = 'default';
  readonly id = 0n;
  readonly parentId = null;

  tag(): this {
    return this;
  }

  end(): void {}

  close(): void {}
}

/** Records nothing. */
export class DefaultApplicationStartup {
  static readonly javaName: string = `${METRICS}DefaultApplicationStartup`;

  start(): object {
    return new DefaultStartupStep();
  }
}

export const defaultStartup = perRun(() => new DefaultApplicationStartup());

import { FRAMEWORK } from '../api';

const FLAGS = ['proxyTargetClass', 'optimize', 'opaque', 'exposeProxy', 'frozen'] as const;

/** What every maker of proxies can be told. A flag is null until somebody sets it. */
export class ProxyConfig {
  static readonly javaName: string = `${FRAMEWORK}ProxyConfig`;
  proxyTargetClass: boolean | null = null;
  optimize: boolean | null = null;
  opaque: boolean | null = null;
  exposeProxy: boolean | null = null;
  frozen: boolean | null = null;

  setProxyTargetClass(value: boolean): void {
    this.proxyTargetClass = value;
  }

  setExposeProxy(value: boolean): void {
    this.exposeProxy = value;
  }

  isProxyTargetClass(): boolean {
    return this.proxyTargetClass ?? false;
  }

  isOptimize(): boolean {
    return this.optimize ?? false;
  }

  isOpaque(): boolean {
    return this.opaque ?? false;
  }

  isExposeProxy(): boolean {
    return this.exposeProxy ?? false;
  }

  isFrozen(): boolean {
    return this.frozen ?? false;
  }

  copyFrom(other: ProxyConfig): void {
    for (const flag of FLAGS) this[flag] = other[flag];
  }

  copyDefault(other: ProxyConfig): void {
    for (const flag of FLAGS) this[flag] ??= other[flag];
  }

  toString(): string {
    return FLAGS.map((flag) => `${flag}=${this[flag]}`).join('; ');
  }
}

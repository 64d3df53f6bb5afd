import type { JClass } from '../../reflect/class';
import { VALIDATION } from './object-error';

export interface MessageCodesResolver {
  resolveMessageCodes(
    code: string,
    objectName: string,
    field?: string,
    type?: JClass | null,
  ): string[];
}

/** The codes under which an error's message is looked up, the most specific first. */
export class DefaultMessageCodesResolver implements MessageCodesResolver {
  static readonly javaName: string = `${VALIDATION}DefaultMessageCodesResolver`;
  prefix: string | null = '';

  resolveMessageCodes(code: string, objectName: string, field = '', type: JClass | null = null) {
    const paths = withFewerKeys(field);
    const last = field.includes('.') ? withFewerKeys(field.slice(field.lastIndexOf('.') + 1)) : [];
    const endings = [
      ...paths.map((path) => [objectName, path]),
      ...[...paths, ...last, type?.name, ''].map((part) => [part]),
    ];
    const codes = endings.map((ending) => [code, ...ending].filter(Boolean).join('.'));
    return [...new Set(codes)].map((each) => (this.prefix ?? '') + each);
  }
}

function withFewerKeys(path: string): string[] {
  const shorter = path.replace(/\[[^[\]]*\](?=[^[]*$)/, '');
  return shorter === path ? [path] : [path, ...withFewerKeys(shorter)];
}

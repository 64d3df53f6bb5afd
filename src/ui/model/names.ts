// Names that Spring and Java generate, as a person would say them.
import { labels } from '../text/labels';

const UNKNOWN_CLASS = '(unknown)';

/** A scoped proxy takes the bean's name, and the bean itself gets this prefix. */
export const SCOPED_TARGET = 'scopedTarget.';

function simpleName(type: string): string {
  return type.slice(type.lastIndexOf('.') + 1);
}

export function isEnhanced(type: string): boolean {
  return type.includes('$$SpringCGLIB$$');
}

/** Without its package: `Shop$Config$$SpringCGLIB$$0` is `Shop.Config (enhanced)`. */
export function typeLabel(type: string): string {
  if (type === UNKNOWN_CLASS) return labels.unknownObject;
  if (type.includes('$$Lambda')) return 'lambda';
  const [own, generated] = simpleName(type).split('$$SpringCGLIB$$');
  const name = own!.replace(/(?<=\w)\$(?=\p{L})/gu, '.');
  return generated === undefined ? name : labels.enhanced(name);
}

/** `new Config$$SpringCGLIB$$0()` is `new Config()`, and whether the class was a generated subclass. */
export function callLabel(call: string): [call: string, enhanced: boolean] {
  const label = call.replace(/\$\$SpringCGLIB\$\$\d+/g, '');
  return [label, label !== call];
}

/** An inner bean's name ends in an identity hash, and that of one of Spring's own starts with a package. */
export function beanLabel(name: string): string {
  return name
    .replace(/#[0-9a-f]{5,8}(?=(#\d+)?$)/, '')
    .replace(/^org\.springframework\.([a-z]+\.)+(?=.)/, '');
}

/** An edge's label, which the trace gives in English where it is not the name of a member. */
export function edgeLabel(label: string): string {
  return label.startsWith('arg ') ? labels.argument(label.slice('arg '.length)) : label;
}

/** For a narrow row: `AutowiredAnnotationBeanPostProcessor` is `Autowired…Processor`. */
export function processorLabel(name: string): string {
  if (name.length > 26 && name.endsWith('AutoProxyCreator')) return '…AutoProxyCreator';
  return name.length > 26
    ? name.replace(/(?<=.{6})(Annotation)?(Bean)?PostProcessor$/, '…Processor')
    : name;
}

/** The type, without packages, that a "No qualifying bean" message is about. */
export function missingType(message: string): string | undefined {
  return /^No qualifying bean of type '(.*?)' available/
    .exec(message)?.[1]
    ?.replaceAll(/[\w$]+\./g, '');
}

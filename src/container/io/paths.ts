/** Resolves `.` and `..` and turns backslashes into slashes. A prefix such as `file:` is kept. */
export function cleanPath(path: string): string {
  const [, prefix = '', rest = ''] = /^((?:[^/:]*:)?\/?)(.*)$/s.exec(path.replaceAll('\\', '/'))!;
  const kept: string[] = [];
  for (const segment of rest.split('/')) {
    if (segment === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (segment !== '.') kept.push(segment);
  }
  return prefix + kept.join('/');
}

/** `relative`, seen from the folder that holds `path`. */
export function applyRelativePath(path: string, relative: string): string {
  const slash = path.lastIndexOf('/');
  if (slash < 0) return relative;
  return path.slice(0, slash) + (relative.startsWith('/') ? '' : '/') + relative;
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Whether the JDK has a handler for the location's protocol. */
export function hasUrlProtocol(location: string): boolean {
  return /^(file|https?|ftp|jar|jrt|mailto):/i.test(location);
}

/** Whether a location stands by itself, rather than being relative to another resource. */
export function isUrl(location: string): boolean {
  return /^classpath\*?:/.test(location) || hasUrlProtocol(location);
}

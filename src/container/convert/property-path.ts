/** One step of a path such as `orders[0].lines['a'].price`: a property and the keys after it. */
export interface PathStep {
  readonly name: string;
  /** Without their quotes. */
  readonly keys: readonly string[];
}

export function isNestedOrIndexedProperty(path: string): boolean {
  return path.includes('.') || path.includes('[');
}

/** Dots inside brackets belong to the key. A bracket that never closes is part of the name. */
export function parsePath(path: string): PathStep[] {
  if (!isNestedOrIndexedProperty(path)) return [{ name: path, keys: [] }];
  const steps: PathStep[] = [];
  let name = '';
  let keys: string[] = [];
  for (let index = 0; index <= path.length; index++) {
    const char = path[index] ?? '.';
    const end = char === '[' ? closingBracket(path, index) : index;
    if (char === '.') {
      steps.push({ name, keys });
      name = '';
      keys = [];
    } else if (end < 0) {
      name += path.slice(index);
      index = path.length - 1;
    } else if (char === '[') {
      keys.push(path.slice(index + 1, end).replace(/^(['"])(.*)\1$/s, '$2'));
      index = end;
    } else if (keys.length === 0) {
      name += char;
    }
  }
  return steps;
}

export function stepText({ name, keys }: PathStep): string {
  return name + keys.map((key) => `[${key}]`).join('');
}

export function withoutKeys(steps: readonly PathStep[]): string {
  return steps.map(({ name }) => name).join('.');
}

function closingBracket(path: string, start: number): number {
  let open = 0;
  for (let index = start; index < path.length; index++) {
    if (path[index] === '[') open++;
    else if (path[index] === ']' && --open === 0) return index;
  }
  return -1;
}

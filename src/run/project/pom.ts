import { documentOf } from '../../container/xml/document/document';
import type { XmlElement } from '../../container/xml/document/tree';
import type { ProgramFile } from '../../reflect/runtime';
import { folderAt, folderOf } from './module';

/** One pom.xml, with the profiles that are active when Maven is given no options. */
export class Pom {
  readonly folder: string;
  /** The project, and then its active profiles, which override it. */
  private readonly layers: readonly XmlElement[];

  constructor(
    readonly path: string,
    private readonly root: XmlElement,
  ) {
    this.folder = folderOf(path);
    this.layers = [root, ...elementsAt(root, 'profiles/profile').filter(isActive)];
  }

  /** Undefined if it is no POM. One that breaks off is read as far as it goes. */
  static read(file: ProgramFile): Pom | undefined {
    const { root } = documentOf(file);
    return root?.localName === 'project' ? new Pom(file.path, root) : undefined;
  }

  get artifact(): string {
    return this.text('artifactId') ?? '';
  }

  get group(): string | undefined {
    return this.text('groupId') ?? this.text('parent/groupId');
  }

  all(path: string): XmlElement[] {
    return this.layers.flatMap((layer) => elementsAt(layer, path));
  }

  text(path: string): string | undefined {
    return textAt(this.root, path);
  }

  /** Itself and its parents among `poms`, nearest first. */
  ancestry(poms: readonly Pom[]): Pom[] {
    const chain: Pom[] = [this];
    for (let pom = this.parentIn(poms); pom && !chain.includes(pom); pom = pom.parentIn(poms))
      chain.push(pom);
    return chain;
  }

  private parentIn(poms: readonly Pom[]): Pom | undefined {
    const artifact = this.text('parent/artifactId');
    const relative = (this.text('parent/relativePath') ?? '..').replace(/pom\.xml$/, '');
    const named = poms.filter((pom) => pom !== this && pom.artifact === artifact);
    return named.find(({ folder }) => folder === folderAt(this.folder, relative)) ?? named[0];
  }
}

export function elementsAt(from: XmlElement, path: string): XmlElement[] {
  return path
    .split('/')
    .reduce(
      (found, name) =>
        found.flatMap(({ children }) => children.filter(({ localName }) => localName === name)),
      [from],
    );
}

export function textAt(from: XmlElement, path: string): string | undefined {
  return elementsAt(from, path)[0]?.text.trim();
}

function isActive(profile: XmlElement): boolean {
  return (
    textAt(profile, 'activation/activeByDefault') === 'true' ||
    !!textAt(profile, 'activation/property/name')?.startsWith('!')
  );
}

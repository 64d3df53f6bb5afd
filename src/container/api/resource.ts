/** Something readable that definitions or properties come from. */
export interface Resource {
  /** Such as `class path resource [beans.xml]`. */
  getDescription(): string;
  getFilename(): string | null;
  exists(): boolean;
  createRelative(path: string): Resource;
}

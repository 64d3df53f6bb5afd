/** What the engine needs from whoever runs it, since it can reach no disk or network itself. */
export interface Host {
  /** The bytes of a file of `src/library/catalogue/data`, by its name there. */
  loadAsset(name: string): Promise<Uint8Array>;
}

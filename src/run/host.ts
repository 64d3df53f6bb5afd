/** What the engine needs from whoever runs it, since it can reach no disk or network itself. */
export interface Host {
  /**
   * The bytes of a file of `src/library/catalogue/data`, by its name there, or of the Java parser's
   * `web-tree-sitter.wasm` and `tree-sitter-java.wasm`.
   */
  loadAsset(name: string): Promise<Uint8Array>;
}

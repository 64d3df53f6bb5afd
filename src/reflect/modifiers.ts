/** The JVM's access flags. */
export const Modifier = {
  PUBLIC: 0x1,
  PRIVATE: 0x2,
  PROTECTED: 0x4,
  STATIC: 0x8,
  FINAL: 0x10,
  SYNCHRONIZED: 0x20,
  VOLATILE: 0x40,
  TRANSIENT: 0x80,
  NATIVE: 0x100,
  INTERFACE: 0x200,
  ABSTRACT: 0x400,
  ANNOTATION: 0x2000,
  ENUM: 0x4000,
} as const;

const WORDS = [
  'PUBLIC',
  'PROTECTED',
  'PRIVATE',
  'ABSTRACT',
  'STATIC',
  'FINAL',
  'TRANSIENT',
  'VOLATILE',
  'SYNCHRONIZED',
  'NATIVE',
  'INTERFACE',
] as const;

/** As Java's `Modifier.toString`. */
export function modifierText(modifiers: number): string {
  return WORDS.filter((word) => modifiers & Modifier[word])
    .join(' ')
    .toLowerCase();
}

import type { Expression, MemberNode, Statement } from './ast';
import type { Mended } from './mend';
import type { SourceText } from './source-text';
import type { Cst } from './tree';

/** What the readers of declarations, statements and expressions share, and how they reach each other. */
export interface Reader {
  readonly source: SourceText;
  readonly mended: Mended;
  expression(node: Cst): Expression;
  /** A declaration of several variables gives several. */
  statements(node: Cst): Statement[];
  members(node: Cst): MemberNode[];
}

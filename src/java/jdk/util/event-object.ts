import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { classOf } from '../../../reflect/values';
import { stringOf } from '../../values/objects';

export class EventObject {
  static readonly javaName: string = 'java.util.EventObject';

  constructor(public source: Value) {
    if (source == null) throw new IllegalArgumentException('null source');
  }

  getSource(): Value {
    return this.source;
  }

  toString(): string {
    return `${classOf(this).name}[source=${stringOf(this.source)}]`;
  }
}

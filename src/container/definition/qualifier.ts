import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { AttributeAccessor } from './attributes';

export class AutowireCandidateQualifier extends AttributeAccessor {
  static readonly javaName: string =
    'org.springframework.beans.factory.support.AutowireCandidateQualifier';
  readonly typeName: string;

  constructor(type: string | JClass, value?: Value) {
    super();
    this.typeName = typeof type === 'string' ? type : type.name;
    if (value !== undefined) this.setAttribute('value', value);
  }
}

import type { Value } from '../../reflect/members';

/** Stands in when no `messageSource` bean is defined: it has no messages of its own. */
export class DelegatingMessageSource {
  static readonly javaName: string = 'org.springframework.context.support.DelegatingMessageSource';

  constructor(public parentMessageSource: Value = null) {}
}

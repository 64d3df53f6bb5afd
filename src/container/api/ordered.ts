import type { TypeName } from '../../reflect/values';

export interface Ordered {
  getOrder(): number;
}
export const Ordered: TypeName<Ordered> = 'org.springframework.core.Ordered';
export const PriorityOrdered: TypeName<Ordered> = 'org.springframework.core.PriorityOrdered';

export const HIGHEST_PRECEDENCE = -(2 ** 31);
export const LOWEST_PRECEDENCE = 2 ** 31 - 1;

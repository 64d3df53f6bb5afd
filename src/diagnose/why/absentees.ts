import type { SourcePosition } from '../../trace/position';
import type { Trace } from '../../trace/trace';
import { notBeans, whyOmitted } from './not-bean';
import { packageOf, type Reason, shortName } from './reason';

/** A class, a `@Bean` method or a `<bean>` element that gave no bean. */
export interface Absentee {
  name: string;
  /** A class's package; else the class that it has or is in. */
  place: string;
  at?: SourcePosition | undefined;
  reasons: Reason[];
  /** Whether it looks meant to be a bean. */
  isNotable: boolean;
}

/** The notable ones come first. */
export function absentees(trace: Trace): Absentee[] {
  const classes = notBeans(trace).map(({ info, reasons, isNotable }) => ({
    name: info.simpleName,
    place: packageOf(info.name),
    at: info.at,
    reasons,
    isNotable,
  }));
  const seen = new Set<string>();
  const definitions = trace.omissions
    .filter(
      ({ bean, at }) =>
        bean !== undefined && at && seen.size < seen.add(`${bean} ${at.file} ${at.line}`).size,
    )
    .map((omission) => ({
      name: omission.method === undefined ? omission.bean! : `${omission.method}()`,
      place: shortName(omission.by ?? omission.type ?? ''),
      at: omission.at,
      reasons: [whyOmitted(trace, omission)],
      isNotable: true,
    }));
  return [...classes, ...definitions].sort((a, b) => Number(b.isNotable) - Number(a.isNotable));
}

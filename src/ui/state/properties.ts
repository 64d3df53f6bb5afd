// Values that the user gives for properties. A run sees them as system properties.
import type { Report } from '../../diagnose/finding';
import { NEEDS_A_VALUE, type Assumption } from '../../trace/trace';
import { changeSettings, useWorkspace } from './workspace';

const UNRESOLVED = /Could not resolve placeholder '([^']+)'|Required key '([^']+)' not found/;

/** The key, if the assumption is that a property has some value. */
export function assumedProperty({ group, subject }: Assumption): string | undefined {
  return group === NEEDS_A_VALUE ? subject : undefined;
}

/** The key whose absence ended the run. */
export function unresolvedProperty(report: Report | undefined): string | undefined {
  const found = report?.errors.map(({ message }) => UNRESOLVED.exec(message)).findLast(Boolean);
  return found?.[1] ?? found?.[2];
}

export function missingProperties(report: Report | undefined): string[] {
  const keys = [
    unresolvedProperty(report),
    ...(report?.trace.assumptions ?? []).map(assumedProperty),
  ];
  return [...new Set(keys.filter((key) => key !== undefined))];
}

/** With no value, it is removed. */
export function setProperty(key: string, value: string | undefined): void {
  const properties = new Map(
    Object.entries(useWorkspace.getState().current.settings.properties ?? {}),
  );
  if (value === undefined) properties.delete(key);
  else properties.set(key, value);
  changeSettings({ properties: Object.fromEntries(properties) });
}

import type { JClass } from '../../reflect/class';
import { tracer } from '../../trace/tracer';
import { MergedAnnotations } from '../metadata/merged-annotations';
import { requestsOf } from './features';
import { records, type Scan } from './record';
import type { Site, Subject } from './site';

const CONTROLLERS = [
  'org.springframework.stereotype.Controller',
  'org.springframework.web.bind.annotation.ControllerAdvice',
];

function scanOf({ parts: { definitions } }: Site, { name }: Subject): Scan | undefined {
  return definitions.has(name) ? records().scans.get(definitions.get(name)) : undefined;
}

/** Classes that a child context scans although an ancestor has them. Returns those beans. */
export function surveyScans(site: Site): Set<Subject> {
  const doubles = new Set<Subject>();
  if (!site.parent) return doubles;
  const inherited = new Map<JClass, [Site, Subject]>();
  for (const ancestor of site.ancestors)
    for (const subject of ancestor.subjects)
      if (scanOf(ancestor, subject)) inherited.set(subject.type, [ancestor, subject]);
  const byScan = new Map<Scan, Subject[]>();
  for (const subject of site.subjects) {
    const scan = scanOf(site, subject);
    if (scan && !byScan.get(scan)?.push(subject)) byScan.set(scan, [subject]);
  }
  for (const [{ step, hasIncludeFilter }, scanned] of byScan) {
    const twice = scanned.filter(({ type }) => inherited.has(type));
    if (twice.length === 0) continue;
    for (const subject of twice) doubles.add(subject);
    const beans = twice.map((subject) => ({
      name: subject.name,
      type: subject.type.simpleName,
      lost: lostBy(site, subject, ...inherited.get(subject.type)!),
    }));
    const narrower = narrowerPackage(scanned, doubles);
    const at = tracer().trace.steps[step]?.at;
    site.note(beans[0]!.name, {
      kind: 'scannedTwice',
      beans,
      hasIncludeFilter,
      narrower,
      step,
      at,
    });
  }
  return doubles;
}

/** What the ancestor's copy has, and this one lacks. */
function lostBy(site: Site, own: Subject, ancestor: Site, other: Subject): string | null {
  const request = requestsOf(own.type).find(
    ({ feature }) =>
      feature !== 'scheduling' &&
      feature !== 'aspects' &&
      ancestor.enables(feature) &&
      !site.enables(feature),
  );
  if (request) return `@${request.annotation}`;
  const step = own.made && own.proxies.length === 0 ? other.proxies[0]?.step : undefined;
  const { steps, objects } = tracer().trace;
  const made = step === undefined ? undefined : steps[step];
  return (made?.kind === 'proxy' && objects[made.object]?.proxy?.advice[0]?.name) || null;
}

function narrowerPackage(
  scanned: readonly Subject[],
  doubles: ReadonlySet<Subject>,
): string | null {
  const isKept = (subject: Subject) =>
    !doubles.has(subject) ||
    CONTROLLERS.some((each) => MergedAnnotations.from(subject.type).isPresent(each));
  const kept = scanned.filter(isKept).map(({ type }) => `${type.packageName}.`);
  let common = kept[0] ?? '';
  while (!kept.every((each) => each.startsWith(common))) common = common.replace(/[^.]*\.$/, '');
  const isClean = scanned.every((each) => isKept(each) || !each.type.name.startsWith(common));
  return common && isClean && kept.length < scanned.length ? common.slice(0, -1) : null;
}

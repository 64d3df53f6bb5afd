import type { Value } from '../../reflect/members';
import { Throwable } from '../../reflect/throwable';
import { EngineLimit } from '../../trace/limit';
import { tracer } from '../../trace/tracer';
import { SingletonTargetSource } from '../aop/target/sources';
import { surveyBeanCalls, surveyEnabling, surveyFinalMethods } from './annotations';
import { requestsOf } from './features';
import { surveyChildPlaceholders, surveyEarlyPlaceholders } from './placeholders';
import { surveyCuts, surveyEarlyBean } from './processors';
import { type MadeProxy, records } from './record';
import { surveyScans } from './scans';
import { SelfCalls } from './self-calls';
import { Site } from './site';

/** When the run is over, adds to the trace what the program asked for and did not get. */
export function surveyLapses(): void {
  const { assumptions, notes } = tracer().trace;
  const counts = [assumptions.length, notes.length] as const;
  tracer().unrecorded(() => attempt(survey));
  // Looking at classes that the run had no use for must not add to what the run assumed.
  [assumptions.length, notes.length] = counts;
}

function survey(): void {
  const sites = sitesOfRun();
  for (const site of sites.filter(({ record }) => record.stage !== 'bare')) {
    const doubles = surveyScans(site);
    attempt(() => surveyEarlyPlaceholders(site));
    attempt(() => surveyChildPlaceholders(site));
    for (const subject of site.subjects) {
      attempt(() => {
        surveyEarlyBean(site, subject);
        surveyCuts(site, subject);
        surveyBeanCalls(site, subject);
        if (site.record.stage !== 'processing' || doubles.has(subject)) return;
        surveyEnabling(site, subject);
        if (subject.proxies.length > 0 || requestsOf(subject.type).length > 0)
          new SelfCalls(site, subject).survey();
      });
    }
  }
  const byClass = new Map(
    records()
      .proxies.toReversed()
      .map((proxy) => [proxy.type, proxy]),
  );
  for (const proxy of byClass.values())
    if (!proxy.isJdk) attempt(() => surveyFinalMethods(proxy, sites));
}

function sitesOfRun(): Site[] {
  const { factories, proxies } = records();
  const byTarget = new Map<Value, MadeProxy[]>();
  for (const proxy of proxies) {
    const source = proxy.config.targetSource;
    const target = source instanceof SingletonTargetSource ? source.getTarget() : null;
    if (target !== null && !byTarget.get(target)?.push(proxy)) byTarget.set(target, [proxy]);
  }
  const sites = new Map(
    [...factories].map(([parts, record]) => [parts, new Site(parts, record, byTarget)]),
  );
  for (const [{ parent }, site] of sites) {
    site.parent = parent ? sites.get(parent) : undefined;
    site.parent?.children.push(site);
  }
  return [...sites.values()];
}

/** A class that cannot be read goes without its lapses, and the run's own outcome stands. */
function attempt(body: () => void): void {
  try {
    body();
  } catch (error) {
    if (!(error instanceof Throwable || error instanceof EngineLimit)) throw error;
  }
}

import { ClassPathXmlApplicationContext } from '../container/context/xml-contexts';
import { arranged, startExperiment } from '../container/factory/experiment';
import { hooks } from '../container/factory/hooks';
import { runOn } from '../container/factory/run-on';
import { beansElsewhere } from '../container/factory/unseen';
import { setProgramComplete } from '../container/io/files';
import { allowOutsideValues } from '../container/io/outside-values';
import { project } from '../container/io/project';
import { assumeWebContext } from '../container/web/registration';
import { surveyClasses } from '../container/why/classes';
import { xmlSettings } from '../container/xml/settings';
import { Catalogue, MissingPart } from '../library/catalogue/catalogue';
import { PlainRuntime } from '../library/plain-runtime';
import { runtime, withRuntime } from '../reflect/runtime';
import { scheduler } from '../reflect/threads/scheduler';
import { EngineLimit } from '../trace/limit';
import type { Note } from '../trace/trace';
import { Tracer, tracer, withTracer } from '../trace/tracer';
import { profilesInConfigFiles } from './config-profiles';
import { loadParts, preloadParts } from './catalogue-parts';
import { Console } from './console';
import { defaultEntry, type Entry, namedEntry, nothingToRun, plainEntry } from './entry';
import type { Host } from './host';
import { type Input, readInput } from './input';
import { LazyTrial } from './lazy-trial';
import { describeThrown, outcomeOf } from './outcome';
import type { Project } from './project/project';
import type { RunResult } from './result';
import { mendFiles } from './saving';
import type { Languages } from './sources';
import { assumeUnread } from './unread';
import type { Settings, Workspace } from './workspace';
import { runWebApplication } from './web/application';
import { webCandidates } from './web/entry';
import { surveyLapses } from '../container/lapses/survey';
import { surveyOddities } from '../container/oddities/survey';

const AS_IF_WEB =
  'This uses what only a web application has, so it is run as if in a web context, outside any request.';

const catalogue = new Catalogue();

/** The engine's one way in. Without `languages` it runs XML alone. */
export async function run(
  workspace: Workspace,
  host: Host,
  languages: Languages = {},
): Promise<RunResult> {
  const hasCode = workspace.console?.some(({ kind }) => kind === 'code');
  const mended = mendFiles(workspace.files);
  const input = await readInput(mended.files, host, languages, hasCode, workspace.settings.entry);
  await preloadParts(catalogue, host, mended.files, input.catalogueParts);
  // The engine cannot wait, so a run that needs more of the catalogue is given it and begun again.
  for (;;) {
    try {
      const result = runOnce(input, workspace);
      result.trace.notes.push(...mended.notesFor(result.trace));
      return result;
    } catch (error) {
      if (!(error instanceof MissingPart) || catalogue.has(error.part)) throw error;
      await loadParts(catalogue, host, catalogue.withNeeded(error.part));
    }
  }
}

function runOnce(input: Input, { settings, console: lines = [] }: Workspace): RunResult {
  const { classpath, xmlFiles, sources, project: whole } = input;
  const entry: Entry =
    settings.entry === undefined || whole?.hasOtherEntry === false
      ? (defaultEntry(xmlFiles, sources, whole) ?? {
          kind: 'none',
          why: nothingToRun(xmlFiles, classpath),
        })
      : namedEntry(settings.entry, xmlFiles, sources);
  const isComplete = whole !== undefined || (entry.kind === 'main' && entry.main.isComplete);
  const options = {
    catalogue,
    files: classpath,
    systemProperties: systemProperties(settings),
    isComplete: (name: string) => isComplete && sources!.owns(name),
  };

  const recorder = new Tracer(
    { thrown: describeThrown, position: () => runtime().position() },
    settings.maxSteps,
  );
  const outcome = withTracer(recorder, () =>
    withRuntime(sources?.createRuntime(options) ?? new PlainRuntime(options), () => {
      const console = new Console(lines, sources);
      const lazy = settings.runOn?.lazy && new LazyTrial(settings.runOn.lazy);
      runOn().fatal = new Set(settings.runOn?.past);
      const result = outcomeOf(() => {
        if (input.limit) throw input.limit;
        if (sources?.problems.length) refuse(sources.problems);
        startExperiment(settings.experiment);
        setProgramComplete(isComplete);
        Object.assign(project(), input.facts);
        if (whole && entry.kind !== 'main') allowOutsideValues('project');
        scheduler().isServer = entry.kind === 'web' || whole?.application?.kind === 'boot';
        xmlSettings().strictXml =
          isComplete && (!whole || (entry.kind === 'main' && isOnSpring7(whole)));
        for (const name of settings.assumedBeans ?? []) beansElsewhere().add(name);
        if (entry.kind !== 'main')
          hooks().needsWeb = (factory) => assumeWebContext(factory, AS_IF_WEB);
        sources?.prepare(isComplete);
        assumeUnread(input.unread);
        if (sources && entry.kind !== 'main') sources.runToExit(() => start(entry, input));
        else start(entry, input);
        if (whole?.application && entry.kind === 'main') requireRefresh(whole.application);
        lazy?.finish();
      });
      console.finish();
      surveyLapses();
      recorder.trace.oddities = surveyOddities(new Set(Object.keys(settings.properties ?? {})));
      surveyClasses();
      return result;
    }),
  );
  const beanFiles = xmlFiles.filter(({ sniff }) => sniff.looksLikeBeans);
  const candidates = new Set([
    ...(whole?.candidates ?? (sources?.mains ?? []).map(({ name }) => name)),
    ...webCandidates(xmlFiles, sources),
    ...beanFiles.map(({ file }) => file.path),
    ...(sources?.configurations ?? []),
  ]);
  const profiles = [
    ...beanFiles.flatMap(({ sniff }) => sniff.profiles),
    ...(sources?.profiles ?? []),
    ...profilesInConfigFiles(classpath),
  ];
  return {
    ...outcome,
    trace: recorder.trace,
    entry: { chosen: namesOf(entry), candidates: [...candidates] },
    profiles: [...new Set(profiles)],
  };
}

function start(entry: Entry, input: Input): void {
  const { sources, xmlFiles, classpath } = input;
  switch (entry.kind) {
    case 'none':
      return refuse([entry.why]);
    case 'main':
      return entry.main.run();
    case 'web':
      if (runWebApplication(entry.descriptor)) return;
      return start(
        plainEntry(xmlFiles, sources) ?? { kind: 'none', why: nothingToRun(xmlFiles, classpath) },
        input,
      );
    case 'xml': {
      // Nothing says in which order these are loaded.
      const files = arranged('found', entry.files, ({ file }) => file.path);
      return new ClassPathXmlApplicationContext(files.map(({ name }) => name)).close();
    }
    case 'classes':
      // Which classes are annotated shows only in a run, where their annotations can be resolved.
      entry.names ??= sources!.rootClasses();
      if (entry.names.length === 0) refuse([nothingToRun(xmlFiles, classpath)]);
      return sources!.runClasses(entry.names);
  }
}

/** A main that was left early, or that hands over to a library's launcher, has shown nothing. */
function requireRefresh({ kind, path }: NonNullable<Project['application']>): void {
  const { contexts, assumptions } = tracer().trace;
  const leftOut = assumptions.findLast((each) => each.kind === 'call');
  if (contexts.some(({ outcome }) => outcome !== 'notRefreshed')) return;
  if (
    kind !== 'boot' &&
    (!leftOut || contexts.some(({ beans }) => beans.some(({ internal }) => !internal)))
  )
    return;
  const reason = `The main method ended without refreshing a context. ${leftOut?.message ?? ''}`;
  throw new EngineLimit(reason.trim(), leftOut?.at ?? { file: path, line: 1 });
}

function isOnSpring7({ facts }: Project): boolean {
  return facts.bootVersion === undefined && parseInt(facts.springVersion ?? '') >= 7;
}

function namesOf(entry: Entry): string[] {
  if (entry.kind === 'main') return [entry.main.name];
  if (entry.kind === 'web') return [entry.name];
  if (entry.kind === 'xml') return entry.files.map(({ file }) => file.path);
  return (entry.kind === 'classes' && entry.names) || [];
}

function systemProperties({ properties, profiles }: Settings): Map<string, string> {
  const all = new Map(Object.entries(properties ?? {}));
  if (profiles?.length) all.set('spring.profiles.active', profiles.join(','));
  return all;
}

function refuse(notes: readonly Note[]): never {
  for (const note of notes) tracer().note(note);
  throw new EngineLimit(notes[0]!.message, notes[0]!.at);
}

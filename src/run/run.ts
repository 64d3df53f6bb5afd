import { ClassPathXmlApplicationContext } from '../container/context/xml-contexts';
import { beansElsewhere } from '../container/factory/unseen';
import { Catalogue, CORE_PART, MissingPart } from '../library/catalogue/catalogue';
import { PlainRuntime } from '../library/plain-runtime';
import { runtime, withRuntime } from '../reflect/runtime';
import { EngineLimit } from '../trace/limit';
import type { Note } from '../trace/trace';
import { Tracer, tracer, withTracer } from '../trace/tracer';
import { classpathOf } from './classpath';
import { nothingToRun, rootFiles, type XmlFile, xmlFilesOf } from './entry';
import type { Host } from './host';
import { describeThrown, outcomeOf } from './outcome';
import type { RunResult } from './result';
import type { Settings, Workspace } from './workspace';

const catalogue = new Catalogue();

/** The engine's one way in. */
export async function run(workspace: Workspace, host: Host): Promise<RunResult> {
  // The engine cannot wait, so a run that needs more of the catalogue is given it and begun again.
  for (let part = CORE_PART; ;) {
    if (!catalogue.has(part))
      catalogue.add(part, new TextDecoder().decode(await host.loadAsset(`${part}.json`)));
    try {
      return runOnce(workspace);
    } catch (error) {
      if (!(error instanceof MissingPart) || catalogue.has(error.part)) throw error;
      part = error.part;
    }
  }
}

function runOnce({ files, settings }: Workspace): RunResult {
  const classpath = classpathOf(files);
  const xmlFiles = xmlFilesOf(classpath);
  const beanFiles = xmlFiles.filter(({ sniff }) => sniff.looksLikeBeans);
  const named = (xml: XmlFile) => settings.entry === xml.file.path || settings.entry === xml.name;
  const chosen = settings.entry === undefined ? rootFiles(beanFiles) : beanFiles.filter(named);

  const recorder = new Tracer({ thrown: describeThrown, position: () => runtime().position() });
  const program = new PlainRuntime({
    catalogue,
    files: classpath,
    systemProperties: systemProperties(settings),
  });
  const outcome = withTracer(recorder, () =>
    withRuntime(program, () =>
      outcomeOf(() => {
        const source = files.find(({ path }) => /\.(java|ts)$/.test(path));
        if (source)
          throw new EngineLimit('Beanscope does not run Java or TypeScript.', {
            file: source.path,
            line: 1,
          });
        if (chosen.length === 0)
          refuse(whyNoEntry(settings, xmlFiles.filter(named)) ?? nothingToRun(xmlFiles, classpath));
        for (const name of settings.assumedBeans ?? []) beansElsewhere().add(name);
        new ClassPathXmlApplicationContext(chosen.map(({ name }) => name)).close();
      }),
    ),
  );
  const paths = (list: XmlFile[]) => list.map(({ file }) => file.path);
  return {
    ...outcome,
    trace: recorder.trace,
    entry: { chosen: paths(chosen), candidates: paths(beanFiles) },
    profiles: [...new Set(beanFiles.flatMap(({ sniff }) => sniff.profiles))],
  };
}

function systemProperties({ properties, profiles }: Settings): Map<string, string> {
  const all = new Map(Object.entries(properties ?? {}));
  if (profiles?.length) all.set('spring.profiles.active', profiles.join(','));
  return all;
}

function whyNoEntry({ entry }: Settings, [named]: XmlFile[]): Note | undefined {
  if (entry === undefined) return undefined;
  return (
    named?.sniff.problem ?? {
      rule: 'entry',
      severity: 'error',
      message: `The entry point ${entry} is not among the bean files.`,
    }
  );
}

function refuse(note: Note): never {
  tracer().note(note);
  throw new EngineLimit(note.message, note.at);
}

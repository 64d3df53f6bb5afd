import type { StandardEnvironment } from '../../../container/env/environment';
import type { PropertySource } from '../../../container/env/property-sources';
import { isProgramComplete } from '../../../container/io/files';
import { allowOutsideValues, expectValuesFrom } from '../../../container/io/outside-values';
import { project } from '../../../container/io/project';
import { expectValue } from '../../../container/io/unseen-values';
import { runtime } from '../../../reflect/runtime';
import { tracer } from '../../../trace/tracer';
import { propertiesDocuments, sourcesOf, type OriginTrackedMapPropertySource } from './document';
import { ConfigLocation, type ConfigFile } from './locations';
import {
  allowsProfilesAnywhere,
  checkOldCondition,
  chooseProfiles,
  isActive,
  refuseLateProfiles,
  type ChosenProfiles,
} from './profiles';
import { RandomValuePropertySource } from './random';
import { attachRelaxedNames } from './relaxed';
import { ConfigSettings, type ListItem } from './settings';
import { yamlDocuments } from './yaml';

const DEFAULT_PROPERTIES = 'defaultProperties';
const IMPORT = 'spring.config.import';
const DEFAULT_LOCATIONS = [
  'optional:classpath:/;optional:classpath:/config/',
  'optional:file:./;optional:file:./config/;optional:file:./config/*/',
];
const BUILD_TOKEN = /(?<!\w)@[a-zA-Z][\w.-]*@(?!\w)/g;
/** Libraries that fetch properties, and the settings that point at their servers. */
const REMOTE_LIBRARY =
  /(?:starter-config|config-client|nacos-config|consul-config|vault-config|zookeeper-config|kubernetes.*-config|apollo-client|secrets-?manager|parameter-store|keyvault|dotenv)/;
const REMOTE_SETTING =
  /^(?:spring\.cloud\.(?:config|vault|(?:nacos|consul|zookeeper)\.config)|apollo|nacos\.config)\./;

/**
 * Adds application.properties, application.yml and all that they bring in, below the sources that
 * the environment has and above its `defaultProperties`, and sets its profiles.
 */
export function loadConfigData(
  environment: StandardEnvironment,
  additionalProfiles: readonly string[] = [],
): void {
  allowOutsideValues('boot');
  const sources = environment.getPropertySources();
  if (!sources.contains('random')) sources.addLast(new RandomValuePropertySource());
  const defaults = sources.remove(DEFAULT_PROPERTIES);
  const data = new ConfigData([...sources], defaults ? [defaults] : []);
  const profiles = data.load((settings) =>
    chooseProfiles(settings, environment, additionalProfiles),
  );
  const documents = data.documents();
  for (const source of [...documents, ...(defaults ? [defaults] : [])]) sources.addLast(source);
  attachRelaxedNames(sources);
  environment.setDefaultProfiles(profiles.defaults);
  environment.fixActiveProfiles(profiles.active);
  noteOutsideValues(documents);
}

/** A document, or a group of locations, with what it brings in. */
interface Contributor {
  readonly document?: OriginTrackedMapPropertySource;
  readonly file?: ConfigFile;
  readonly isProfileFile?: boolean;
  /** The names of the files to look for in a folder. */
  readonly names: readonly string[];
  /** Groups of locations, the one that wins last. Undefined until they are read. */
  imports?: ConfigLocation[][];
  /** Those that win come first. The files of profiles win over the plain ones. */
  plain?: Contributor[];
  ofProfiles?: Contributor[];
}

class ConfigData {
  private readonly roots: Contributor[];
  private readonly loaded = new Set<string>();
  private readonly mustExist = new Set<ConfigLocation>();
  private profiles: ChosenProfiles | undefined;

  constructor(
    private readonly above: readonly PropertySource[],
    private readonly below: readonly PropertySource[],
  ) {
    const settings = new ConfigSettings([...above, ...below]);
    const names = settings.texts('spring.config.name') ?? ['application'];
    const given = (key: string) => settings.list(key)?.map((item) => this.group(item));
    const usual = DEFAULT_LOCATIONS.map((group) =>
      group.split(';').map((text) => new ConfigLocation(text)),
    );
    const rootsFor = (groups: ConfigLocation[][] = [], stems = names) =>
      groups.map((group) => ({ names: stems, imports: [group] }));
    this.roots = [
      ...(readsBootstrap() ? rootsFor(usual, ['bootstrap']) : []),
      ...rootsFor(given('spring.config.location') ?? usual),
      ...rootsFor(given('spring.config.additional-location')),
      ...rootsFor(given(IMPORT)),
    ].toReversed();
  }

  load(choose: (settings: ConfigSettings) => ChosenProfiles): ChosenProfiles {
    this.importAll();
    const isLenient = allowsProfilesAnywhere(this.settings());
    let profiles = (this.profiles = choose(this.settings()));
    this.importAll();
    while (isLenient) {
      const more = choose(this.settings()).active.filter((each) => !profiles.active.includes(each));
      if (more.length === 0) break;
      const [active, accepted] = [profiles.active.concat(more), profiles.accepted.concat(more)];
      profiles = this.profiles = { ...profiles, active, accepted };
      this.importAll();
    }
    for (const { document, isProfileFile = false } of this.contributors()) {
      if (document) checkOldCondition(document);
      if (document && !isLenient) refuseLateProfiles(document, isProfileFile);
    }
    const onNotFound = this.settings().texts('spring.config.on-not-found')?.[0];
    if (onNotFound?.toLowerCase() !== 'ignore')
      for (const location of this.mustExist) if (!location.exists) location.reportMissing();
    return profiles;
  }

  /** Those that count, the one that wins first. */
  documents(): OriginTrackedMapPropertySource[] {
    return this.contributors().flatMap(({ document }) =>
      document && isActive(document, this.profiles) ? [document] : [],
    );
  }

  private settings(): ConfigSettings {
    return new ConfigSettings([...this.above, ...this.documents(), ...this.below]);
  }

  private contributors(from = this.roots): Contributor[] {
    return from.flatMap((each) => [
      ...this.contributors([...(each.ofProfiles ?? []), ...(each.plain ?? [])]),
      each,
    ]);
  }

  private importAll(): void {
    const done = new Set<Contributor>();
    const isDue = (each: Contributor) =>
      !done.has(each) && (!each.document || isActive(each.document, this.profiles));
    for (let next; (next = this.contributors().find(isDue));) {
      done.add(next);
      this.importInto(next);
    }
  }

  private importInto(parent: Contributor): void {
    const { document, file, names } = parent;
    const groups = (parent.imports ??= (this.settings().list(IMPORT, [document!]) ?? []).map(
      (item) => this.group(item, file),
    ));
    const filesFor = (group: ConfigLocation[], profile?: string) =>
      group.flatMap((location) => {
        const files = location.files(names, profile);
        if (files.length > 0) this.mustExist.delete(location);
        return files;
      });
    parent.plain ??= this.read(
      groups.flatMap((group) => filesFor(group)),
      names,
      false,
    );
    const accepted = this.profiles?.accepted ?? [];
    const files = groups.flatMap((group) => accepted.flatMap((each) => filesFor(group, each)));
    parent.ofProfiles = [...this.read(files, names, true), ...(parent.ofProfiles ?? [])];
  }

  /** Each file is read once, however many locations lead to it. */
  private read(files: ConfigFile[], names: readonly string[], isProfileFile: boolean) {
    return files.toReversed().flatMap((file): Contributor[] => {
      const { path } = file.file;
      // Where the class path is the folder itself, a file of both counts as the class path's.
      const isOnClassPath = file.location.includes('file:./') && isClassPathRoot(path);
      if (this.loaded.has(path) || (isOnClassPath && isUsual(file.location))) return [];
      this.loaded.add(path);
      const holds = isProfileFile ? 'profileProperties' : 'properties';
      const place = { context: tracer().context, at: { file: path, line: 1 } };
      const documents = tracer().span({ kind: 'loadFile', file: path, holds, ...place }, () =>
        (file.isYaml ? yamlDocuments : propertiesDocuments)(file.file),
      );
      const name = `Config resource '${file.resource}' via location '${file.location}'`;
      return sourcesOf(name, documents, file.resource)
        .map((document) => ({ document, file, names, isProfileFile }))
        .toReversed();
    });
  }

  private group({ text, property }: ListItem, importer?: ConfigFile): ConfigLocation[] {
    const group = text.split(';').map((each) => new ConfigLocation(each, property.at, importer));
    for (const location of group) this.mustExist.add(location);
    return group;
  }
}

function isUsual(location: string): boolean {
  return /^optional:file:\.\/(?:config\/)?$/.test(location);
}

function isClassPathRoot(path: string): boolean {
  const { files } = runtime();
  return files.get(path)?.path === path;
}

/** Spring Cloud reads bootstrap.yml. A build that we cannot see may well have it. */
function readsBootstrap(): boolean {
  const { dependencies } = project();
  return !dependencies?.size || [...dependencies].some((each) => /cloud|nacos/.test(each));
}

function noteOutsideValues(documents: readonly OriginTrackedMapPropertySource[]): void {
  const library = [...(project().dependencies ?? [])].find((each) => REMOTE_LIBRARY.test(each));
  if (documents.length === 0 && !isProgramComplete())
    expectValuesFrom('an application.properties that was not given');
  if (library) expectValuesFrom(`what ${library.replace(/.*:/, '')} fetches`);
  for (const document of documents) {
    for (const key of document.getPropertyNames()) {
      if (!library && REMOTE_SETTING.test(key)) expectValuesFrom('the configuration server');
      const value = document.getProperty(key);
      for (const [token] of typeof value === 'string' ? value.matchAll(BUILD_TOKEN) : []) {
        const message = `${key} has ${token}. The build is assumed to fill that in.`;
        expectValue(token, key, message, document.positionOf(key));
      }
    }
  }
}

import type { StandardEnvironment } from '../../../container/env/environment';
import { Profiles } from '../../../container/env/profiles';
import type { PropertySource } from '../../../container/env/property-sources';
import { project } from '../../../container/io/project';
import { withFault } from '../../../trace/faults';
import { thrownAt, tracer } from '../../../trace/tracer';
import type { OriginTrackedMapPropertySource } from './document';
import {
  InactiveConfigDataAccessException,
  InvalidConfigDataPropertyException,
  originOf,
} from './errors';
import { ConfigurationPropertyName } from './name';
import { RelaxedSource } from './relaxed';
import { ConfigSettings, listed } from './settings';

const ACTIVE = 'spring.profiles.active';
const INCLUDE = 'spring.profiles.include';
const DEFAULT = 'spring.profiles.default';
const OLD_CONDITION = 'spring.profiles';
const CONDITION = 'spring.config.activate.on-profile';

export interface ChosenProfiles {
  readonly active: string[];
  readonly defaults: string[];
  /** Those whose files are loaded, the one that wins last. */
  readonly accepted: string[];
}

/** `additional` are those that the program added in code. */
export function chooseProfiles(
  settings: ConfigSettings,
  environment: StandardEnvironment,
  additional: readonly string[],
): ChosenProfiles {
  const included = settings.sources.flatMap((source) => settings.texts(INCLUDE, [source]) ?? []);
  const withGroups = (names: readonly string[], into = new Set<string>()) => {
    for (const name of names.filter((each) => !into.has(each)))
      withGroups(settings.texts(`spring.profiles.group.${name}`) ?? [], into.add(name));
    return [...into];
  };
  const inCode = environment.profilesSetInCode();
  const active = withGroups([
    ...additional,
    ...included,
    ...inCode.active,
    ...(settings.texts(ACTIVE) ?? []),
  ]);
  const defaults = withGroups(settings.texts(DEFAULT) ?? inCode.defaults);
  return { active, defaults, accepted: active.length > 0 ? active : defaults };
}

/** Whether the document counts. One that names profiles does not until they are chosen. */
export function isActive(document: PropertySource, profiles: ChosenProfiles | undefined): boolean {
  const settings = new ConfigSettings([document]);
  const platform = settings.texts('spring.config.activate.on-cloud-platform')?.[0];
  if (platform && platform.toLowerCase() !== 'none') return false;
  const expressions = settings.texts(CONDITION) ?? settings.texts(OLD_CONDITION) ?? [];
  if (expressions.length === 0) return true;
  const test = (name: string) => profiles!.accepted.includes(name);
  return profiles !== undefined && Profiles.of(expressions).matches({ test });
}

/** Before 2.4, a profile's own file could switch on further profiles. */
export function allowsProfilesAnywhere(settings: ConfigSettings): boolean {
  const { bootVersion, dependencies } = project();
  if (settings.texts('spring.config.use-legacy-processing')?.[0] === 'true') return true;
  return bootVersion ? /^(?:1\.|2\.[0-3](?!\d))/.test(bootVersion) : dependencies !== undefined;
}

/** Profiles are chosen before such a document is looked at, so it must not choose any. */
export function refuseLateProfiles(
  document: OriginTrackedMapPropertySource,
  isProfileFile: boolean,
): void {
  if (!isProfileFile && isActive(document, undefined)) return;
  const [property] = [INCLUDE, ACTIVE, DEFAULT].flatMap((key) => propertiesAt(document, key));
  if (!property) return;
  const [name, origin] = [property.name.toString(), originOf(property)];
  const from = `imported from location '${document.resource}'`;
  const refusal = isProfileFile
    ? new InvalidConfigDataPropertyException(
        `Property '${name}' ${from} is invalid in a profile specific resource [origin: ${origin}]`,
      )
    : new InactiveConfigDataAccessException(
        `Inactive property source '${document.name}' ${from} cannot contain property '${name}' [origin: ${origin}]`,
      );
  throw thrownAt(withFault(refusal, { kind: 'lateProfile', key: name }), property.at);
}

/** Boot 3 refuses `spring.profiles` as a document's condition. */
export function checkOldCondition(document: OriginTrackedMapPropertySource): void {
  const [property] = propertiesAt(document, OLD_CONDITION);
  if (!property || property.value === '') return;
  const { at, name } = property;
  const major = parseInt(project().bootVersion ?? '');
  if (major >= 3) {
    const message = `Property '${name.toString()}' imported from location '${document.resource}' is invalid and should be replaced with '${CONDITION}' [origin: ${originOf(property)}]`;
    throw thrownAt(
      withFault(new InvalidConfigDataPropertyException(message), {
        kind: 'oldProfileKey',
        key: name.toString(),
      }),
      at,
    );
  }
  if (!Number.isNaN(major)) return;
  const message = `${OLD_CONDITION} is honoured as in Boot 2. Boot 3 and later refuse it, and want ${CONDITION}.`;
  tracer().assume({ kind: 'legacy', subject: OLD_CONDITION, message, at });
}

function propertiesAt(document: PropertySource, key: string) {
  return listed(RelaxedSource.of(document), ConfigurationPropertyName.of(key));
}

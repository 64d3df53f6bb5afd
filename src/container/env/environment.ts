import { IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { classOf, mapOf } from '../../reflect/values';
import { MutablePropertySources } from './mutable-property-sources';
import { Profiles } from './profiles';
import { PropertySourcesPropertyResolver } from './property-resolver';
import { PropertiesPropertySource, SystemEnvironmentPropertySource } from './property-sources';

const DEFAULT_PROFILE = 'default';

type Names = (string | string[])[];

/** Profiles and properties. The process environment is empty: a run sees only its own files. */
export class StandardEnvironment extends PropertySourcesPropertyResolver {
  static override readonly javaName: string = 'org.springframework.core.env.StandardEnvironment';
  private active = new Set<string>();
  private areProfilesFixed = false;
  private defaults = new Set([DEFAULT_PROFILE]);

  constructor(readonly propertySources = new MutablePropertySources()) {
    super(propertySources);
    this.customizePropertySources(propertySources);
  }

  customizePropertySources(sources: MutablePropertySources): void {
    sources.addLast(new PropertiesPropertySource('systemProperties', runtime().systemProperties));
    sources.addLast(new SystemEnvironmentPropertySource('systemEnvironment', new Map()));
  }

  getPropertySources(): MutablePropertySources {
    return this.propertySources;
  }

  getSystemProperties(): Value {
    return runtime().systemPropertiesObject();
  }

  getSystemEnvironment(): Value {
    return mapOf('java.util.Map', []);
  }

  getActiveProfiles(): string[] {
    if (this.active.size === 0 && !this.areProfilesFixed)
      this.setActiveProfiles(this.listed('spring.profiles.active'));
    return [...this.active];
  }

  setActiveProfiles(...profiles: Names): void {
    this.active = new Set(profiles.flat().map(validProfile));
  }

  /** Those that setters gave it, whatever its properties say. */
  profilesSetInCode(): { active: string[]; defaults: string[] } {
    return { active: [...this.active], defaults: [...this.defaults] };
  }

  /** For Boot, which reads the properties that name profiles by rules of its own. */
  fixActiveProfiles(profiles: string[]): void {
    this.setActiveProfiles(profiles);
    this.areProfilesFixed = true;
  }

  addActiveProfile(profile: string): void {
    this.setActiveProfiles(this.getActiveProfiles(), profile);
  }

  getDefaultProfiles(): string[] {
    if (!this.areProfilesFixed && this.defaults.size === 1 && this.defaults.has(DEFAULT_PROFILE)) {
      const listed = this.listed('spring.profiles.default');
      if (listed.length > 0) this.setDefaultProfiles(listed);
    }
    return [...this.defaults];
  }

  setDefaultProfiles(...profiles: Names): void {
    this.defaults = new Set(profiles.flat().map(validProfile));
  }

  /**
   * Whether any of them holds. As in Spring, a string here is a name with at most a leading `!`,
   * which is all that XML's `profile` allows. `matchesProfiles` takes whole expressions.
   */
  acceptsProfiles(...given: (string | string[] | Profiles)[]): boolean {
    const profiles = given.flat();
    if (profiles.length === 0) {
      throw new IllegalArgumentException('Must specify at least one profile');
    }
    const test = (name: string) => this.isProfileActive(name);
    return profiles.some((profile) => {
      if (typeof profile !== 'string') return profile.matches({ test });
      return profile.startsWith('!') ? !test(profile.slice(1)) : test(profile);
    });
  }

  matchesProfiles(...expressions: Names): boolean {
    return this.acceptsProfiles(Profiles.of(...expressions));
  }

  isProfileActive(profile: string): boolean {
    const active = this.getActiveProfiles();
    return (active.length > 0 ? active : this.getDefaultProfiles()).includes(validProfile(profile));
  }

  /** Adds a parent context's sources and profiles after this one's own. */
  merge(parent: StandardEnvironment): void {
    for (const source of parent.getPropertySources()) {
      if (!this.propertySources.contains(source.name)) this.propertySources.addLast(source);
    }
    for (const profile of parent.getActiveProfiles()) this.active.add(profile);
    const inherited = parent.getDefaultProfiles();
    if (inherited.length > 0) this.defaults.delete(DEFAULT_PROFILE);
    for (const profile of inherited) this.defaults.add(profile);
  }

  override toString(): string {
    const list = (names: Set<string>) => `[${[...names].join(', ')}]`;
    return `${classOf(this).simpleName} {activeProfiles=${list(this.active)}, defaultProfiles=${list(this.defaults)}, propertySources=${this.propertySources.toString()}}`;
  }

  private listed(key: string): string[] {
    const text = this.getProperty(key);
    if (text === null || runtime().isUnknown(text)) return [];
    return text.trim() ? text.replace(/\s/g, '').split(',') : [];
  }
}

function validProfile(profile: string): string {
  const problem = !profile?.trim()
    ? 'must contain text'
    : profile.startsWith('!') && 'must not begin with ! operator';
  if (problem) throw new IllegalArgumentException(`Invalid profile [${profile}]: ${problem}`);
  return profile;
}

import type { SourcePosition } from '../../../trace/position';
import type { ClassInfo } from '../../../trace/reasons';
import type { StepOf } from '../../../trace/steps';
import type { TypeFacts } from '../../../trace/wiring-faults';
import { say, type Words } from '../../../trace/words';
import type { Alteration, Remedy } from '../../remedy';
import type { Scene } from '../../scene';
import { lookupOf } from '../../why/lookup';
import { type NotBean, whyNotBean } from '../../why/not-bean';
import { packageOf, shortName } from '../../why/reason';
import { CONTEXT, decapitalize, escapeXml, isXml, placeIn } from './places';

/** What is known about a missing bean, beyond that it is missing. */
export interface Cause {
  details: Words[];
  remedies: Remedy[];
  /** Where to mend it, if that is not where it is asked for. */
  at?: SourcePosition | undefined;
}

const STEREOTYPES = 'org.springframework.stereotype.';

/** What people mostly use for an interface of Spring's that they must supply. */
const USUAL = new Map([
  [
    'org.springframework.cache.CacheManager',
    'org.springframework.cache.concurrent.ConcurrentMapCacheManager',
  ],
  [
    'org.springframework.security.crypto.password.PasswordEncoder',
    'org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder',
  ],
]);

/** Turns classes into beans, in the way that this program defines its others. */
export class Definer {
  private readonly scans: StepOf<'scan'>[];

  /** `name` is the name that the bean must have, if any. */
  constructor(
    private readonly scene: Scene,
    private readonly context: number,
    private readonly name?: string,
  ) {
    const { componentScans } = lookupOf(scene.trace);
    const all = componentScans.map((index) => scene.trace.steps[index] as StepOf<'scan'>);
    this.scans = all.filter((step) => step.context === context);
  }

  /** Why one of the program's classes is no bean here, and how it could become one. */
  ofClass(info: ClassInfo): Cause {
    const why = whyNotBean(this.scene.trace, info.name);
    const details = why?.reasons.slice(0, 3).map(({ words }) => words) ?? [];
    switch (why?.kind) {
      case 'profile':
      case 'condition':
      case 'owner':
      case 'excluded':
      case 'removed':
      case 'template':
        return { details, remedies: [], at: why.reasons[0]!.at };
      case 'nameTaken':
      case 'overridden':
        return { details, remedies: this.renamed(info), at: info.at };
      case 'inner':
        return { details, remedies: this.madeStatic(info), at: info.at };
      default:
        return { details, remedies: this.registered(info), at: this.placeOf(info, why) };
    }
  }

  /** For a type with no source, or one that is simplest made by hand. */
  ofType({ name, isPlain, isValue }: TypeFacts): Remedy[] {
    const type = isPlain && !isValue ? name : USUAL.get(name);
    if (type === undefined) return [];
    const bean = this.name ?? decapitalize(shortName(name));
    return [...this.element(type, bean), ...this.beanMethod(type, bean)];
  }

  private placeOf(info: ClassInfo, why: NotBean | undefined): SourcePosition | undefined {
    // With no reason, it is a bean of another context.
    const isOutside = why ? why.kind === 'outsideScan' : info.stereotype !== undefined;
    if (isOutside) return this.nearestScan(info)?.at;
    return why?.kind === 'noStereotype' && this.isScanned(info) ? info.at : undefined;
  }

  private registered(info: ClassInfo): Remedy[] {
    const { name: type, simpleName, stereotype } = info;
    const bean = this.name ?? decapitalize(simpleName);
    const mark = stereotype ? [] : this.marked(info);
    if (!stereotype && this.isScanned(info)) return [...mark, ...this.element(type, bean)];
    const scan = this.nearestScan(info);
    const basePackage = packageOf(type);
    const widen: Alteration[] =
      scan?.at && basePackage ? [{ kind: 'widenScan', at: scan.at, basePackage }] : [];
    const widened = widen.map((change) => ({
      title: stereotype
        ? say('Scan {basePackage} too', { basePackage })
        : say('Make {name} a component, and scan {basePackage} too', {
            name: simpleName,
            basePackage,
          }),
      changes: [...(mark[0]?.changes ?? []), change],
    }));
    const listed = this.listed(info);
    // With neither a scan nor a list, every annotated class of a paste is a bean.
    const marked = !scan && listed.length === 0 ? mark : [];
    return [...marked, ...widened, ...this.element(type, bean), ...listed, ...this.imported(info)];
  }

  private marked({ simpleName: name, at, hasBeanMethods }: ClassInfo): Remedy[] {
    if (!at) return [];
    let annotation = `${STEREOTYPES}Component`;
    if (/Service(Impl)?$/.test(name)) annotation = `${STEREOTYPES}Service`;
    if (/(Repository|Dao|DAO)(Impl)?$/.test(name)) annotation = `${STEREOTYPES}Repository`;
    if (hasBeanMethods) annotation = `${CONTEXT}Configuration`;
    const isOwnName = this.name === undefined || this.name === decapitalize(name);
    const values = isOwnName ? undefined : { value: this.name };
    const title = say('Add @{annotation} to {name}', { annotation: shortName(annotation), name });
    return [{ title, changes: [{ kind: 'annotate', at, on: 'class', annotation, values }] }];
  }

  private madeStatic(info: ClassInfo): Remedy[] {
    if (!info.at) return [];
    const title = say('Make {name} a static class', { name: info.simpleName });
    const mark = info.stereotype ? [] : this.marked(info).flatMap(({ changes }) => changes);
    return [
      {
        title,
        changes: [{ kind: 'modifiers', at: info.at, on: 'class', add: ['static'] }, ...mark],
      },
    ];
  }

  private renamed({ name, simpleName, stereotype = '', at }: ClassInfo): Remedy[] {
    if (!at || !/^(Component|Service|Repository|Controller)$/.test(stereotype)) return [];
    const value = (shortName(packageOf(name)) || 'own') + simpleName;
    const title = say("Give {name} a bean name of its own, '{value}'", { name: simpleName, value });
    const annotation = STEREOTYPES + stereotype;
    return [
      { title, changes: [{ kind: 'annotate', at, on: 'class', annotation, values: { value } }] },
    ];
  }

  private element(type: string, bean: string): Remedy[] {
    const at = [this.scene.at, ...this.homes.map((each) => each.at)].find(isXml);
    if (!at) return [];
    const xml = `<bean id="${escapeXml(bean)}" class="${escapeXml(type)}"/>`;
    const title = say('Add a <bean> for {type}', { type: shortName(type) });
    return [{ title, changes: [{ kind: 'addElement', at, xml }] }];
  }

  private beanMethod(type: string, name: string): Remedy[] {
    const at = this.configuration?.at;
    if (!at || !/^[A-Za-z_]\w*$/.test(name)) return [];
    const values = { type: shortName(type), owner: this.configuration.simpleName };
    const title = say('Add a @Bean method for {type} to {owner}', values);
    // The bean may be for the configuration class itself.
    const isStatic = this.scene.at?.file === at.file;
    return [{ title, changes: [{ kind: 'addBeanMethod', at, name, type, isStatic }] }];
  }

  /** Adds it to the classes that the context is given, where one of those is written beside it. */
  private listed({ name: type, simpleName }: ClassInfo): Remedy[] {
    const { steps } = this.scene.trace;
    const registration = steps.findLast(
      (step) =>
        step.kind === 'registerDefinition' &&
        step.context === this.context &&
        step.cause?.kind === 'registered',
    ) as StepOf<'registerDefinition'> | undefined;
    const call = registration?.cause?.at;
    const last = registration && lookupOf(this.scene.trace).classOf(registration);
    const text = call && this.scene.text(call.file);
    if (!call || !last || !text || call.start === undefined) return [];
    const suffix = call.file.endsWith('.java') ? '.class' : '';
    const from = shortName(last) + suffix;
    const start = text.indexOf(from, call.start);
    if (start < 0 || text.slice(call.start, start).includes(';')) return [];
    const at = placeIn(call.file, text, start, from.length);
    const to = `${from}, ${simpleName}${suffix}`;
    const title = say('Register {name} with the context', { name: simpleName });
    return [{ title, changes: [{ kind: 'replace', at, from, to, imports: [type] }] }];
  }

  private imported({ name: type, simpleName: name }: ClassInfo): Remedy[] {
    const at = this.configuration?.at;
    // Setting the annotation would drop what it imports already.
    if (!at || this.name !== undefined || /@Import\b/.test(this.scene.text(at.file) ?? ''))
      return [];
    const title = say('Import {name} from {owner}', { name, owner: this.configuration.simpleName });
    const values = { value: { type } };
    return [
      {
        title,
        changes: [{ kind: 'annotate', at, on: 'class', annotation: `${CONTEXT}Import`, values }],
      },
    ];
  }

  private get homes() {
    const beans = this.scene.trace.contexts[this.context]?.beans ?? [];
    return beans.filter(({ internal, origin, at }) => !internal && origin === 'definition' && at);
  }

  private get configuration(): ClassInfo | undefined {
    const { classes } = lookupOf(this.scene.trace);
    const all = this.homes.flatMap(({ type }) => classes.get(type ?? '') ?? []);
    return (
      all.find(({ stereotype = '' }) =>
        /^(Configuration|SpringBootApplication)$/.test(stereotype),
      ) ?? all.find(({ hasBeanMethods }) => hasBeanMethods)
    );
  }

  private isScanned({ sightings }: ClassInfo): boolean {
    return sightings.some(({ step }) => this.scene.trace.steps[step]!.context === this.context);
  }

  /** The scan whose package has most in common with the class's. */
  private nearestScan({ name }: ClassInfo): StepOf<'scan'> | undefined {
    const shared = ({ basePackage }: StepOf<'scan'>) => {
      let length = 0;
      while (length < basePackage.length && basePackage[length] === name[length]) length++;
      return length;
    };
    return this.scans.toSorted((a, b) => shared(b) - shared(a))[0];
  }
}

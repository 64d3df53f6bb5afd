import type { BeanFacts, Need } from '../../../trace/wiring-faults';
import { say, type Words } from '../../../trace/words';
import type { Alteration } from '../../remedy';
import type { Scene } from '../../scene';
import { annotatePoint, CONTEXT, escapeXml, isXml, referenceAt } from './places';

/** One way to keep one need from blocking. */
export interface Cut {
  need: Need;
  title: Words;
  changes: Alteration[];
  /** The need stays, but comes after the bean has its object. */
  isKept?: boolean;
}

export type Cutter = (need: Need) => Cut | undefined;

export class Cuts {
  private readonly beans: Map<string, BeanFacts>;

  constructor(
    private readonly scene: Scene,
    beans: BeanFacts[],
    private readonly needs: Need[],
  ) {
    this.beans = new Map(beans.map((each) => [each.name, each]));
  }

  isSingleton(name: string): boolean {
    return (this.beans.get(name)?.scope ?? 'singleton') === 'singleton';
  }

  readonly staticMethod: Cutter = (need) => {
    const { bean, at, form } = need;
    if (form !== 'factory' || !at || this.beans.get(bean)?.form !== 'method') return undefined;
    const title = say("Make the @Bean method of '{bean}' static", { bean });
    return { need, title, changes: [{ kind: 'modifiers', at, on: 'method', add: ['static'] }] };
  };

  readonly toProperty: Cutter = (need) => {
    const { bean, target, at, property } = need;
    if (!need.isBeforeBirth || !property || !isXml(at) || !this.isSingleton(bean)) return undefined;
    const title = say(
      "Give '{bean}' its '{target}' through the property {property}, and not the constructor",
      { bean, target, property },
    );
    return {
      need,
      title,
      changes: [{ kind: 'argumentToProperty', at: at!, property }],
      isKept: true,
    };
  };

  readonly lazy: Cutter = (need) => {
    const { bean, target, through, at, form } = need;
    if (!at || !need.isProxyable) return undefined;
    if (form === 'ref') return isXml(at) ? this.lazyReference(need) : undefined;
    if (form !== 'annotated' && form !== 'lombok') return undefined;
    const title =
      form === 'lombok'
        ? say("Inject the field {through} of '{bean}' directly, with @Lazy", { through, bean })
        : say("Add @Lazy where '{bean}' takes '{target}'", { bean, target });
    return { need, title, changes: annotatePoint({ form, at }, `${CONTEXT}Lazy`) };
  };

  readonly dropDependsOn: Cutter = (need) => {
    const { bean, target, at, form } = need;
    if (form !== 'dependsOn' || !at) return undefined;
    const rest = this.needs
      .filter((each) => each.bean === bean && each.form === form && each.target !== target)
      .map((each) => each.written ?? each.target);
    const title = say("Let '{bean}' no longer depend on '{target}'", { bean, target });
    if (isXml(at)) {
      const value = rest.join(', ') || null;
      return {
        need,
        title,
        changes: [{ kind: 'attribute', at, element: 'bean', name: 'depends-on', value }],
      };
    }
    const on = this.beans.get(bean)?.form === 'method' ? 'method' : 'class';
    const place = { at, on, annotation: `${CONTEXT}DependsOn` } as const;
    const change: Alteration =
      rest.length > 0
        ? { kind: 'annotate', ...place, values: { value: rest } }
        : { kind: 'unannotate', ...place };
    return { need, title, changes: [change] };
  };

  /** What `@Lazy` does, in XML: a proxy that fetches the bean at its first call. */
  private lazyReference(need: Need): Cut | undefined {
    const { bean, target, written = target } = need;
    const at = referenceAt(this.scene, need.at!, written);
    if (!at || written.startsWith('&')) return undefined;
    let name = `lazy${target.charAt(0).toUpperCase()}${target.slice(1)}`;
    while (this.beans.has(name)) name += 'Proxy';
    // The proxy keeps what it fetched, so each holder of a prototype needs one of its own.
    const scope = this.isSingleton(target) ? '' : ' scope="prototype"';
    const xml = [
      `<bean id="${escapeXml(name)}" class="org.springframework.aop.framework.ProxyFactoryBean"${scope} autowire-candidate="false">`,
      '  <property name="proxyTargetClass" value="true"/>',
      '  <property name="targetSource">',
      '    <bean class="org.springframework.aop.target.LazyInitTargetSource">',
      `      <property name="targetBeanName" value="${escapeXml(target)}"/>`,
      '    </bean>',
      '  </property>',
      '</bean>',
    ].join('\n');
    const home = this.beans.get(target)?.at;
    return {
      need,
      title: say("Give '{bean}' a lazy proxy of '{target}'", { bean, target }),
      changes: [
        { kind: 'replace', at, from: written, to: name },
        { kind: 'addElement', at: isXml(home) ? home! : at, xml },
      ],
    };
  }
}

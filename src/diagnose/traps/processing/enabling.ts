import type { Feature, LapseOf } from '../../../trace/lapses';
import { say } from '../../../trace/words';
import { type Finding, finding } from '../../finding';
import type { Remedy } from '../../remedy';
import type { Scene } from '../../scene';
import {
  configurationOf,
  CONTEXT,
  distinct,
  groupedBy,
  isXml,
  lapsesOf,
  methodText,
  some,
} from './common';

const SPRING = 'org.springframework.';

const SWITCHES: Record<Feature, { annotation: string; element: string }> = {
  transactions: {
    annotation: `${SPRING}transaction.annotation.EnableTransactionManagement`,
    element: 'tx:annotation-driven',
  },
  async: {
    annotation: `${SPRING}scheduling.annotation.EnableAsync`,
    element: 'task:annotation-driven',
  },
  scheduling: {
    annotation: `${SPRING}scheduling.annotation.EnableScheduling`,
    element: 'task:annotation-driven',
  },
  caching: {
    annotation: `${SPRING}cache.annotation.EnableCaching`,
    element: 'cache:annotation-driven',
  },
  aspects: {
    annotation: `${CONTEXT}annotation.EnableAspectJAutoProxy`,
    element: 'aop:aspectj-autoproxy',
  },
};

/** One for each feature and context, however many annotations ask for it. */
export function notEnabled(scene: Scene): Finding[] {
  const groups = groupedBy(
    lapsesOf(scene, 'notEnabled'),
    ({ context, feature }) => `${context} ${feature}`,
  );
  const findings = groups.map((group) => {
    const [lapse] = group;
    const { feature, annotation, isEnabledElsewhere, isFragment, at, step } = lapse;
    const members = [...new Set(group.map(({ member }) => methodText(member)))];
    const values = {
      annotation,
      members: some(members, 2),
      enable: SWITCHES[feature].annotation.replace(/.*\./, ''),
      element: SWITCHES[feature].element,
    };
    const words = isEnabledElsewhere
      ? say(
          '@{annotation} on {members} has no effect: @{enable} or <{element}/> is in another context, and works only on the beans of its own.',
          values,
        )
      : isFragment
        ? say(
            '@{annotation} on {members} has no effect unless a file that is not here has @{enable} or <{element}/>.',
            values,
          )
        : say(
            '@{annotation} on {members} has no effect, because its context has neither @{enable} nor <{element}/>.',
            values,
          );
    return finding('not-enabled', isFragment && !isEnabledElsewhere ? 'info' : 'warning', words, {
      at,
      step,
      subject: `${feature} ${members[0]}`,
      details: [
        say(
          'An annotation does nothing by itself. A post-processor has to act on it, and Spring registers that one only when asked to.',
        ),
      ],
      remedies: remediesFor(scene, lapse),
    });
  });
  return distinct(findings, ({ subject }) => subject!);
}

function remediesFor(scene: Scene, { feature, context, member }: LapseOf<'notEnabled'>): Remedy[] {
  const { annotation, element } = SWITCHES[feature];
  const at = configurationOf(scene, context) ?? member.at;
  const manager = feature === 'transactions' ? transactionManagerOf(scene, context) : null;
  // With no manager it would start, and fail at the first call.
  if (!at || manager === undefined) return [];
  if (!isXml(at)) {
    const title = say('Add @{annotation}', { annotation: annotation.replace(/.*\./, '') });
    return [{ title, changes: [{ kind: 'annotate', at, on: 'class', annotation }] }];
  }
  const isNamed = manager !== null && manager !== 'transactionManager';
  const xml = `<${element}${isNamed ? ` transaction-manager="${manager}"` : ''}/>`;
  return [{ title: say('Add {xml}', { xml }), changes: [{ kind: 'addElement', at, xml }] }];
}

function transactionManagerOf({ trace }: Scene, context: number | null): string | undefined {
  for (let info = trace.contexts[context ?? -1]; info; info = trace.contexts[info.parent ?? -1]) {
    const found = info.beans.find(({ name, type }) =>
      /(transaction|tx)Manager\b/i.test(`${name} ${type}`),
    );
    if (found) return found.name;
  }
  return undefined;
}

import type { MemberFact, OddityOf } from '../../trace/oddities';
import { say } from '../../trace/words';
import { type Finding, finding } from '../finding';
import type { Remedy } from '../remedy';
import type { Scene } from '../scene';
import { isXml, place, simple } from './fold';

export function staticMember({ member, isUsedStatically }: OddityOf<'staticMember'>): Finding {
  const { name, isField, at } = member;
  const values = { member: `${member.owner.simpleName}.${name}`, annotation: member.annotation! };
  const words = isField
    ? say('{member} is static, so Spring ignores its @{annotation} and never sets it.', values)
    : say('{member}() is static, so Spring ignores its @{annotation} and never calls it.', values);
  const remedy: Remedy | undefined =
    at &&
    (isUsedStatically
      ? {
          title: say('Set {member} from an instance setter', values),
          changes: [{ kind: 'instanceSetter', at, field: name }],
        }
      : {
          title: say('Make {member} an instance member', values),
          changes: [
            { kind: 'modifiers', at, on: isField ? 'field' : 'method', remove: ['static'] },
          ],
        });
  return finding('static-injection', 'warning', words, {
    subject: values.member,
    details: [say('Spring injects into objects, and a static member belongs to none of them.')],
    remedies: remedy ? [remedy] : [],
  });
}

export function unmanaged(oddity: OddityOf<'unmanaged'>, { trace }: Scene): Finding {
  const { type, members, isBean, crash, at } = oddity;
  const values = { type: type.simpleName, members: members.map(nameOf) };
  const isInBean = trace.contexts.some(({ beans }) =>
    beans.some(
      (bean) => bean.at?.file === at?.file || at?.file.includes(`/${simple(bean.type ?? '')}.`),
    ),
  );
  const details = [
    say(
      'Spring injects only into beans. It never hears of an object that the code makes for itself.',
    ),
    isBean
      ? say(
          'There is a {type} bean, which is a different object. Have that one injected here.',
          values,
        )
      : say('Make {type} a bean and have it injected here, or pass it what it needs.', values),
  ];
  if (crash !== undefined)
    details.unshift(say('That null is used at {place}.', { place: place(trace.steps[crash]?.at) }));
  const words = say(
    'This {type} is made with new and is no bean, so Spring never injects its {members}.',
    values,
  );
  return finding('made-with-new', 'warning', words, {
    subject: type.name,
    details,
    remedies: at && isInBean ? injectInstead(oddity, at) : [],
  });
}

function injectInstead(
  { type, isBean }: OddityOf<'unmanaged'>,
  at: NonNullable<Finding['at']>,
): Remedy[] {
  const values = { type: type.simpleName };
  const inject = { kind: 'injectInsteadOfNew', at, type: type.simpleName } as const;
  if (isBean) return [{ title: say('Inject the {type} bean instead', values), changes: [inject] }];
  if (!type.at) return [];
  const annotation = 'org.springframework.stereotype.Component';
  return [
    {
      title: say('Make {type} a component and inject it', values),
      changes: [{ kind: 'annotate', at: type.at, on: 'class', annotation }, inject],
    },
  ];
}

export function unread(
  { context, bean, members, definedAt }: OddityOf<'unread'>,
  scene: Scene,
): Finding {
  const annotations = [...new Set(members.map(({ annotation }) => `@${annotation}`))];
  const values = { bean, annotations, members: members.map(nameOf) };
  const { type, parent } = scene.trace.contexts[context]!;
  const isContext = type.endsWith('Context');
  const details = [
    isContext
      ? say(
          'Post-processors act on these annotations. XML registers them only with <context:annotation-config/> or <context:component-scan>, and a plain context not at all.',
        )
      : say(
          'Post-processors act on these annotations, and a bare bean factory has only those that are added with addBeanPostProcessor.',
        ),
  ];
  if (parent !== null)
    details.push(say('A context does not inherit its parent’s post-processors.'));
  const xml = '<context:annotation-config/>';
  return finding(
    'annotations-not-read',
    'warning',
    say("Nothing here reads {annotations}, so Spring ignores {members} of '{bean}'.", values),
    {
      subject: bean,
      details,
      remedies:
        definedAt && isXml(definedAt) && isContext
          ? [
              {
                title: say('Add {xml}', { xml }),
                changes: [{ kind: 'addElement', at: definedAt, xml }],
              },
            ]
          : [],
    },
  );
}

function nameOf({ name, isField }: MemberFact): string {
  return isField ? name : `${name}()`;
}

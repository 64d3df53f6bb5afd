import type { OddityOf } from '../../trace/oddities';
import { say } from '../../trace/words';
import { type Finding, finding } from '../finding';

const QUALIFIER = 'org.springframework.beans.factory.annotation.Qualifier';

export function primaryOverName({
  bean,
  point,
  named,
  primary,
  at,
}: OddityOf<'primaryOverName'>): Finding {
  const values = { bean, point, named, primary };
  const words = say(
    "'{bean}' gets the primary bean '{primary}' for {point}, and not the bean named '{named}'.",
    values,
  );
  return finding('primary-beats-name', 'warning', words, {
    subject: `${bean}.${point}`,
    details: [
      say(
        'The name of a field or parameter decides only when no candidate is primary. A qualifier comes before both.',
      ),
    ],
    remedies: at && [
      {
        title: say("Ask for '{named}' with @Qualifier", values),
        changes: [
          { kind: 'annotate', at, on: 'point', annotation: QUALIFIER, values: { value: named } },
        ],
      },
    ],
  });
}

export function ownBeansLeftOut({ bean, point, own }: OddityOf<'ownBeansLeftOut'>): Finding {
  const values = { bean, point, own: own.map((name) => `'${name}'`) };
  const words = say(
    "{point} of '{bean}' does not get the beans that its own @Bean methods define: {own}.",
    values,
  );
  return finding('own-beans-left-out', 'warning', words, {
    subject: `${bean}.${point}`,
    details: [
      say(
        'A configuration is given its own beans only if there are no others. A parameter of a @Bean method gets them all.',
      ),
    ],
  });
}

import type { DefinitionFact, OddityOf } from '../../trace/oddities';
import { say, type Words } from '../../trace/words';
import { type Finding, finding } from '../finding';
import type { Alteration, Remedy } from '../remedy';
import { place, simple } from './fold';

const BEAN = 'org.springframework.context.annotation.Bean';

export function sameName(oddity: OddityOf<'sameName'>): Finding {
  const { how, bean, winner, loser } = oddity;
  const isClash = winner.type !== loser.type;
  const rule = how === 'overload' ? 'bean-method-overload' : 'overridden-definition';
  return finding(rule, isClash ? 'warning' : 'info', sentence(oddity), {
    subject: bean,
    details: [reason(oddity)],
    remedies: isClash ? renaming(bean, loser, winner) : [],
  });
}

function sentence({ how, bean, winner, loser }: OddityOf<'sameName'>): Words {
  const values = { bean, winner: described(winner, loser), loser: described(loser, winner) };
  if (how === 'overload')
    return say(
      "Two @Bean methods have the name '{bean}', so they make one bean and not two: {winner} and {loser}.",
      values,
    );
  return how === 'replaced'
    ? say("'{bean}' is defined twice, and {winner} replaces {loser}.", values)
    : say(
        "The name '{bean}' is already taken by {winner}, so {loser} never becomes a bean.",
        values,
      );
}

function reason({ how, loser }: OddityOf<'sameName'>): Words {
  if (how === 'overload')
    return say(
      'Spring takes them for overloads, and calls only the one with the most parameters that it can fill.',
    );
  if (how === 'replaced')
    return say(
      'A context has one definition for each name, and the one registered last wins. Spring Boot refuses this by default.',
    );
  return loser.form === 'class'
    ? say(
        'A scan names a component after its class, and silently skips it if a definition that was not scanned has that name.',
      )
    : say(
        'A @Bean method silently gives way to a definition from XML or code, and to an earlier method of its own class.',
      );
}

function described({ type, form, method, at }: DefinitionFact, other: DefinitionFact): Words {
  if (type === null) return say('the definition at {place}', { place: place(at) });
  const looksSame =
    other.type !== null && other.type !== type && simple(other.type) === simple(type);
  const values = { type: looksSame ? type : simple(type), place: place(at), method: method ?? '' };
  return form === 'method'
    ? say('the {type} of {method}() at {place}', values)
    : say('the {type} at {place}', values);
}

/** Two different things are both wanted, so each needs a name of its own. */
function renaming(bean: string, loser: DefinitionFact, winner: DefinitionFact): Remedy[] {
  if (loser.type === null) return [];
  const name = freshName(bean, loser.type, winner.type);
  const change = rename(loser, name);
  const title = say("Name the {type} at {place} '{name}'", {
    type: simple(loser.type),
    place: place(loser.at),
    name,
  });
  return change ? [{ title, changes: [change] }] : [];
}

function freshName(bean: string, type: string, otherType: string | null): string {
  const own = simple(type);
  const byClass = own[0]!.toLowerCase() + own.slice(1);
  if (byClass !== bean && own !== simple(otherType ?? '')) return byClass;
  const folder = type.split(/[.$]/).at(-2);
  return folder ? folder[0]!.toLowerCase() + folder.slice(1) + own : `other${own}`;
}

function rename({ form, at, stereotype }: DefinitionFact, name: string): Alteration | undefined {
  if (!at || form === 'code') return undefined;
  if (form === 'xml') return { kind: 'attribute', at, element: 'bean', name: 'id', value: name };
  const values = { value: name };
  if (form === 'method') return { kind: 'annotate', at, on: 'method', annotation: BEAN, values };
  return stereotype
    ? { kind: 'annotate', at, on: 'class', annotation: stereotype, values }
    : undefined;
}

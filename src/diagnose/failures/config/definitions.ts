import type { Claim } from '../../../trace/config-faults';
import { say } from '../../../trace/words';
import type { Remedy } from '../../remedy';
import { didYouMean, suggestNames } from '../../suggest';
import {
  ANNOTATION,
  decapitalized,
  error,
  isXml,
  type Mishap,
  placeOf,
  reading,
  remedyOf,
  respell,
} from './mishap';

// Definitions that Spring refuses, their scopes, and the files that they come from.

export const abstractBean = reading('abstractBean', ({ bean }, mishap) => {
  const children = mishap.beanNames.filter(
    (each) => mishap.attribute(each, 'parentName')?.value === bean,
  );
  const words = say(
    "'{bean}' is abstract: it is a template for other definitions, and no object is ever made from it.",
    { bean },
  );
  const remedies = respell(
    mishap.at,
    `"${bean}"`,
    children.slice(0, 2).map((each) => `"${each}"`),
  );
  const at = mishap.definition(bean)?.at;
  if (isXml(at) && mishap.attribute(bean, 'beanClassName')) {
    remedies.push({
      title: say("Make '{bean}' an ordinary bean", { bean }),
      changes: [{ kind: 'attribute', at, element: 'bean', name: 'abstract', value: null }],
    });
  }
  return error('abstract-bean', words, {
    subject: bean,
    details: didYouMean(children.slice(0, 3)),
    remedies,
  });
});

export const missingParent = reading('missingParent', ({ bean, parent }, mishap) => {
  const near = suggestNames(
    parent,
    mishap.beanNames.filter((each) => each !== bean),
  );
  const words =
    bean === parent
      ? say("'{bean}' names itself as its parent.", { bean })
      : say("The parent of '{bean}' is '{parent}', and no definition has that name.", {
          bean,
          parent,
        });
  return error('missing-parent', words, {
    subject: bean,
    details: didYouMean(near),
    remedies: respell(mishap.at, parent, near),
  });
});

export const nameClash = reading('nameClash', ({ how, name, claims: [first, second] }, mishap) => {
  const values = {
    name,
    place: first.at ? placeOf(first.at) : '',
    first: first.type?.name ?? '',
    second: second.type?.name ?? '',
  };
  const rest = { subject: name, at: second.at };
  if (how === 'scan') {
    const words = say("{first} and {second} would both be the bean '{name}'.", values);
    const details = [
      say(
        'A scanned class is named after its simple name, whatever its package, and two cannot share a name.',
      ),
    ];
    return error('name-clash', words, {
      ...rest,
      details,
      remedies: [second, first].flatMap(namedAfterPackage),
    });
  }
  const words = !first.at
    ? say("There is a bean named '{name}' already, and overriding is switched off.", values)
    : how === 'xml'
      ? say("The name '{name}' is taken already, at {place}.", values)
      : say(
          "The name '{name}' is taken already, at {place}, and overriding is not allowed here.",
          values,
        );
  const details = [say('If both are needed, give one another name. If not, remove one.')];
  return error('name-clash', words, {
    ...rest,
    details,
    remedies: parted(name, first, second, mishap),
  });
});

function namedAfterPackage({ type, stereotype: annotation }: Claim): Remedy[] {
  if (!type?.at || !annotation) return [];
  const name = decapitalized((type.name.split('.').at(-2) ?? 'other') + type.simpleName);
  const title = say("Name {type} '{name}'", { type: type.name, name });
  return [
    {
      title,
      changes: [
        { kind: 'annotate', at: type.at, on: 'class', annotation, values: { value: name } },
      ],
    },
  ];
}

function parted(name: string, first: Claim, { at, method }: Claim, mishap: Mishap): Remedy[] {
  if (!at) return [];
  let count = 2;
  while (mishap.beanNames.includes(name + count)) count++;
  const other = name + count;
  const title = say("Name this one '{other}'", { other });
  if (method === name && !isXml(at))
    return [
      {
        title,
        changes: [
          {
            kind: 'annotate',
            at,
            on: 'method',
            annotation: `${ANNOTATION}Bean`,
            values: { value: other },
          },
        ],
      },
    ];
  if (!(mishap.textAt(at) + mishap.lineAt(at)).includes(`"${name}"`)) return [];
  const renamed: Remedy = {
    title,
    changes: [{ kind: 'replace', at, from: `"${name}"`, to: `"${other}"` }],
  };
  if (!isXml(at) || mishap.textAt(at) !== mishap.textAt(first.at)) return [renamed];
  return [
    { title: say('Remove this copy'), changes: [{ kind: 'removeElement', at, element: 'bean' }] },
    renamed,
  ];
}

export const badAlias = reading('badAlias', ({ problem, alias, name }, { at }) => {
  const words = {
    circle: say(
      "'{alias}' cannot be an alias for '{name}', since '{name}' is an alias for '{alias}' already.",
      { alias, name },
    ),
    taken: say("'{alias}' is an alias for '{name}' already, and overriding is switched off.", {
      alias,
      name,
    }),
    isBean: say(
      "'{alias}' cannot be an alias for '{name}', since a bean has that name and overriding is switched off.",
      { alias, name },
    ),
  }[problem];
  const remedies: Remedy[] = isXml(at)
    ? [
        {
          title: say('Remove this alias'),
          changes: [{ kind: 'removeElement', at, element: 'alias' }],
        },
      ]
    : [];
  return error('alias', words, { subject: alias, remedies });
});

const WEB_SCOPES = ['request', 'session', 'application', 'websocket'];

export const unknownScope = reading('unknownScope', ({ bean, scope, known, at }) => {
  const all = ['singleton', 'prototype', ...known];
  const isOfWeb = WEB_SCOPES.includes(scope);
  const near = isOfWeb ? [] : suggestNames(scope, all);
  const words = isOfWeb
    ? say("'{bean}' has the scope '{scope}', which only a web application context has.", {
        bean,
        scope,
      })
    : say("'{bean}' has the scope '{scope}', and no scope of that name is registered.", {
        bean,
        scope,
      });
  const remedies = respell(at, scope, near);
  if (at && scope === 'request') {
    remedies.push({
      title: say("Make '{bean}' a prototype, since there are no requests here", { bean }),
      changes: [{ kind: 'replace', at, from: '"request"', to: '"prototype"' }],
    });
  }
  const details = [...didYouMean(near), say('The scopes here are {all}.', { all })];
  return error('unknown-scope', words, { at, subject: bean, details, remedies });
});

export const inactiveScope = reading('inactiveScope', ({ bean }, mishap) => {
  const { value: scope = '', at = mishap.definition(bean)?.at } =
    mishap.attribute(bean, 'scope') ?? {};
  const holder = mishap.scene.innermost('resolve')?.bean;
  const shown = bean.replace(/^scopedTarget\./, '');
  if (holder === undefined || shown !== bean || !at) {
    const words = say("'{bean}' belongs to a {scope}, and is used here while there is none.", {
      bean: shown,
      scope,
    });
    return error('inactive-scope', words, { subject: bean });
  }
  const words = say(
    "'{holder}' needs '{bean}' while there is no {scope}, and '{bean}' has no scoped proxy to stand in for it.",
    { holder, bean, scope },
  );
  const proxyMode = { type: `${ANNOTATION}ScopedProxyMode`, constant: 'TARGET_CLASS' };
  const on = mishap.attribute(bean, 'factoryMethodName') ? 'method' : 'class';
  const remedy: Remedy = {
    title: say("Give '{bean}' a scoped proxy", { bean }),
    changes: [
      isXml(at)
        ? { kind: 'addChild', at, xml: '<aop:scoped-proxy/>' }
        : { kind: 'annotate', at, on, annotation: `${ANNOTATION}Scope`, values: { proxyMode } },
    ],
  };
  const details = [
    say('A scoped proxy can be injected at any time, and finds the current object at each call.'),
  ];
  return error('inactive-scope', words, { at, subject: bean, details, remedies: [remedy] });
});

export const missingFile = reading('missingFile', ({ path, known }, mishap) => {
  const { at } = mishap;
  const base = (name: string) => name.replace(/.*\//, '');
  const moved = known.filter((each) => base(each) === base(path));
  const spelt = suggestNames(base(path), known.map(base));
  const near = (
    moved.length > 0 ? moved : known.filter((each) => spelt.includes(base(each)))
  ).slice(0, 3);
  const words = (mishap.lineAt(at) + mishap.textAt(at)).split(/[\s"'`,:=<>]+/);
  const written = words.find((word) => base(word) === base(path));
  const isImport = /<(\w+:)?import\s/.test(mishap.lineAt(at));
  const folder =
    isImport && written && path.endsWith(written) ? path.slice(0, -written.length) : '';
  const spellings = near.map((each) =>
    each.startsWith(folder) ? each.slice(folder.length) : `classpath:${each}`,
  );
  const details = didYouMean(near);
  if (folder)
    details.push(say('An import is looked for in the folder of the file that imports it.'));
  return error('missing-file', say('There is no file {path}.', { path }), {
    subject: path,
    details,
    remedies: written ? respell(at, written, spellings) : [],
  });
});

export const fileCycle = reading('fileCycle', (_, { scene, at }) => {
  const files = scene.ancestors.flatMap((step) => (step.kind === 'loadFile' ? step.file : []));
  const remedies: Remedy[] = isXml(at)
    ? [
        {
          title: say('Remove this import'),
          changes: [{ kind: 'removeElement', at, element: 'import' }],
        },
      ]
    : [];
  return error(
    'import-cycle',
    say('This imports a file that is still being read: {files}.', { files }),
    { remedies },
  );
});

export const refused = reading('refused', ({ problem, mends = [] }, { scene }) => {
  // A wrapper's sentence says only that something inside went wrong.
  if (!scene.result.errors.at(-1)!.message.includes(problem)) return undefined;
  return error(
    'invalid-definition',
    say('Spring refuses this definition: {problem}', { problem }),
    { remedies: mends.map(remedyOf) },
  );
});

import { name } from '../markup';
import { CONFIGURATION, isEnhancing, originOf, type Origin } from '../step-facts';
import type { StepTexts } from '../step-text';
import { count, list } from './words';

type Kind =
  | 'loadFile'
  | 'profile'
  | 'registerDefinition'
  | 'removeDefinition'
  | 'changeDefinition'
  | 'alias'
  | 'merge'
  | 'staleMerged';

/** Where a definition comes from, in a word and in a sentence. That of a bean file needs neither. */
function originText(origin: Origin): [note?: string, how?: string] {
  switch (origin.from) {
    case 'spring':
      return ['Spring', 'It is one of Spring’s own.'];
    case 'beanMethod':
      return [
        `@Bean ${origin.by}()`,
        `It stands for the @Bean method ${origin.by}(), which is not called now.`,
      ];
    case 'scan':
      return ['scan', 'The scan found its class.'];
    case 'file':
      return [];
    case 'import':
      return ['import', 'Its class is imported by a configuration class, or nested in one.'];
    case 'processor':
      return [origin.by, `It is registered while ${origin.by} runs.`];
    case 'register':
      return ['register()', 'Its class is handed to the context directly.'];
    case 'code':
      return ['code', 'The program registers it in code.'];
  }
}

export const definitionSteps: StepTexts<Kind> = {
  loadFile: ({ file, holds }, run, index) => {
    if (holds)
      return {
        label: `read ${name(file)}`,
        what: `Boot reads the properties in ${name(file)}.`,
        why:
          holds === 'profileProperties'
            ? 'The file is for a profile that is active. Its values win over those of the plain files.'
            : 'They join the environment before there are any beans. Arguments and system properties win over them.',
        method: 'ConfigDataEnvironment.processAndApply',
      };
    const importer = run.enclosing(index, 'loadFile');
    return {
      label: `read ${name(file)}`,
      what: importer
        ? `${name(importer.file)} imports ${name(file)}, so Spring reads it now.`
        : `Spring reads ${name(file)}.`,
      why: importer
        ? 'Its definitions are registered at the place of the import, before the rest of the importing file.'
        : 'Each top-level <bean> becomes a definition: a recipe for a bean. Reading creates none of them.',
      method: 'XmlBeanDefinitionReader.loadBeanDefinitions',
    };
  },

  profile: ({ expression, accepted, active }) => ({
    label: `profile ${name(expression)}`,
    note: accepted ? 'matches' : 'skipped',
    what: `The profile ${name(expression)} ${accepted ? 'matches, so its block is read' : 'does not match, so its block is skipped'}.`,
    why: `${active.length > 0 ? `Profiles in effect: ${list(active)}.` : 'No profile is active, so the default one applies.'} Beans in a skipped block never get a definition.`,
    method: 'DefaultBeanDefinitionDocumentReader.doRegisterBeanDefinitions',
  }),

  registerDefinition: (step, run, index) => {
    const { bean, overrides, failed } = step;
    const [note, how] = originText(originOf(step, run, index));
    return {
      label: `define ${name(bean)}`,
      note: overrides ? 'overrides' : note,
      what: failed
        ? `Spring tries to register a definition of ${name(bean)}.`
        : overrides
          ? `A new definition of ${name(bean)} replaces the earlier one.`
          : `The definition of ${name(bean)} goes into the definition map.`,
      why: overrides
        ? 'A name has one definition. Where overriding is allowed, the one registered last wins.'
        : how
          ? `${how} A definition is only a recipe: no object is created yet.`
          : 'A definition is only a recipe. Registering it creates no object and follows none of its references.',
      method: 'DefaultListableBeanFactory.registerBeanDefinition',
    };
  },

  removeDefinition: ({ bean }) => ({
    label: `remove definition ${name(bean)}`,
    what: `The definition of ${name(bean)} is removed.`,
    why: 'Its merged definition is dropped too, and a singleton already made from it is destroyed.',
    method: 'DefaultListableBeanFactory.removeBeanDefinition',
  }),

  changeDefinition: ({ bean, changed }, run, index) => {
    const by = run.enclosing(index, 'processor');
    if (isEnhancing(by)) {
      return {
        label: `enhance ${name(bean)}`,
        note: 'subclass',
        what: `The class of ${name(bean)} is swapped for an enhanced subclass.`,
        why: 'Spring generates it with CGLIB and overrides each @Bean method, so that calling one asks the container for the bean and does not make a second object.',
        method: `${CONFIGURATION}.enhanceConfigurationClasses`,
      };
    }
    const parts = changed.length > 0 ? `: ${list(changed)}` : '';
    return {
      label: `change ${name(bean)}`,
      note: changed.join(', '),
      what: by
        ? `${by.processor} changes the definition of ${name(bean)}${parts}.`
        : `The definition of ${name(bean)} changes${parts}.`,
      why: 'A bean that is not yet created will be made from the changed recipe. The Definitions tab shows the old and new values.',
      method: by && `${by.processor}.${by.callback}`,
    };
  },

  alias: ({ bean, alias }) => ({
    label: `alias ${name(alias)} → ${name(bean)}`,
    what: `${name(alias)} becomes another name for ${name(bean)}.`,
    why: 'An alias has no definition of its own. Every lookup first turns it into the real name.',
    method: 'SimpleAliasRegistry.registerAlias',
  }),

  merge: ({ bean, parents, again }) => {
    const inherits = parents.length > 0;
    const anew = again ? ' again' : '';
    return {
      label: `merge ${name(bean)}${anew}`,
      note: inherits ? `with ${parents.join(', ')}` : undefined,
      what: inherits
        ? `The definition of ${name(bean)} is merged${anew} with what it inherits from ${list(parents.map(name))}.`
        : `The definition of ${name(bean)} is copied${anew} into a merged definition.`,
      why: again
        ? 'The cached copy was marked stale, because the original may have changed since it was made.'
        : inherits
          ? 'Spring copies the parent’s merged definition and lays the child’s own values over it. The Merged tab shows where each value came from.'
          : 'Spring always works from a RootBeanDefinition of its own, even for a bean with no parent.',
      method: 'AbstractBeanFactory.getMergedBeanDefinition',
    };
  },

  staleMerged: ({ beans }) => ({
    label:
      beans.length === 1
        ? `merged ${name(beans[0]!)} is stale`
        : `${count(beans.length, 'merged definition')} are stale`,
    what: `The merged ${beans.length === 1 ? 'definition' : 'definitions'} of ${list(beans.map(name))} ${beans.length === 1 ? 'is' : 'are'} marked stale.`,
    why: 'An original may have changed since it was merged, so Spring will merge it again when it is next needed.',
    method: `AbstractBeanFactory.${beans.length === 1 ? 'clearMergedBeanDefinition' : 'clearMetadataCache'}`,
  }),
};

import { Modifier } from '../../reflect/modifiers';
import type { Expression } from '../syntax/ast';
import { type Draft, Field } from './draft';
import { Writer } from './writer';

// The annotations that change modifiers or add static members.

const { PUBLIC, PROTECTED, PRIVATE, STATIC, FINAL } = Modifier;

/** The annotation, the logger's type, its factory, and whether that takes a name and no class. */
const LOGGERS: [string, string, string, byName?: true][] = [
  ['Slf4j', 'org.slf4j.Logger', 'org.slf4j.LoggerFactory.getLogger'],
  ['XSlf4j', 'org.slf4j.ext.XLogger', 'org.slf4j.ext.XLoggerFactory.getXLogger'],
  ['Log', 'java.util.logging.Logger', 'java.util.logging.Logger.getLogger', true],
  ['Log4j', 'org.apache.log4j.Logger', 'org.apache.log4j.Logger.getLogger'],
  ['Log4j2', 'org.apache.logging.log4j.Logger', 'org.apache.logging.log4j.LogManager.getLogger'],
  ['CommonsLog', 'org.apache.commons.logging.Log', 'org.apache.commons.logging.LogFactory.getLog'],
  ['JBossLog', 'org.jboss.logging.Logger', 'org.jboss.logging.Logger.getLogger'],
  [
    'Flogger',
    'com.google.common.flogger.FluentLogger',
    'com.google.common.flogger.FluentLogger.forEnclosingClass',
  ],
];

/** `@Value`, `@FieldDefaults`, and the same from `lombok.config`. */
export function applyFieldDefaults(draft: Draft): void {
  const { marks, file, written } = draft;
  if (written.form !== 'class' && written.form !== 'enum') return;
  const [value, defaults] = [marks.get('Value'), marks.get('FieldDefaults')];
  const usual = value || file.config.flag('fieldDefaults.defaultPrivate') ? PRIVATE : 0;
  const access = defaults?.has('level') ? (defaults.access('level') ?? 0) : usual;
  const isFinal =
    defaults?.flag('makeFinal') ??
    (value !== undefined || file.config.flag('fieldDefaults.defaultFinal'));
  if (value && !marks.get('NonFinal')) draft.modifiers |= FINAL;
  for (const field of draft.fields.filter((each) => each.isOrdinary)) {
    if (!(field.modifiers & (PUBLIC | PROTECTED | PRIVATE)) && !field.marks.get('PackagePrivate'))
      field.modifiers |= access;
    if (isFinal && !field.marks.get('NonFinal')) field.modifiers |= FINAL;
  }
}

export function applyUtilityClass(draft: Draft): void {
  const mark = draft.marks.get('UtilityClass');
  if (!mark) return;
  draft.modifiers |= FINAL | (draft.path.includes('.') ? STATIC : 0);
  for (const member of draft.members) {
    if (member instanceof Field) member.modifiers |= STATIC;
    else if (member.kind === 'method' || member.kind === 'type')
      draft.replace(member, { ...member, modifiers: member.modifiers | STATIC });
  }
  const write = new Writer(mark.at);
  const refusal = write.fail(
    'java.lang.UnsupportedOperationException',
    'This is a utility class and cannot be instantiated',
  );
  draft.members.push(write.constructorOf(PRIVATE, draft.name, [], [refusal]));
}

export function addLogger(draft: Draft): void {
  const { config } = draft.file;
  const [, stated, custom] =
    /^(?:(\S+)\s+)?([\w.]+)\(/.exec(config.text('log.custom.declaration') ?? '') ?? [];
  const own: typeof LOGGERS = custom
    ? [['CustomLog', stated ?? custom.replace(/\.\w+$/, ''), custom]]
    : [];
  for (const [annotation, type, factory, takesName] of [...LOGGERS, ...own]) {
    const mark = draft.marks.get(annotation);
    if (!mark) continue;
    const write = new Writer(mark.at);
    const literal: Expression = { kind: 'classLiteral', type: write.type(draft.name), at: mark.at };
    const byName =
      takesName ?? (factory === custom && config.text('log.custom.declaration')!.includes('(NAME'));
    const [topic] = mark.values('topic') as readonly Expression[];
    const made = write.call(
      factory,
      topic ?? (byName ? write.callOn(literal, 'getName') : literal),
    );
    const isStatic = config.flag('log.fieldIsStatic') ?? true;
    draft.addField(
      write.field(
        PRIVATE | FINAL | (isStatic ? STATIC : 0),
        type,
        config.text('log.fieldName') ?? 'log',
        made,
      ),
    );
  }
}

export function addFieldNameConstants(draft: Draft): void {
  const mark = draft.marks.get('FieldNameConstants');
  const name = mark?.text('innerTypeName') ?? 'Fields';
  if (!mark || draft.all('type').some((each) => each.name === name)) return;
  const fields = draft.fields.filter(
    ({ marks, isOrdinary }) =>
      marks.get('FieldNameConstants.Include') ??
      (isOrdinary &&
        !marks.get('FieldNameConstants.Exclude') &&
        !mark.flag('onlyExplicitlyIncluded')),
  );
  const holder = new Writer(mark.at).emptyClass(PUBLIC | STATIC, name);
  if (mark.flag('asEnum')) {
    const constants = fields.map(({ name: each, write }) => ({
      name: each,
      modifiers: 0,
      annotations: [],
      args: [],
      body: null,
      at: write.at,
    }));
    draft.members.push({ ...holder, form: 'enum', constants });
  } else {
    const members = fields.map(({ name: each, write }) =>
      write.field(PUBLIC | STATIC | FINAL, 'java.lang.String', each, write.literal(each)),
    );
    draft.members.push({ ...holder, members });
  }
}

import { count } from './words';

export const share = {
  menu: 'Share',
  open: 'Link or file…',
  openHint: 'This workspace, at this step',
  title: (workspace: string) => `Share “${workspace}”`,
  holdsSource: { link: 'The link contains your source.', file: 'The file contains your source.' },
  contents: (files: number, notes: number) =>
    `Whoever has it can read ${count(files, 'file')}${notes > 0 ? `, ${count(notes, 'note')}` : ''}, the settings and the console lines. It opens at this step. Nothing is uploaded.`,
  secrets: (n: number) =>
    n === 1
      ? 'One value looks like a password, token or key. Remove it first if it is real.'
      : `${n} values look like passwords, tokens or keys. Remove any real ones first.`,
  secretIn: {
    setting: (_line: number) => 'Properties you gave:',
    console: (line: number) => `Console line ${line}:`,
    note: (_line: number) => 'A note:',
  },
  link: 'Link',
  copyLink: 'Copy link',
  embed: 'Embed in a slide or a page',
  copyEmbed: 'Copy HTML',
  copied: 'Copied.',
  refused: 'The browser did not allow copying. The text is selected: copy it with the keyboard.',
  long: (length: number) =>
    `It has ${count(length, 'character')}, which some chat and mail programs cut off. The file is safer there.`,
  local:
    'It points at this computer. For other people, share from a hosted Beanscope, or send the file.',
  tooLarge: 'This workspace is too large for a link. Send it as a file instead.',
  download: 'Download workspace file',
  fileHint: 'The file opens in any Beanscope: drop it on the page.',
  badLink: {
    damaged:
      'This link is cut off or damaged, so it was not opened. Ask for it again, or for a workspace file. Your own work is unchanged.',
    newer:
      'This link is from a newer Beanscope, so it was not opened. Close all Beanscope tabs to update, or use the sender’s site. Your own work is unchanged.',
    tooLarge:
      'This link unpacks to more than a link may hold, so it was not opened. Your own work is unchanged.',
  },
  badFile: {
    damaged: (name: string) =>
      `${name} is cut off or damaged, so it was not opened. Nothing was changed.`,
    newer: (name: string) =>
      `${name} is from a newer Beanscope, so it was not opened. Nothing was changed.`,
  },
  editedBefore: 'You opened this before and changed it. This is your version.',
  openOriginal: 'Open the original too',

  notes: {
    title: 'Notes and questions',
    hint: 'Turn this workspace into a guided tour',
    none: 'Go to a step that matters, and add a note or a question. They are saved with the workspace, and play as a tour for whoever opens your link.',
    atThisStep: 'At this step:',
    add: 'Add note',
    addQuestion: 'Add question',
    text: 'Note',
    ask: 'Question, asked just before this step',
    choices: 'Choices (mark the right one)',
    choice: (n: number) => `Choice ${n}`,
    isRight: (n: number) => `Choice ${n} is right`,
    addChoice: 'Add choice',
    removeChoice: (n: number) => `Remove choice ${n}`,
    explanation: 'Explanation, shown after the answer',
    panel: 'Points at',
    panels: {
      step: 'Current step',
      editor: 'Source',
      graph: 'Graph',
      definitions: 'Definitions',
      merged: 'Merged definition',
      processors: 'Post-processors',
      whatIf: 'What if',
      tiers: 'Singleton caches',
      timeline: 'Timeline',
      phases: 'Phases',
      bean: 'Bean details',
      output: 'Output',
      problems: 'Problems',
    },
    done: 'Done',
    edit: 'Edit',
    move: 'Move to the current step',
    remove: 'Delete',
    deleted: 'The note was deleted.',
    lost: 'Its step does not happen in this run',
    unfinished: 'It is not asked until it has a question, the right choice and another.',
    play: 'Play',
    mark: 'Has a note',
    markInside: 'Has a note inside',
    offer: (n: number) => `This workspace comes with a guided tour of ${count(n, 'stop')}.`,
    start: 'Start the tour',
  },
};

import { name } from '../markup';
import { count, list } from './words';

const fileName = (path: string) => path.slice(path.lastIndexOf('/') + 1);
const number = (n: number) => n.toLocaleString('en');

export const projects = {
  opening: {
    open: 'Open project',
    folder: 'Folder…',
    folderHint: 'A Maven or Gradle project, or any folder of sources',
    zip: 'Zip…',
    zipHint: 'Such as a download from GitHub',
    files: 'Files…',
    filesHint: 'XML, Java, TypeScript, properties or YAML',
    hint: 'Or drop them anywhere on the page. Your browser may say “upload”, but nothing leaves it.',
    drop: 'Drop a folder, a zip or files to open them',
    listing: (found: number) =>
      found > 0 ? `Looking through ${count(found, 'file')}…` : 'Looking through the files…',
    reading: (done: number, total: number) => `Reading file ${number(done)} of ${number(total)}…`,
    cancel: 'Cancel',
    leftOut: (paths: string[]) => `Skipped as binary or unrelated: ${list(paths.map(fileName))}.`,
    nothing: (title: string, skipped: number) =>
      `${title || 'That folder'} has nothing to open: no Java, XML, TypeScript, properties or YAML. ${count(skipped, 'file')} skipped.`,
    failed: (reason: string) => `The files could not be read, and nothing was opened. ${reason}`,
  },

  progress: {
    running: (files: number, seconds: number) => `Running ${count(files, 'file')}… ${seconds} s`,
    stop: 'Stop',
    verdict: 'Stopped',
    stopped: 'You stopped the run. It will run again when you edit.',
    again: 'Run again',
  },

  files: {
    tree: 'Project files',
    show: 'Show the file tree',
    hide: 'Hide the file tree',
    search: 'Find a file',
    noMatch: 'No file has that in its path.',
    close: (path: string) => `Close ${fileName(path)}`,
    marks: { error: 'has an error', warning: 'has a warning', edited: 'edited here, not on disk' },
    summary: (read: number, skipped: number) => `${number(read)} read · ${number(skipped)} skipped`,
    read: 'Read',
    skipped: 'Skipped: binary, unrelated or build output',
    unlisted: 'Hidden folders and node_modules are not looked into.',
    noExtension: 'other',
    kind: (extension: string, n: number) => `${number(n)} ${extension}`,
    download: 'Download all files',
    linesDropped: 'The console lines were for the old program, so they were removed.',
    tabHint: `${name('Tab')} indents · ${name('Esc')} leaves the editor`,
    tabHintSpoken: 'Tab indents. Press Escape to leave the editor.',
    contents: (paths: string[]) =>
      paths.length > 5 ? count(paths.length, 'file') : paths.map(fileName).join(', '),
  },

  pickers: {
    findEntry: 'Find a class or a file',
    findProfile: 'Find or name a profile',
    noMatch: 'Nothing matches.',
    addProfile: 'Not mentioned in these files',
  },

  properties: {
    title: 'Properties',
    button: (set: number, missing: number) => `Properties: ${set} set, ${missing} missing`,
    hint: 'A value given here is a system property, so it wins over the files.',
    missing: 'Missing from the files',
    set: 'Set by you',
    another: 'Add a property',
    key: 'key',
    value: 'value',
    newKey: 'Key of another property',
    valueOf: (key: string) => (key === '' ? 'Value of another property' : `Value of ${key}`),
    apply: 'Set',
    remove: (key: string) => `Remove ${key}`,
  },

  storage: {
    trouble: {
      full: 'Your changes are not being saved: this browser’s storage is full. Deleting another workspace makes room.',
      blocked:
        'Your changes are not being saved: this browser does not let the page use its storage.',
      newer:
        'Your changes are not being saved: a newer Beanscope has taken over this browser’s storage.',
    },
    download: 'Download workspace file',
    retry: 'Try again',
    unreadable(problems: ('damaged' | 'newer')[]) {
      const reasons = [...new Set(problems)]
        .sort()
        .map((each) => (each === 'newer' ? 'from a newer Beanscope' : each));
      return `${count(problems.length, 'saved workspace')} could not be read: ${reasons.join(', or ')}. Nothing was changed or deleted.`;
    },
    gone: 'That workspace is no longer in this browser’s storage.',
    copyOf: (title: string) => `${title} (copy)`,
    forked: (title: string) =>
      `Another tab changed the same workspace, so both versions are kept. The second is “${title}”.`,
  },

  folder: {
    served: 'Served from disk',
    following: 'Follows the disk',
    stopped: 'The folder is no longer followed: “beanscope serve” does not answer.',
    unreadable: (reason: string) => `The folder cannot be followed just now. ${reason}`,
    clash: (paths: string[]) =>
      `${list(paths.map(fileName))} changed on disk after you edited ${paths.length === 1 ? 'it' : 'them'} here. This page still has your version.`,
    keep: 'Keep mine',
    take: 'Use the disk’s',
    edited: (n: number) => `${count(n, 'file')} edited here, not on disk`,
    revert: 'Go back to the disk’s text',
    revertAll: 'Discard the edits made here',
    reverted: (paths: string[]) => `Your edits to ${list(paths.map(fileName))} were discarded.`,
  },
};

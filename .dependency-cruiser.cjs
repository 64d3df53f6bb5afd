// Each layer may import only those after it.
const LAYERS = [
  'ui|cli',
  'lessons',
  'diagnose',
  'run',
  'java|typescript',
  'library',
  'container',
  'reflect',
  'trace',
];
const TESTS = '\\.test(-util)?\\.tsx?$';
const folder = (names) => `^src/(${names})/`;
const forbid = (name, from, to) => ({
  name,
  severity: 'error',
  from: { path: from, pathNot: TESTS },
  to,
});

module.exports = {
  forbidden: [
    ...LAYERS.slice(1).map((layer, index) =>
      forbid('imports-point-down', folder(layer), {
        path: folder(LAYERS.slice(0, index + 1).join('|')),
      }),
    ),
    forbid('ui-and-cli-apart', folder('ui'), { path: folder('cli') }),
    forbid('ui-and-cli-apart', folder('cli'), { path: folder('ui') }),
    forbid('no-cycles', '^src/', {
      circular: true,
      viaOnly: { dependencyTypesNot: ['type-only'] },
    }),
    forbid('node-only-in-cli', '^src/(?!cli/)', { dependencyTypes: ['core'] }),
    forbid('react-only-in-ui', '^src/(?!ui/)', { path: 'node_modules/(react|zustand|monaco)' }),
    forbid('no-tests-in-product', '^src/', { path: TESTS }),
  ],
  options: {
    exclude: '^src/ui/examples/[^/]+/',
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
  },
};

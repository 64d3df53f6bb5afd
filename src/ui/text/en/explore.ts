// Finding one's way in a big graph or a long list.
const count = (n: number) => n.toLocaleString('en');
const beans = (n: number) => `${count(n)} ${n === 1 ? 'bean' : 'beans'}`;

export const explore = {
  count,
  beans,
  toolbar: 'Graph view',
  views: {
    package: 'By package',
    file: 'By file',
    all: 'Every bean',
    failure: 'Path to the failure',
    around: 'Neighbourhood',
  },
  back: 'Back to the view before (Backspace)',
  trail: 'Open groups',
  top: (n: number) => `All ${count(n)}`,
  shown: (shown: number, all: number) => `${count(shown)} of ${count(all)}`,
  depth: 'Depth',
  enlarge: 'Enlarge the graph',
  showAround: (bean: string) => `Show the neighbourhood of ${bean} (n)`,
  notShown: 'not in this view',
  more: (n: number) => `+${count(n)} more`,
  moreHint: (n: number, bean: string) => `${bean} has ${count(n)} more neighbours. Show them`,

  group: {
    open: (title: string, n: number) => `${title}\n${beans(n)}. Click to open`,
    progress: (done: number, all: number) => `${count(done)} of ${count(all)} made`,
    failed: (n: number) => `${count(n)} failed`,
    others: (n: number) => `${count(n)} smaller groups`,
    range: (first: string, last: string) => `${first} … ${last}`,
    noPackage: '(no package)',
    noFile: '(no file)',
    internals: 'Spring’s own',
    assumed: 'assumed beans',
    needs: (from: string, to: string, n: number) =>
      `${from} → ${to}: ${count(n)} ${n === 1 ? 'dependency' : 'dependencies'}`,
  },
  suppliedHint: 'The files do not define this bean. Beanscope takes it that a library does.',

  find: {
    button: 'Find',
    title: 'Find a bean by name or type',
    none: 'No bean has such a name or type.',
    inTier: (n: number) => `List all ${count(n)}`,
    filter: 'Filter by name or type',
    matches: (shown: number, all: number) => `${count(shown)} of ${count(all)}`,
  },
  needs: 'Also needs',
  stack: (n: number) => `${count(n)} deep`,

  keys: {
    find: 'Find a bean in the graph',
    around: 'Show the neighbourhood of the current bean',
    back: 'Back to the graph’s view before',
  },
};

import { inspect } from '../../diagnose/inspect';
import { typescriptLanguage } from '../../run/typescript-language';
import { serve } from './serve';

/** Brings in the catalogue and warms up the compiler, so that neither counts against the user's time. */
const REHEARSAL = `import { Autowired, Component } from 'beanscope/spring';
@Component class Clock {}
@Component class Timer { @Autowired clock!: Clock; }`;

serve(
  (workspace, host) => inspect(workspace, host, { typescript: async () => typescriptLanguage }),
  {
    files: [{ path: 'main.ts', text: REHEARSAL }],
    settings: {},
  },
);

import { inspect } from '../../diagnose/inspect';
import { javaLanguage } from '../../run/java-language';
import { serve } from './serve';

serve((workspace, host) => inspect(workspace, host, { java: async () => javaLanguage }));

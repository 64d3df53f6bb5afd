import { inspect } from '../../diagnose/inspect';
import { serve } from './serve';

serve(inspect);

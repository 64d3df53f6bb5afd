import { experiments } from './en/experiments';
import { explore } from './en/explore';
import { inspector } from './en/interface';
import { problems } from './en/problems';
import { projects } from './en/projects';
import { share } from './en/share';
import { steps } from './en/steps';
import { why } from './en/why';

/** Every word that the inspector shows. Another language is another folder with the shape of `en`. */
export const t = { ...inspector, ...projects, experiments, explore, problems, share, steps, why };

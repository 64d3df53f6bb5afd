import type { english } from '../en/all';
import { course } from './course';
import { engine } from './engine';
import { experiments } from './experiments';
import { explore } from './explore';
import { inspector } from './interface';
import { problems } from './problems';
import { projects } from './projects';
import { present } from './present';
import { share } from './share';
import { steps } from './steps';
import { why } from './why';

export const chinese: typeof english = {
  ...inspector,
  ...projects,
  course,
  engine,
  experiments,
  explore,
  problems,
  present,
  share,
  steps,
  why,
};

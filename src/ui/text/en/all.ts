import { course } from './course';
import { engine } from './engine';
import { experiments } from './experiments';
import { explore } from './explore';
import { inspector } from './interface';
import { present } from './present';
import { problems } from './problems';
import { projects } from './projects';
import { share } from './share';
import { steps } from './steps';
import { why } from './why';

/** What a first visit needs. `zh/all.ts` is its twin. */
export const english = {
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

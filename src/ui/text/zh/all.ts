import { course } from './course';
import { english } from '../en/all';
import { share } from './share';

export const chinese: typeof english = {
  ...english,
  course,
  share,
};

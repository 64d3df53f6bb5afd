import { labels as en } from './en/labels';
import { twins } from './language';
import { labels as zh } from './zh/labels';

/** The few words that `model` puts in names. They are not in `t`, whose step texts import `model`. */
export const labels = twins(en, zh);

import type { Answer, Question, Topic } from './questions';
import ServiceWorker from './service.worker?worker';

/** A type can be written that takes the checker for ever. */
const PATIENCE_MS = 60_000;

const waiting = new Map<number, (result: Answer['result']) => void>();
let worker: Worker | undefined;
let asked = 0;

function start(): Worker {
  const started = new ServiceWorker();
  started.onmessage = ({ data }: MessageEvent<Answer>) => waiting.get(data.id)?.(data.result);
  started.onerror = giveUp;
  return started;
}

/** The next question starts another worker. */
function giveUp(): void {
  worker?.terminate();
  worker = undefined;
  for (const answer of waiting.values()) answer(undefined);
}

export function ask<T extends Topic>(
  question: Omit<Question<T>, 'id'>,
): Promise<Answer<T>['result']> {
  const id = ++asked;
  const timer = setTimeout(giveUp, PATIENCE_MS);
  (worker ??= start()).postMessage({ ...question, id });
  return new Promise((resolve) =>
    waiting.set(id, (result) => {
      clearTimeout(timer);
      waiting.delete(id);
      resolve(result as Answer<T>['result']);
    }),
  );
}

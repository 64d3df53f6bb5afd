import type { Answer, Question } from './questions';
import { Service } from './service';

const service = new Service();

addEventListener('message', ({ data: { id, topic, about, files } }: MessageEvent<Question>) => {
  const answer: Answer = { id, result: undefined };
  try {
    service.setFiles(files);
    answer.result = service[topic](about as Question<'details'>['about']);
  } catch (error) {
    console.warn(`TypeScript gave no ${topic}.`, error);
  }
  postMessage(answer);
});

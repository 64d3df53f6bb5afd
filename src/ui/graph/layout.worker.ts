import type { LayoutRequest } from './geometry';
import { layOut } from './layout';

addEventListener('message', ({ data, ports: [reply] }: MessageEvent<LayoutRequest>) => {
  try {
    reply?.postMessage(layOut(data));
  } catch (error) {
    console.error(error);
    reply?.postMessage(null);
  }
});

import type { Report } from '../../diagnose/finding';
import type { Host } from '../../run/host';
import type { Workspace } from '../../run/workspace';
import type { FromEngine, ToEngine } from './protocol';

type Inspect = (workspace: Workspace, host: Host) => Promise<Report>;

/** The worker's half of the sandbox: waits for the page's port, then answers it with `inspect`. */
export function serve(inspect: Inspect): void {
  addEventListener('message', ({ ports: [port] }) => port && listen(port, inspect), { once: true });
}

function listen(port: MessagePort, inspect: Inspect): void {
  const send = (message: FromEngine) => port.postMessage(message);
  const waiting = new Map<
    number,
    { resolve(bytes: Uint8Array): void; reject(error: Error): void }
  >();
  let requests = 0;
  const host: Host = {
    loadAsset: (name) =>
      new Promise((resolve, reject) => {
        waiting.set(++requests, { resolve, reject });
        send({ kind: 'loadAsset', request: requests, name });
      }),
  };

  async function run(workspace: Workspace): Promise<void> {
    send({ kind: 'started' });
    try {
      send({ kind: 'report', report: await inspect(workspace, host) });
    } catch (error) {
      send({ kind: 'crash', message: String(error) });
    }
  }

  port.onmessage = ({ data }: MessageEvent<ToEngine>) => {
    if (data.kind === 'run') return void run(data.workspace);
    if (data.kind === 'asset') waiting.get(data.request)?.resolve(data.bytes);
    else waiting.get(data.request)?.reject(new Error(data.message));
    waiting.delete(data.request);
  };
}

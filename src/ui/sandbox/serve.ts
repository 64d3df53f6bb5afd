import type { Report } from '../../diagnose/finding';
import type { Host } from '../../run/host';
import type { Workspace } from '../../run/workspace';
import type { FromEngine, ToEngine } from './protocol';

type Inspect = (workspace: Workspace, host: Host) => Promise<Report>;

/**
 * The worker's half of the sandbox: waits for the page's port, then answers it with `inspect`.
 * A `rehearsal` is run first, and its result dropped.
 */
export function serve(inspect: Inspect, rehearsal?: Workspace): void {
  addEventListener('message', ({ ports: [port] }) => port && listen(port, inspect, rehearsal), { once: true });
}

function listen(port: MessagePort, inspect: Inspect, rehearsal: Workspace | undefined): void {
  // Bound now, or a program could get at the port by replacing the method.
  const send: (message: FromEngine) => void = port.postMessage.bind(port);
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

  // Whatever goes wrong in it goes wrong again in the real run, which reports it.
  const rehearsed = rehearsal && inspect(rehearsal, host).catch(() => undefined);

  async function run(workspace: Workspace): Promise<void> {
    await rehearsed;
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

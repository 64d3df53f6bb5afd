import type { Report } from '../../diagnose/finding';
import { investigate } from '../../diagnose/investigate';
import type { Host } from '../../run/host';
import type { Workspace } from '../../run/workspace';
import type { FromEngine, ToEngine } from './protocol';

type Inspect = (workspace: Workspace, host: Host) => Promise<Report>;

/**
 * The worker's half of the sandbox: waits for the page's port, then answers it with `inspect`.
 * A `rehearsal` is run first, and its result dropped.
 */
export function serve(inspect: Inspect, rehearsal?: Workspace): void {
  addEventListener('message', ({ ports: [port] }) => port && listen(port, inspect, rehearsal), {
    once: true,
  });
}

function listen(port: MessagePort, inspect: Inspect, rehearsal: Workspace | undefined): void {
  // Bound now, or a program could get at the port by replacing the method.
  const send: (message: FromEngine) => void = port.postMessage.bind(port);
  const waiting = new Map<
    number,
    { resolve(bytes: Uint8Array): void; reject(error: Error): void }
  >();
  const later = setTimeout.bind(globalThis);
  let requests = 0;
  let isAbandoned = false;
  const host: Host = {
    loadAsset: (name) =>
      new Promise((resolve, reject) => {
        waiting.set(++requests, { resolve, reject });
        send({ kind: 'loadAsset', request: requests, name });
      }),
  };

  // Whatever goes wrong in it goes wrong again in the real run, which reports it.
  const rehearsed = rehearsal && inspect(rehearsal, host).catch(() => undefined);

  async function trial(workspace: Workspace): Promise<Report> {
    // Lets the page's messages in.
    await new Promise((resolve) => later(resolve));
    if (isAbandoned) throw new Error('The investigation was abandoned.');
    return inspect(workspace, host);
  }

  async function followUp(workspace: Workspace, report: Report): Promise<void> {
    try {
      const findings = await investigate(workspace, report, trial);
      send({ kind: 'investigated', findings });
    } catch {
      send({ kind: 'investigated' });
    }
  }

  async function run(workspace: Workspace, investigates: boolean): Promise<void> {
    isAbandoned = false;
    await rehearsed;
    send({ kind: 'started' });
    try {
      const report = await inspect(workspace, host);
      send({ kind: 'report', report });
      if (investigates) await followUp(workspace, report);
    } catch (error) {
      send({ kind: 'crash', message: String(error) });
    }
  }

  port.onmessage = ({ data }: MessageEvent<ToEngine>) => {
    if (data.kind === 'run') return void run(data.workspace, data.investigates);
    if (data.kind === 'abandon') return void (isAbandoned = true);
    if (data.kind === 'asset') waiting.get(data.request)?.resolve(data.bytes);
    else waiting.get(data.request)?.reject(new Error(data.message));
    waiting.delete(data.request);
  };
}

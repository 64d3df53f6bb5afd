// `beanscope serve`: the built inspector, and one folder for it, for this machine's browser only.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { FOLDER_MARK, FOLDER_ROUTE } from '../run/served';
import { type ServeOptions, UsageError } from './arguments';
import { ServedFolder } from './serve-folder';

export interface Serving {
  url: string;
  server: Server;
}

const LOOPBACK = '127.0.0.1';
/** The browser keeps saved work by port, so the usual one is tried first. */
const USUAL_PORTS = Array.from({ length: 20 }, (_, index) => 4280 + index);
const BUILT_APP = join(fileURLToPath(new URL('.', import.meta.url)), '../app');

const HEADERS = new Map([
  ['Cross-Origin-Resource-Policy', 'same-origin'],
  ['Cross-Origin-Opener-Policy', 'same-origin'],
  ['X-Content-Type-Options', 'nosniff'],
  ['X-Frame-Options', 'DENY'],
]);

export async function serve(
  { path, port, settings }: ServeOptions,
  app = BUILT_APP,
): Promise<Serving> {
  const folder = path === undefined ? undefined : new ServedFolder(path, settings);
  // What cannot be read is said in the terminal, not first in the page.
  await folder?.update();
  if (!existsSync(join(app, 'index.html')))
    throw new UsageError(`The inspector is not in ${app}. Build it with "npm run build".`);
  const mark = folder ? `<meta name="${FOLDER_MARK}" />` : '';
  const page = readFileSync(join(app, 'index.html'), 'utf8').replace('</head>', `${mark}</head>`);
  // In this mode a request is looked up in a list of the app's files, and never becomes a path.
  const assets = sirv(app, { etag: true });

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    for (const [name, value] of HEADERS) response.setHeader(name, value);
    const [route, query] = (request.url ?? '').split('?');
    const isPage = route === '/' || route === '/index.html';
    if (!isFromOwnPage(request, isPage))
      return send(response, 403, 'Only Beanscope’s own page may ask.');
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return send(response, 405, 'Nothing is written here.');
    if (isPage) return send(response, 200, page, 'text/html');
    if (folder && route === `/${FOLDER_ROUTE}`) {
      const update = await folder.update(new URLSearchParams(query).get('since') ?? undefined);
      return update
        ? send(response, 200, JSON.stringify(update), 'application/json')
        : send(response, 204, '');
    }
    // The page needs no ranges, and one that runs backwards would throw half-way through the answer.
    delete request.headers.range;
    assets(request, response, () => send(response, 404, 'Not found.'));
  }

  const server = createServer((request, response) => {
    answer(request, response).catch((error: Error) =>
      response.headersSent ? response.destroy() : send(response, 503, error.message),
    );
  });
  await listen(server, port === undefined ? [...USUAL_PORTS, 0] : [port]);
  return { url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`, server };
}

/** Another site can point its own name at this machine, which `Host` gives away. */
function isFromOwnPage({ headers, socket }: IncomingMessage, isPage: boolean): boolean {
  const hosts = [LOOPBACK, 'localhost'].map(
    (name) => new URL(`http://${name}:${socket.localPort}`).host,
  );
  const host = headers.host?.toLowerCase() ?? '';
  if (!hosts.includes(host)) return false;
  if (headers.origin !== undefined && headers.origin !== `http://${host}`) return false;
  const site = headers['sec-fetch-site'] ?? 'none';
  const isFollowedLink = isPage && headers['sec-fetch-dest'] === 'document';
  return site === 'none' || site === 'same-origin' || isFollowedLink;
}

function send(response: ServerResponse, status: number, body: string, type = 'text/plain'): void {
  response
    .writeHead(status, { 'Content-Type': `${type}; charset=utf-8`, 'Cache-Control': 'no-store' })
    .end(body);
}

async function listen(server: Server, [port, ...others]: number[]): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (others.length > 0) return listen(server, others);
    throw new UsageError(
      code === 'EADDRINUSE'
        ? `Port ${port} is in use. Choose another with --port.`
        : `Cannot listen on port ${port}: ${message}`,
    );
  }
}

/** If there is no browser to open, the printed address will do. */
export function openBrowser(url: string): void {
  const opener =
    process.platform === 'darwin' ? 'open' : process.platform === 'win32' ? 'explorer' : 'xdg-open';
  spawn(opener, [url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

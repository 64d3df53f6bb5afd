/** Runs in the frame. The worker inherits the frame's policy and its opaque origin. */
const START_WORKER = `
addEventListener('message', ({ source, data, ports: [engine, errors] }) => {
  if (source !== parent) return;
  const worker = new Worker(URL.createObjectURL(new Blob([data], { type: 'text/javascript' })));
  worker.onerror = (event) => errors.postMessage(event.message || 'The worker did not start.');
  worker.postMessage(null, [engine]);
});`;

export interface Frame {
  /** Leads straight to the worker. Messages wait in it until the worker is up. */
  port: MessagePort;
  /** Ends the worker at once, even inside an endless loop. */
  remove(): void;
}

/** Starts `script` as a worker that can reach no network, storage or page. */
export function openFrame(script: Promise<Uint8Array>, onError: (message: string) => void): Frame {
  const nonce = crypto.getRandomValues(new Uint32Array(4)).join('');
  const policy = `default-src 'none'; script-src 'nonce-${nonce}' blob: 'unsafe-eval' 'wasm-unsafe-eval'; worker-src blob:`;
  const iframe = document.createElement('iframe');
  iframe.sandbox.add('allow-scripts');
  iframe.hidden = true;
  iframe.srcdoc = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${policy}"><script nonce="${nonce}">${START_WORKER}</script>`;

  const engine = new MessageChannel();
  const errors = new MessageChannel();
  errors.port1.onmessage = ({ data }) => onError(String(data));
  const loaded = new Promise((resolve) => iframe.addEventListener('load', resolve, { once: true }));
  Promise.all([script, loaded]).then(
    ([bytes]) => iframe.contentWindow?.postMessage(bytes, '*', [engine.port2, errors.port2]),
    (error: unknown) => iframe.isConnected && onError(String(error)),
  );
  document.body.append(iframe);

  return {
    port: engine.port1,
    remove() {
      engine.port1.close();
      errors.port1.close();
      iframe.remove();
    },
  };
}

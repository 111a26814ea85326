import { readStamp } from '../page/stamp';

export const SERVICE_WORKER_FILE = 'sw.js';

/** How long after the page has loaded the download starts: the editors and the evaluator go first. */
const HEAD_START_MS = 2000;

/** Keeps the site for use offline, and says when a version other than this page's is ready. */
export function keepOffline(root: string, onNewVersion: () => void): void {
  const version = readStamp('site-version');
  // Absent on plain http, and in some private windows. The site then works online only.
  const workers = navigator.serviceWorker as ServiceWorkerContainer | undefined;
  if (!version || !workers) return;

  const greet = (): void => workers.controller?.postMessage(version);
  workers.onmessage = ({ data }) => data !== version && onNewVersion();
  workers.oncontrollerchange = greet;
  greet();

  const script = root + SERVICE_WORKER_FILE;
  const refresh = (): void => void install(workers, script).catch(() => {});
  const start = (): void => {
    setTimeout(refresh, HEAD_START_MS);
    addEventListener('online', refresh);
    document.addEventListener('visibilitychange', () => document.hidden || refresh());
  };
  if (document.readyState === 'complete') start();
  else addEventListener('load', start);
}

async function install(workers: ServiceWorkerContainer, script: string): Promise<void> {
  if (!navigator.onLine) return;
  const registration = await workers.register(script, { updateViaCache: 'none' });
  try {
    await registration.update();
  } catch {
    // A browser would go on showing this site for ever where another has taken its address.
    const { ok, status, headers } = await fetch(script, { cache: 'no-store' });
    const replaced = ok && headers.get('content-type')?.startsWith('text/html');
    if (status === 404 || replaced) await registration.unregister();
  }
}

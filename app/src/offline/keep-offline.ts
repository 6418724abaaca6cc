import { create } from 'zustand';
import { toast } from '../ui/toast.ts';
import type { PageMessage } from './release.ts';

interface OfflineOptions {
  readonly engineStarted: Promise<unknown>;
  /** Loads the engine's lazy chunks. */
  preloadEngine(): Promise<void>;
  /** Resolves to false if some work could not be saved. */
  flushSavedWork(): Promise<boolean>;
}

const checkEveryMs = 60 * 60_000;

export const useOffline = create<{ readonly isReady: boolean }>(() => ({ isReady: false }));

const postToWorker = (worker: ServiceWorker | null, message: PageMessage): void => worker?.postMessage(message);

/** There is none waiting where another tab has taken the new version already. */
async function activateWaitingWorker(): Promise<void> {
  const waiting = (await navigator.serviceWorker.getRegistration())?.waiting;
  if (!waiting) return;
  await new Promise((resolve) => {
    waiting.addEventListener('statechange', resolve, { once: true });
    postToWorker(waiting, 'take-over');
  });
}

let hasAccepted = false;

async function update({ flushSavedWork }: OfflineOptions): Promise<void> {
  hasAccepted = true;
  await activateWaitingWorker();
  if (await flushSavedWork().catch(() => false)) return location.reload();
  toast({
    tone: 'error',
    title: 'Your work is not saved',
    message: 'This browser could not store it. Download your schema, then reload.',
    actions: [{ label: 'Reload anyway', run: () => location.reload() }],
  });
}

const installEnded = ({ installing }: ServiceWorkerRegistration): Promise<unknown> =>
  new Promise((resolve) => (installing ? installing.addEventListener('statechange', resolve) : resolve(undefined)));

/**
 * `update()` joins any update in progress, such as the browser's own after a navigation, which may have read the host
 * before a deployment was complete. So if it finds nothing, a second update is started.
 */
async function lookForUpdate(registration: ServiceWorkerRegistration): Promise<void> {
  // Offline, there is nothing to find.
  const look = (): Promise<unknown> => registration.update().catch(() => undefined);
  const { waiting } = registration;
  await look();
  await installEnded(registration);
  if (registration.waiting === waiting) await look();
}

function offerReload(options: OfflineOptions): void {
  toast({
    title: 'A new version is ready',
    message: 'Reloading keeps your schemas, and closes data files.',
    stays: true,
    actions: [{ label: 'Reload', run: () => void update(options) }],
  });
}

/** Another tab may take a new version before this one has its registration, and so has seen none waiting. */
function offerAfterTakeOver(serviceWorker: ServiceWorkerContainer, options: OfflineOptions): void {
  let last = serviceWorker.controller;
  serviceWorker.addEventListener('controllerchange', () => {
    if (!hasAccepted && last?.scriptURL === serviceWorker.controller?.scriptURL) offerReload(options);
    last = serviceWorker.controller;
  });
}

function offerUpdates(registration: ServiceWorkerRegistration, options: OfflineOptions): void {
  const offer = (): void => {
    if (registration.waiting && registration.active) offerReload(options);
  };
  const follow = (): void => registration.installing?.addEventListener('statechange', offer);
  registration.addEventListener('updatefound', follow);
  follow();
  offer();

  const check = (): void => void (document.hidden || lookForUpdate(registration));
  document.addEventListener('visibilitychange', check);
  setInterval(check, checkEveryMs);
}

async function announceReady(serviceWorker: ServiceWorkerContainer, options: OfflineOptions): Promise<void> {
  const isFirstVisit = !serviceWorker.controller;
  await serviceWorker.ready;
  // In Firefox a worker that started before the service worker never comes under it, and could load nothing offline.
  if (isFirstVisit) await options.preloadEngine();
  useOffline.setState({ isReady: true });
}

/** Caches the whole studio after the engine has started, so as not to compete with its download or repeat it. */
export async function keepOffline(options: OfflineOptions): Promise<void> {
  // Browsers have service workers only on HTTPS and loopback, and may refuse them. The studio then works online.
  if (!('serviceWorker' in navigator)) return;
  const { serviceWorker } = navigator;
  postToWorker(serviceWorker.controller, 'opened');
  offerAfterTakeOver(serviceWorker, options);
  // Where this fails, the tab does not work offline, and does not say that it does.
  announceReady(serviceWorker, options).catch(() => undefined);
  await options.engineStarted;
  const registration = await serviceWorker.register('./service-worker.js').catch(() => undefined);
  if (registration) offerUpdates(registration, options);
}

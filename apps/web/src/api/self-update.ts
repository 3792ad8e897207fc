import { get } from './client.js';
import { lastAnswerAt, servedApp } from './server-state.js';
import { store } from '../state/store.js';
import { tabStorage } from '../state/tab-storage.js';

/** A screen that asks nothing by itself still hears of a new version, or of a loss, within this time. */
const longestQuietMs = 20_000;
/** While servers are upgraded one by one, a reload may bring the old page again. */
const betweenReloadsMs = 60_000;
/** Nobody's finger is on its way to a button. */
const idleMs = 3000;

const ownApp = document.querySelector<HTMLScriptElement>('script[type=module]')?.src.split('/').at(-1);

/** Whether the server has another version of the app than this page. */
export const outdated = store(false);
/** Each says whether a reload would lose something just now. */
export const holdsUnsaved: (() => boolean)[] = [];

const typedIn = new Set<Element>();
let touchedAt = 0;
let updating = false;

function isBusy(): boolean {
  for (const field of typedIn) if (!field.isConnected) typedIn.delete(field);
  const inUse = typedIn.size > 0 || document.querySelector('dialog[open]') || Date.now() < touchedAt + idleMs;
  return Boolean(inUse) || holdsUnsaved.some((holds) => holds());
}

/** The new files are fetched first, so that the page opens again even if the signal goes. */
export async function updateNow(stillWanted = (): boolean => true): Promise<void> {
  const registration = await navigator.serviceWorker?.getRegistration().catch(() => undefined);
  await registration?.update().catch(console.warn);
  const worker = registration?.installing ?? registration?.waiting;
  // With no room for them it ends as redundant, and the page comes from the server.
  while (worker && worker.state !== 'activated' && worker.state !== 'redundant') {
    await new Promise((changed) => worker.addEventListener('statechange', changed, { once: true }));
  }
  if (stillWanted()) location.reload();
}

function tick(): void {
  if (!document.hidden && Date.now() > lastAnswerAt.get() + longestQuietMs) {
    lastAnswerAt.set(Date.now());
    get('/sessions/options').catch(() => undefined);
  }
  const reloadedAt = Number(tabStorage.get('updated-at'));
  if (!outdated.get() || updating || isBusy() || Date.now() < reloadedAt + betweenReloadsMs) return;
  // With no storage a reload would sign the person out, so it is left to them.
  if (!tabStorage.set('updated-at', String(reloadedAt))) return;
  updating = true;
  updateNow(() => !isBusy() && tabStorage.set('updated-at', String(Date.now())))
    .catch(console.warn)
    .finally(() => setTimeout(() => (updating = false), 10_000));
}

/** Reloads a page that the server has outgrown, as soon as that loses nothing. The queue is on disk, and stays. */
export function keepUpToDate(): void {
  servedApp.subscribe(() => outdated.set(servedApp.get() !== ownApp));
  addEventListener('input', ({ target }) => {
    // A filter is in the address, and outlives a reload.
    if (target instanceof Element && !target.closest('[role=search]')) typedIn.add(target);
  });
  for (const type of ['pointerdown', 'keydown']) addEventListener(type, () => (touchedAt = Date.now()));
  setInterval(tick, 1000);
}

import { reachable } from '../../api/client.js';
import { missingSpan } from '../../api/server-state.js';
import { refreshSettings } from '../../entry/settings.js';
import { session } from '../../api/session.js';
import { language } from '../../state/language.js';
import { device, readDevice, readFleet, tryWriting } from './device.js';
import { adoptUnconfirmedTakeover } from './earlier-release.js';
import { isUnsent } from './records.js';
import { doubt, refresh, refreshFleet } from './refresh.js';
import { sendable, type Lane } from './send-order.js';
import { sendQueue } from './sender.js';
import { refreshWholeCopy } from './train-copies.js';

export const refreshEveryMs = 60_000;
const retryEveryMs = 10_000;
const lanes: Lane[] = ['words', 'photos'];

function driverId(): string | undefined {
  const signedIn = session.get();
  return signedIn?.account.roles.includes('driver') && !signedIn.expired ? signedIn.account.id : undefined;
}

async function sendThenRead(lane: Lane): Promise<void> {
  await sendQueue(lane);
  if (device.get()?.queue.some((item) => !isUnsent(item))) await refresh();
}

let catchingUp = false;

async function catchUp(): Promise<void> {
  if (!driverId()) return;
  for (const lane of lanes) void sendThenRead(lane);
  await refresh();
  if (catchingUp || !reachable.get()) return;
  catchingUp = true;
  await refreshSettings();
  await refreshFleet().catch(() => undefined);
  await refreshWholeCopy(false).catch(() => undefined);
  catchingUp = false;
}

let ready = new Set<string>();

/** Sends whatever has just become sendable: a new item, or one that waited for another. */
function sendWhatIsNew(): void {
  const [id, before] = [driverId(), ready];
  ready = new Set();
  for (const lane of id ? lanes : []) {
    const keys = sendable(device.get()!.queue, id!, lane).map(({ key }) => key);
    for (const key of keys) ready.add(key);
    if (keys.some((key) => !before.has(key))) void sendThenRead(lane);
  }
}

async function start(): Promise<void> {
  await readFleet();
  await readDevice();
  await tryWriting();
  await adoptUnconfirmedTakeover();
  const whileSeen = (): void => void (document.hidden || catchUp());
  device.subscribe(sendWhatIsNew);
  session.subscribe(() => void adoptUnconfirmedTakeover().then(catchUp));
  language.subscribe(() => void catchUp());
  // A status that was confirmed before a loss came to light counts no more.
  missingSpan.subscribe(() => {
    doubt();
    void catchUp();
  });
  addEventListener('online', () => void catchUp());
  document.addEventListener('visibilitychange', whileSeen);
  setInterval(whileSeen, refreshEveryMs);
  // The browser says nothing when a signal that was merely too weak comes back.
  setInterval(() => void ((ready.size > 0 || !reachable.get()) && catchUp()), retryEveryMs);
  void catchUp();

  // Both need HTTPS or localhost.
  navigator.serviceWorker?.register('/service-worker.js').catch(console.warn);
  navigator.storage?.persist?.().catch(console.warn);
}

let started: Promise<void> | undefined;

/** Reads the device, and from then on keeps it and the server in step for whichever driver is signed in. */
export const startSync = (): Promise<void> => (started ??= start());

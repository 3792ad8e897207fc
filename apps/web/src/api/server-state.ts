import type { MissingSpan } from '#rulebook/missing-entries';
import { keptStore, store } from '../shell/store.js';

/** What may be missing from the log. It is kept, because a status on the device is in the same doubt with no signal. */
export const missingSpan = keptStore<MissingSpan | null>('missing', null);
/** The script that the server's own page starts with. Its name changes with the app. */
export const servedApp = store<string | null>(null);
export const lastAnswerAt = store(Date.now());

/** Every answer of Footplate's says both. */
export function noteServerState(headers: Headers): void {
  const app = headers.get('footplate-app');
  if (app === null) return;
  lastAnswerAt.set(Date.now());
  servedApp.set(app);
  const [from, to] = headers.get('footplate-missing')?.split('/') ?? [];
  const missing = from && to ? { from: from === '..' ? null : from, to } : null;
  if (JSON.stringify(missing) !== JSON.stringify(missingSpan.get())) missingSpan.set(missing);
}

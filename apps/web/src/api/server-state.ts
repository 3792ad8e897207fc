import type { MissingSpan } from '#rulebook/vocabulary/missing-entries';
import { keptStore, store, type Store } from '../state/store.js';

/** What may be missing from the log. It is kept, because a status on the device is in the same doubt with no signal. */
export const missingSpan = keptStore<MissingSpan | null>('missing', null);
/** The same of a recent loss that the operator has accepted. */
export const pastLoss = keptStore<MissingSpan | null>('past-loss', null);
/** The script that the server's own page starts with. Its name changes with the app. */
export const servedApp = store<string | null>(null);
export const lastAnswerAt = store(Date.now());

/** Every answer of Footplate's tells of these. */
export function noteServerState(headers: Headers): void {
  const app = headers.get('footplate-app');
  if (app === null) return;
  lastAnswerAt.set(Date.now());
  servedApp.set(app);
  noteSpan(missingSpan, headers.get('footplate-missing'));
  noteSpan(pastLoss, headers.get('footplate-lost'));
}

function noteSpan(kept: Store<MissingSpan | null>, interval: string | null): void {
  const [from, to] = interval?.split('/') ?? [];
  const span = from && to ? { from: from === '..' ? null : from, to } : null;
  if (JSON.stringify(span) !== JSON.stringify(kept.get())) kept.set(span);
}

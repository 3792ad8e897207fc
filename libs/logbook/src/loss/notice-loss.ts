import { RevisionConflict, type EventStore, type Position } from '#event-store/event-store';
import type { Mark } from '#event-store/head-marks';
import type { MissingSpan } from '#rulebook/vocabulary/missing-entries';
import type { Actor } from '#rulebook/vocabulary/actor';
import type { Envelope } from '../envelope.js';
import { Logbook } from '../logbook.js';
import { isOpen, losses, lossesId, type Loss, type LossEvent } from './losses.js';

export const footplateItself: Actor = { id: 'footplate', name: 'Footplate', roles: [] };

const minuteMs = 60_000;
/** Requests that are under way together do not land in the order of their times. */
const disorderMs = 5000;
const iso = (ms: number): string => new Date(ms).toISOString();

/**
 * From the last event that survived until now, widened to whole minutes. It ends now, and not at the lost mark,
 * because another server may have acknowledged more.
 */
export async function spanBefore(store: EventStore, lost: Mark): Promise<MissingSpan> {
  const to = iso(Math.ceil(Date.now() / minuteMs) * minuteMs);
  for (let before: Position | null = null; ;) {
    const events = await store.readBackwards(before, 200);
    if (events.length === 0) return { from: null, to };
    for (const { position, bytes } of events) {
      const recordedAt = Date.parse((JSON.parse(bytes.toString()) as Envelope).recordedAt);
      // What has been recorded since the log went back is younger than the mark.
      if (position < lost.position && recordedAt <= lost.seenAt) {
        return { from: iso(Math.floor((recordedAt - disorderMs) / minuteMs) * minuteMs), to };
      }
      before = position;
    }
  }
}

/** Every server that saw a lost event notices, and one that was switched off does so long after. */
export function isOnRecord(known: Loss[], lost: Mark, { from }: MissingSpan): boolean {
  return known.some(
    (loss) =>
      (loss.from ?? '') <= (from ?? '') && iso(lost.seenAt) < (isOpen(loss) ? loss.to : loss.noticedAt),
  );
}

/** Puts the loss into the log, unless another server does so meanwhile. */
export async function noticeLoss(store: EventStore, lost: Mark, span: MissingSpan): Promise<void> {
  const logbook = new Logbook(store);
  const lastSeen = { position: String(lost.position), eventId: lost.eventId, at: iso(lost.seenAt) };
  const noticed: LossEvent = { type: 'LossNoticed', data: { ...span, lastSeen } };
  for (;;) {
    const history = await logbook.history<LossEvent>(losses, lossesId);
    if (isOnRecord(history.reduce(losses.evolve, []), lost, span)) return;
    const metadata = { actor: footplateItself, now: iso(Date.now()) };
    try {
      return void (await logbook.append(losses, lossesId, history.length, noticed, metadata));
    } catch (error) {
      if (!(error instanceof RevisionConflict)) throw error;
    }
  }
}

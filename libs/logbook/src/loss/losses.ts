import { Refusal } from '#rulebook/refusal';
import type { MissingSpan } from '#rulebook/vocabulary/missing-entries';
import { type Envelope, unknownEvent } from '../envelope.js';
import type { StreamKind } from '../logbook.js';
import texts from '../texts.json' with { type: 'json' };

export type LossEvent =
  | {
      type: 'LossNoticed';
      data: MissingSpan & { lastSeen: { position: string; eventId: string; at: string } };
    }
  | {
      type: 'LossAccepted';
      /** `checkpoint` is the signed note that the database held then. */
      data: MissingSpan & { reason: string; checkpoint: string | null };
    };

/** One time that the log was found to have gone backwards. */
export interface Loss extends MissingSpan {
  noticedAt: string;
  accepted: { at: string; by: string; reason: string; checkpoint: string | null } | null;
}

/** The log has one stream of its own losses, so that knowing of them needs no read model. */
export const lossesId = 'losses';

export const losses: StreamKind<Loss[], LossEvent> = {
  category: 'log',
  evolve(state: Loss[] | null, event: Envelope<LossEvent>): Loss[] {
    const { recordedAt: at, actor: by } = event;
    switch (event.type) {
      case 'LossNoticed':
        return [
          ...(state ?? []),
          { from: event.data.from, to: event.data.to, noticedAt: at, accepted: null },
        ];
      case 'LossAccepted': {
        const { reason, checkpoint } = event.data;
        return state!.map((loss) => ({ ...loss, accepted: loss.accepted ?? { at, by, reason, checkpoint } }));
      }
      default:
        throw unknownEvent(event);
    }
  },
  missing: () => noOpenLoss,
};

export const lossesStream = `${losses.category}-${lossesId}`;

export const noOpenLoss = new Refusal(409, 'no-open-loss', texts.thereNoLossTo);

export const isOpen = (loss: Loss): boolean => loss.accepted === null;

/** The one span that covers them all; null for none. */
export function spanOf(spans: MissingSpan[]): MissingSpan | null {
  if (spans.length === 0) return null;
  const from = spans.map((span) => span.from ?? '').sort()[0]!;
  return {
    from: from || null,
    to: spans
      .map(({ to }) => to)
      .sort()
      .at(-1)!,
  };
}

/**
 * What may be missing from the log now, or from its account of a past moment. That stays in doubt after the loss is
 * accepted: not all may have been recorded again, and what was, was recorded later.
 */
export function missingFrom(
  all: Loss[],
  { at, knownAt }: { at?: string; knownAt?: string } = {},
): MissingSpan | null {
  return spanOf(
    all.filter(({ from, to, accepted }) => {
      if (knownAt !== undefined && knownAt < (from ?? '')) return false;
      if (!accepted || (knownAt !== undefined && knownAt < accepted.at)) return true;
      return at !== undefined && (from ?? '') <= at && at <= to && at < accepted.at;
    }),
  );
}

import { z } from 'zod';
import { splitStream } from '#logbook/envelope';
import { footplateItself } from '#logbook/loss/notice-loss';
import { eventAnswerSchema } from '#projections/events/event-view';
import type { Change, Step } from '#projections/timeline/steps';
import type { Detail } from '#rulebook/history';
import { commandLine } from '#rulebook/vocabulary/actor';
import { fieldLabels } from '#rulebook/vocabulary/labels';
import { limitsSchema } from '#rulebook/vocabulary/limits';
import { missingEntriesText } from '#rulebook/vocabulary/missing-entries';
import type { Wording } from '#rulebook/wording';
import texts from '../texts.json' with { type: 'json' };
import { eventText, eventTextSchema, type EventWording } from './event-text.js';
import { occurrenceWording } from './occurrence-events.js';
import { runEndWording, shiftWording } from './shift-events.js';
import { vehicleWording } from './vehicle-events.js';

export const timelineLineSchema = z.object({
  ...eventAnswerSchema.pick({
    id: true,
    position: true,
    type: true,
    occurredAt: true,
    recordedAt: true,
    actor: true,
  }).shape,
  actorName: z.string().nullable().describe('Today’s name of the account or API key.'),
  vehicle: z.string().nullable(),
  train: z.string().nullable(),
  occurrenceId: z.guid().nullable(),
  reference: z.string().nullable(),
  shiftId: z.guid().nullable().describe('Of a shift’s own events.'),
  ...eventTextSchema.shape,
  statusBefore: limitsSchema
    .nullable()
    .describe('What the log said of the vehicle just before `recordedAt`.'),
  statusAfter: limitsSchema
    .nullable()
    .describe('Null, like `statusBefore`, if the event concerns no vehicle.'),
});
export type TimelineLine = z.infer<typeof timelineLineSchema>;

const withoutAccount: Record<string, Wording> = {
  [footplateItself.id]: texts.footplate,
  [commandLine.id]: texts.theOperator,
};

export function timelineLine({ stored, change, ...standing }: Step, actorName: string | null): TimelineLine {
  const { id, type, occurredAt, recordedAt, actor, stream, data } = change.event;
  const occurrence = change.on === 'occurrence' ? change.after : null;
  return {
    ...{ id, position: String(stored.position), type, occurredAt, recordedAt, actor, actorName },
    train: occurrence ? occurrence.train : 'train' in data ? (data.train ?? null) : null,
    occurrenceId: occurrence?.id ?? null,
    reference: occurrence?.reference ?? null,
    shiftId: change.on === 'shift' ? splitStream(stream)[1] : null,
    ...eventText(actorName ?? withoutAccount[actor] ?? texts.anUnknownAccount, wordingOf(change)),
    ...standing,
  };
}

function wordingOf(change: Change): EventWording {
  if (change.on === 'occurrence') return occurrenceWording(change);
  if (change.on === 'train') return runEndWording(change);
  if (change.on === 'log') return lossWording(change);
  return change.on === 'vehicle' ? vehicleWording(change) : shiftWording(change);
}

function lossWording({ event }: Extract<Change, { on: 'log' }>): EventWording {
  const loss: Detail = [texts.theLoss, missingEntriesText(event.data)];
  if (event.type === 'LossNoticed') return { did: texts.noticedEntriesWereLost, details: [loss] };
  return { did: texts.acceptedTheLoss, details: [loss, [fieldLabels.reason, event.data.reason]] };
}

import { z } from 'zod';
import { splitStream } from '#logbook/envelope';
import { footplateItself } from '#logbook/loss/notice-loss';
import type { Change, Step } from '#projections/timeline/steps';
import { limitsSchema } from '#rulebook/limits';
import type { Wording } from '#rulebook/wording';
import { commandLine } from '../cli/command-line-actor.js';
import { eventAnswerSchema } from '../events/event-answer.js';
import { lossDeed } from './loss-deeds.js';
import { occurrenceDeed } from './occurrence-deeds.js';
import { shiftDeed } from './shift-deeds.js';
import { tellingSchema, told, type Deed } from './telling.js';
import { vehicleDeed } from './vehicle-deeds.js';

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
  ...tellingSchema.shape,
  statusBefore: limitsSchema
    .nullable()
    .describe('What the log said of the vehicle just before `recordedAt`.'),
  statusAfter: limitsSchema
    .nullable()
    .describe('Null, like `statusBefore`, if the event concerns no vehicle.'),
});
export type TimelineLine = z.infer<typeof timelineLineSchema>;

const nameless = { hu: 'Egy ismeretlen fiók', en: 'An unknown account' };
const withoutAccount: Record<string, Wording> = {
  [footplateItself.id]: { hu: 'A Footplate', en: 'Footplate' },
  [commandLine.id]: { hu: 'Az üzemeltető', en: 'The operator' },
};

export function timelineLine({ stored, change, ...standing }: Step, actorName: string | null): TimelineLine {
  const { id, type, occurredAt, recordedAt, actor, stream } = change.event;
  const occurrence = change.on === 'occurrence' ? change.after : null;
  return {
    ...{ id, position: String(stored.position), type, occurredAt, recordedAt, actor, actorName },
    train: change.event.type === 'VehicleTakenOver' ? change.event.data.train : (occurrence?.train ?? null),
    occurrenceId: occurrence?.id ?? null,
    reference: occurrence?.reference ?? null,
    shiftId: change.on === 'shift' ? splitStream(stream)[1] : null,
    ...told(
      actorName === null ? (withoutAccount[actor] ?? nameless) : { hu: actorName, en: actorName },
      deedOf(change),
    ),
    ...standing,
  };
}

function deedOf(change: Change): Deed {
  if (change.on === 'occurrence') return occurrenceDeed(change);
  if (change.on === 'log') return lossDeed(change);
  return change.on === 'vehicle' ? vehicleDeed(change) : shiftDeed(change);
}

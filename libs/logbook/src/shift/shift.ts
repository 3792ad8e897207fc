import { refuseFuture } from '#rulebook/input/time';
import { Refusal } from '#rulebook/refusal';
import { fill } from '#rulebook/wording';
import type { CommandMetadata } from '../command.js';
import { type Envelope, splitStream, unknownEvent } from '../envelope.js';
import type { StreamKind } from '../logbook.js';
import texts from '../texts.json' with { type: 'json' };
import type { ActData, Handback, Takeover, WithdrawnAct } from './shift-acts.js';

export interface Shift {
  id: string;
  revision: number;
  driver: string;
  startedAt: string;
  /** Those that stand, in the order in which they happened. */
  takeovers: Takeover[];
  handbacks: Handback[];
  withdrawnActs: WithdrawnAct[];
  /** `reason` says why the driver left with the written reports in `unfiled` still owed. */
  signOff: { at: string; reason: string | null; unfiled: string[] } | null;
}

export type ShiftEvent =
  | { type: 'ShiftStarted'; data: Record<string, never> }
  | { type: 'VehicleTakenOver'; data: ActData<Takeover> }
  | { type: 'VehicleHandedBack'; data: ActData<Handback> }
  | { type: 'ShiftActWithdrawn'; data: Omit<WithdrawnAct, 'at' | 'by'> }
  | { type: 'ShiftSignedOff'; data: { reason: string | null; unfiled: string[] } };

type ActEvent<Data extends object> = Envelope<{ type: string; data: Data }>;

/** A takeover or hand-back as the API gives it. */
export function actOf<Data extends object>({
  data,
  revision: act,
  occurredAt,
  recordedAt,
}: ActEvent<Data>): Data & Pick<Takeover, 'act' | 'occurredAt' | 'recordedAt'> {
  return { ...data, act, occurredAt, recordedAt };
}

const inOrder = <Act extends { occurredAt: string }>(acts: Act[]): Act[] =>
  acts.sort((one, other) => one.occurredAt.localeCompare(other.occurredAt));

function evolve(before: Shift | null, event: Envelope<ShiftEvent>): Shift {
  const { revision, occurredAt } = event;
  if (event.type === 'ShiftStarted') {
    const [, id] = splitStream(event.stream);
    return {
      id,
      revision,
      driver: event.actor,
      startedAt: occurredAt,
      takeovers: [],
      handbacks: [],
      withdrawnActs: [],
      signOff: null,
    };
  }
  if (!before) throw unknownEvent(event);
  switch (event.type) {
    case 'VehicleTakenOver':
      return { ...before, revision, takeovers: inOrder([...before.takeovers, actOf(event)]) };
    case 'VehicleHandedBack':
      return { ...before, revision, handbacks: inOrder([...before.handbacks, actOf(event)]) };
    case 'ShiftActWithdrawn': {
      const stands = ({ act }: { act: number }): boolean => act !== event.data.act;
      const withdrawnActs = [...before.withdrawnActs, { ...event.data, at: occurredAt, by: event.actor }];
      return {
        ...before,
        revision,
        withdrawnActs,
        takeovers: before.takeovers.filter(stands),
        handbacks: before.handbacks.filter(stands),
      };
    }
    case 'ShiftSignedOff':
      return { ...before, revision, signOff: { at: occurredAt, ...event.data } };
    default:
      throw unknownEvent(event);
  }
}

export const shifts: StreamKind<Shift, ShiftEvent> = {
  category: 'shift',
  evolve,
  missing: (id) => new Refusal(404, 'shift-not-found', fill(texts.thereNoShiftId, { id })),
};

export const shiftEnded = new Refusal(409, 'shift-ended', texts.thisShiftAlreadyEnded);

export const anotherDriversShift = new Refusal(403, 'forbidden', texts.thisAnotherDriversShift);

export function checkOwnOpenShift({ driver, signOff }: Shift, actorId: string): void {
  if (driver !== actorId) throw anotherDriversShift;
  if (signOff) throw shiftEnded;
}

/** An ended shift still accepts what happened before its end. */
export function checkDuringShift(
  { driver, signOff }: Shift,
  abandonedAt: string | null,
  occurredAt: string | undefined,
  { actor, now }: CommandMetadata,
): void {
  if (driver !== actor.id) throw anotherDriversShift;
  if (occurredAt) refuseFuture('occurredAt', occurredAt, now);
  const endedAt = abandonedAt ?? signOff?.at;
  if (endedAt && (occurredAt === undefined || occurredAt >= endedAt)) throw shiftEnded;
}

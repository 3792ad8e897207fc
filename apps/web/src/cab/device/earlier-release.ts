import type { TrainAct } from '#rulebook/trains/acts';
import type { TrainEntry } from '#rulebook/trains/train-entry';
import { limitsAnything } from '#rulebook/vocabulary/limits';
import { isOwed, isTrainDuty } from '#rulebook/vocabulary/obligations';
import { sameTrain } from '#rulebook/input/train-number';
import { session } from '../../api/session.js';
import { keptStore } from '../../state/store.js';
import { device, inMemory } from './device.js';
import { enqueue } from './queue.js';
import type { Snapshot } from './records.js';

type Unconfirmed = { shiftId: string; vehicle: string; train?: string; expectedArrival?: string; at: string };

/** Release 0.1.0 kept a takeover made with no signal here, by account, until the driver confirmed it. */
const unconfirmed = keptStore<Record<string, Unconfirmed | undefined>>('takeovers', {});

/** Queues it with its own time. It stays where it was until the queue on disk, or the log, has it. */
export async function adoptUnconfirmedTakeover(): Promise<void> {
  const id = session.get()?.account.id ?? '';
  const { [id]: kept, ...others } = unconfirmed.get();
  if (!kept) return;
  const { at: occurredAt, shiftId, vehicle, train, expectedArrival } = kept;
  const inLog = device
    .get()!
    .snapshots.some(({ shift }) => shift?.takeovers.some((one) => one.occurredAt === occurredAt));
  const key = `${shiftId}.${Date.parse(occurredAt)}`;
  if (!inLog) await enqueue({ type: 'takeover', shiftId, vehicle, train, expectedArrival, occurredAt }, key);
  if (inLog || !inMemory.get()) unconfirmed.set(others);
}

/** A snapshot of release 0.1.0 has no train copy. Until the next reading, what it held of the train stands in. */
export function trainInOldSnapshot(snapshot?: Snapshot): { acts: TrainAct[]; entries: TrainEntry[] } {
  const takeover = snapshot?.shift?.takeovers.at(-1);
  if (!takeover || snapshot!.parts) return { acts: [], entries: [] };
  const { accountId: driver, shift, trainEntries = [] } = snapshot!;
  const { number, train, asOf: at, trainCauses } = takeover;
  const ofRun = shift!.entries.filter((one) =>
    one.train && train ? sameTrain(one.train, train) : one.vehicle === number,
  );
  // A cause of the takeover that is older than the run's entries can only be an alarm.
  const known = [
    ...trainCauses.map((cause) => ({
      ...cause,
      id: cause.occurrenceId,
      kind: 'hot-box-alarm',
      obligations: [],
    })),
    ...[...trainEntries, ...ofRun].map((one) => ({ ...one, limits: one.trainLimits })),
  ];
  const entries = [...new Map(known.map((one) => [one.id, one])).values()].map(
    ({ id, reference, title, kind, limits, obligations }) => {
      const bounds = limitsAnything(limits)
        ? [{ rule: { id, clause: reference, text: title }, limits, until: [] }]
        : [];
      const holds = kind === 'hot-box-alarm' && bounds[0];
      return {
        ...{ id, reference, title, vehicle: null, expires: null },
        duties: obligations.filter((duty) => isOwed(duty) && isTrainDuty(duty)),
        limits: holds ? [] : bounds,
        hold: holds ? { ...holds, until: ['ready-report'] } : null,
      };
    },
  ) as unknown as TrainEntry[];
  const arose = entries.map(({ id, hold }): TrainAct => {
    const binds = { until: null, datedAt: null, holdsUntil: hold ? null : undefined };
    return { type: 'entry', id, at, recorder: driver, vehicle: null, train, binds };
  });
  const id = shift!.id;
  return {
    entries,
    acts: [{ type: 'takeover', id, at, driver, shift: id, vehicle: number, train }, ...arose],
  };
}

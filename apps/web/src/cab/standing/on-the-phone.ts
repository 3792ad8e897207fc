import type { TrainAct } from '#rulebook/trains/acts';
import { Railway } from '#rulebook/trains/railway';
import type { OnThePhone, TrainCopy, Unsent } from '#rulebook/trains/train-copy';
import type { EntryState } from '#rulebook/trains/train-entry';
import type { Schema } from '../../api/client.js';
import {
  isAct,
  isUnsent,
  type KeptStatus,
  ofType,
  type Queued,
  type QueuedAct,
  type Snapshot,
} from '../device/records.js';
import { findKept, keyOf, latestOf } from './vehicle-standing.js';

/** What the rulebook needs of the device to give a clearance, but for the time and the server's word. */
export interface Phone extends Pick<OnThePhone, 'copy' | 'unsent' | 'statusOf'> {
  /** Twelve digits, where the device can tell which vehicle is meant. */
  numberOf(typed: string): string;
  keptStatus(number: string): Schema['VehicleStatus'] | undefined;
}

export function phoneOf(
  driver: string,
  copy: TrainCopy,
  known: KeptStatus[],
  queue: Queued[],
  snapshot?: Snapshot,
): Phone {
  const keptStatus = (number: string): Schema['VehicleStatus'] | undefined => latestOf(number, known)?.status;
  function numberOf(typed: string): string {
    return findKept(typed, known)?.status.number ?? keyOf(typed).replace(/^(\d{3,4})(\d{3})$/, '$1 $2');
  }
  const own = queue.filter(({ author }) => author.id === driver);
  const unsent: Unsent = {
    acts: [
      ...ofType(own, 'shift').map(({ shiftId: shift, occurredAt: at }): TrainAct => ({
        type: 'shift-start',
        id: shift,
        at,
        driver,
        shift,
      })),
      ...actsThatCount(own, snapshot).map((item) => actOf(item, numberOf)),
      ...leftByOthers(
        queue.filter((item) => !own.includes(item)),
        copy,
        numberOf,
      ),
    ],
    // Whoever wrote them, and refused ones too, which only ever tighten.
    entries: ofType(queue, 'entry').map((item) => entryStateOf(item, numberOf)),
    ticks: ofType(own, 'completion').filter(({ refusal }) => !refusal),
  };
  // The API has worded each text in one language, which the clearance only hands on.
  return { copy, unsent, numberOf, keptStatus, statusOf: keptStatus as unknown as Phone['statusOf'] };
}

/** A refused hand-back ends nothing. A refused takeover still says where the driver is, until the log has a later act. */
export function actsThatCount(own: Queued[], snapshot?: Snapshot): QueuedAct[] {
  const recorded = [...(snapshot?.shift?.takeovers ?? []), ...(snapshot?.shift?.handbacks ?? [])];
  const shiftId = ofType(own, 'shift').at(-1)?.shiftId ?? snapshot?.shift?.id;
  return own
    .filter(isAct)
    .filter(
      (item) =>
        !item.refusal ||
        (item.type === 'takeover' &&
          item.shiftId === shiftId &&
          !recorded.some(({ occurredAt }) => occurredAt > item.occurredAt)),
    );
}

/** What an earlier driver left unsent on a shared phone, unless the log has a later word of that vehicle. */
function leftByOthers(theirs: Queued[], copy: TrainCopy, numberOf: Phone['numberOf']): TrainAct[] {
  const railway = new Railway((key) => copy.states[key]);
  return theirs
    .filter(isAct)
    .filter((item) => {
      const { numbered, handedBackAt } = railway.vehicle(numberOf(item.vehicle));
      return (
        isUnsent(item) && !item.refusal && numbered.at < item.occurredAt && handedBackAt < item.occurredAt
      );
    })
    .map((item) => actOf(item, numberOf));
}

function actOf(item: QueuedAct, numberOf: Phone['numberOf']): TrainAct {
  const { shiftId: shift, occurredAt: at, author, place } = item;
  const id = `${shift}.~${String(place).padStart(16, '0')}`;
  const act = { id, at, shift, driver: author.id, vehicle: numberOf(item.vehicle) };
  if (item.type === 'handback') return { ...act, type: 'handback', outcome: item.outcome };
  const newRun = item.refusal ? false : item.newRun;
  return { ...act, type: 'takeover', train: item.train ?? null, with: item.with?.map(numberOf), newRun };
}

function entryStateOf(item: Queued<'entry'>, numberOf: Phone['numberOf']): EntryState {
  const { occurrenceId: id, input, facts, answer, author, queuedAt, refusal } = item;
  const assessed = (answer?.assessment as EntryState['assessment'] | undefined) ?? item.assessment;
  // A test that the log has refused settles nothing.
  const assessment = refusal
    ? { ...assessed, rules: assessed.rules.map(({ settles, ...rule }) => rule) }
    : assessed;
  return {
    ...{ id, kind: input.kind, facts, assessment, occurredAt: input.occurredAt },
    reference: answer?.reference ?? '',
    vehicle: answer?.vehicle ?? (input.vehicle ? numberOf(input.vehicle) : null),
    train: input.train ?? null,
    location: input.location ?? null,
    recordedAt: queuedAt,
    recordedBy: author.id,
    obligations: item.assessment.obligations.map((duty) => ({ ...duty, state: 'open', settledAt: null })),
  };
}

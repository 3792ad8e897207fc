import type { Envelope, LogEvent } from '#logbook/envelope';
import { recordFindings } from '#logbook/occurrence/alarm-findings';
import { complete } from '#logbook/occurrence/complete';
import type { OccurrenceEvent } from '#logbook/occurrence/events';
import { occurrences } from '#logbook/occurrence/evolve';
import type { Decided } from '#logbook/occurrence/occurrence-command';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import { permitMove } from '#logbook/occurrence/permit-move';
import { record } from '#logbook/occurrence/record';
import { release } from '#logbook/occurrence/release';
import { repair } from '#logbook/occurrence/repair';
import { withdraw } from '#logbook/occurrence/withdraw';
import {
  checkDuringShift,
  checkOwnOpenShift,
  type Shift,
  type ShiftEvent,
  shifts,
} from '#logbook/shift/shift';
import { signOff } from '#logbook/shift/sign-off';
import { withdrawAct } from '#logbook/shift/withdraw-act';
import type { RunEndEvent } from '#logbook/train/run-end';
import type { Vehicle } from '#logbook/vehicle/vehicle';
import {
  type ActVersion,
  versionsOfEntry,
  versionsOfRunEnd,
  versionsOfShift,
} from '#projections/trains/act-versions';
import { assess, vehicleFactsOf } from '#rulebook/assess';
import type { Actor } from '#rulebook/vocabulary/actor';
import type { ObligationCode } from '#rulebook/vocabulary/obligations';
import { defaultSettings } from '#rulebook/vocabulary/operator-settings';
import { driverOf, iso, type Step, type StepOf } from '../story.js';
import { entryInput, findingsInput, permitInput, reason, tickInput } from './inputs.js';

export const registered = (number: string): Vehicle => ({
  ...{ number, revision: 0, maxSpeedKmh: 160, aliases: [], series: null, depot: null, equipment: null },
  ...{ inspectionValidUntil: null, retired: false },
});

const desk: Actor = { id: 'desk', name: 'desk', roles: ['dispatcher', 'depot'] };

function actorOf(step: Step): Actor {
  const driver = driverOf(step);
  return driver ? { id: driver, name: driver, roles: ['driver'] } : desk;
}

/** Padded, since ids sort as text. */
const idOf = (step: number) => String(step).padStart(3, '0');

/** The product's deciders over streams in memory. A stream's id is that of the step which began it. */
export class LogInMemory {
  readonly entries = new Map<string, Occurrence>();
  readonly histories = new Map<string, Envelope<OccurrenceEvent>[]>();
  private readonly shifts = new Map<string, Shift>();
  private readonly written = new Map<number, { step: Step; id: string; revision: number }>();

  entry = (step: number) => this.entries.get(idOf(step));
  shiftOf = (driver: string) => [...this.shifts.values()].findLast((shift) => shift.driver === driver);

  /** Whether the step has what it needs: its shift, or the step that it is about. */
  canWrite(step: Step): boolean {
    if ('of' in step && !this.written.has(step.of)) return false;
    return step.type === 'start-shift' || !driverOf(step) || this.shiftOf(driverOf(step)!) !== undefined;
  }

  /** Throws the product's refusal. */
  write(step: Step, now: number): ActVersion[] {
    const metadata = { actor: actorOf(step), now: iso(now) };
    const occurredAt = iso(step.at);
    const id = idOf('of' in step ? step.of : step.id);
    const entry = () => this.entries.get(id)!;
    const onEntry = (decided: Decided) => this.onEntry(id, decided, step, now);
    switch (step.type) {
      case 'start-shift':
        return this.onShift(id, { type: 'ShiftStarted', occurredAt, data: {} }, step, now);
      case 'sign-off': {
        const shift = this.shiftOf(step.driver)!;
        checkOwnOpenShift(shift, step.driver);
        return this.onShift(shift.id, signOff([], {}), step, now);
      }
      case 'takeover':
      case 'handback': {
        const shift = this.shiftOf(step.driver)!;
        checkDuringShift(shift, null, occurredAt, metadata);
        return this.onShift(shift.id, { ...eventOf(step), occurredAt }, step, now);
      }
      case 'run-end':
        return this.onRunEnd(
          id,
          { type: 'RunEnded', occurredAt, data: { train: step.train, ...reason } },
          step,
          now,
        );
      case 'entry': {
        const vehicle = vehicleFactsOf(step.vehicle ? registered(step.vehicle) : null);
        return onEntry(
          record({ id, ...entryInput(step) }, metadata, (input, byDriver, recordedAt) =>
            assess(input, { recordedAt, byDriver, vehicle, settings: defaultSettings }),
          ),
        );
      }
      case 'tick':
        return onEntry(
          complete(entry(), { code: step.duty as ObligationCode, ...tickInput(step) }, metadata),
        );
      case 'findings':
        return onEntry(recordFindings(entry(), findingsInput(step), metadata));
      case 'permit':
        return onEntry(permitMove(entry(), permitInput(step, now), metadata));
      case 'release':
        return [
          ...onEntry(repair(entry(), { work: 'Mended.' }, metadata)),
          ...onEntry(release(entry(), {}, metadata)),
        ];
      case 'withdrawal': {
        const { step: wrong, id: stream, revision: act } = this.written.get(step.of)!;
        if (wrong.type === 'entry') return onEntry(withdraw(entry(), reason, metadata));
        if (wrong.type !== 'run-end') {
          return this.onShift(
            stream,
            withdrawAct(this.shifts.get(stream)!, { act, ...reason }, metadata),
            step,
            now,
          );
        }
        const data = { train: wrong.train, actAt: iso(wrong.at), ...reason };
        return this.onRunEnd(id, { type: 'RunEndWithdrawn', data }, step, now);
      }
    }
  }

  private onEntry(id: string, decided: Decided, step: Step, now: number) {
    const before = this.entries.get(id) ?? null;
    const stored = this.store<OccurrenceEvent>('occurrence', id, before, decided, step, now);
    const after = occurrences.evolve(before, stored.event);
    this.entries.set(id, after);
    this.histories.set(id, [...(this.histories.get(id) ?? []), stored.event]);
    return versionsOfEntry(stored, before, after);
  }

  private onShift(id: string, decided: Dated<ShiftEvent>, step: Step, now: number) {
    const before = this.shifts.get(id) ?? null;
    const stored = this.store('shift', id, before, decided, step, now);
    this.shifts.set(id, shifts.evolve(before, stored.event));
    return versionsOfShift(stored);
  }

  private onRunEnd(id: string, decided: Dated<RunEndEvent>, step: Step, now: number) {
    return versionsOfRunEnd(this.store('train', id, null, decided, step, now));
  }

  private store<Event extends LogEvent>(
    category: string,
    id: string,
    before: { revision: number } | null,
    decided: Dated<Event>,
    step: Step,
    now: number,
  ) {
    const revision = before ? before.revision + 1 : 0;
    const { id: actor, roles: actorRoles } = actorOf(step);
    const recordedAt = iso(now);
    const event: Envelope<Event> = {
      ...decided,
      ...{
        id: `${id}.${revision}`,
        stream: `${category}-${id}`,
        revision,
        schemaVersion: 1,
        actor,
        actorRoles,
      },
      ...{ recordedAt, occurredAt: decided.occurredAt ?? recordedAt },
    };
    this.written.set(step.id, { step, id, revision });
    return { id, event, position: BigInt(this.written.size) };
  }
}

type Dated<Event> = Event & { occurredAt?: string };

/** As much of the event as the fold reads. What the driver was shown is no part of it. */
function eventOf(step: StepOf<'takeover' | 'handback'>): ShiftEvent {
  if (step.type === 'handback') {
    return {
      type: 'VehicleHandedBack',
      data: { vehicle: step.vehicle, outcome: step.outcome },
    } as ShiftEvent;
  }
  const { vehicle: number, train = null, with: others = null, newRun = null } = step;
  const data = { number, train, with: others, newRun, light: train === null, clearance: {} };
  return { type: 'VehicleTakenOver', data } as ShiftEvent;
}

import type { CommandMetadata } from '#logbook/command';
import type { Lookups } from '#logbook/lookups';
import { RecordAlarmFindingsHandler } from '#logbook/occurrence/alarm-findings';
import { Assessor } from '#logbook/occurrence/assessor';
import { CompleteObligationHandler } from '#logbook/occurrence/complete';
import { CorrectOccurrenceHandler } from '#logbook/occurrence/correct';
import { DeferDefectHandler } from '#logbook/occurrence/defer';
import { occurrences } from '#logbook/occurrence/evolve';
import { PermitMoveHandler } from '#logbook/occurrence/permit-move';
import { ReassessOccurrenceHandler } from '#logbook/occurrence/reassess';
import { RecordOccurrenceHandler } from '#logbook/occurrence/record';
import { ReleaseVehicleHandler } from '#logbook/occurrence/release';
import { ReopenOccurrenceHandler } from '#logbook/occurrence/reopen';
import { ReopenObligationHandler } from '#logbook/occurrence/reopen-obligation';
import { RepairDefectHandler } from '#logbook/occurrence/repair';
import { RevokeMovePermitHandler } from '#logbook/occurrence/revoke-permit';
import { TightenLimitsHandler } from '#logbook/occurrence/tighten';
import { WaiveObligationHandler } from '#logbook/occurrence/waive';
import { WithdrawOccurrenceHandler } from '#logbook/occurrence/withdraw';
import { WithdrawLimitsHandler } from '#logbook/occurrence/withdraw-limits';
import {
  checkDuringShift,
  checkOwnOpenShift,
  type Shift,
  type ShiftEvent,
  shifts,
} from '#logbook/shift/shift';
import { signOff } from '#logbook/shift/sign-off';
import { withdrawAct } from '#logbook/shift/withdraw-act';
import { runEnds } from '#logbook/train/run-end';
import {
  ReinstateVehicleHandler,
  RetireVehicleHandler,
  UpdateVehicleHandler,
} from '#logbook/vehicle/change-register';
import { RecordInspectionHandler, WithdrawInspectionHandler } from '#logbook/vehicle/inspections';
import { RegisterVehicleHandler } from '#logbook/vehicle/register';
import { vehicles } from '#logbook/vehicle/vehicle';
import { operatorSettingsSchema } from '#rulebook/vocabulary/operator-settings';
import { deskOf, driverOf, iso, nameOf, type Step, type StepOf } from '../story.js';
import { bodyFor, entryInput, reason, settings, typesOldNumber } from './inputs.js';
import type { StreamsInMemory } from './streams-in-memory.js';

const particulars = {
  maxSpeedKmh: 160,
  aliases: [],
  series: null,
  depot: null,
  equipment: null,
  inspectionValidUntil: null,
};

const operatorSettings = operatorSettingsSchema.parse(settings);

function metadataOf(step: Step, now: number): CommandMetadata {
  const driver = driverOf(step);
  const id = driver ?? deskOf(step);
  return { actor: { id, name: id, roles: [driver ? 'driver' : deskOf(step)] }, now: iso(now) };
}

/** Padded, since ids sort as text. */
export const idOf = (step: number) => String(step).padStart(3, '0');

/** Those that take the logbook, the lookups and at most the assessor. */
const handlers = {
  tick: CompleteObligationHandler,
  waiver: WaiveObligationHandler,
  'duty-reopening': ReopenObligationHandler,
  findings: RecordAlarmFindingsHandler,
  permit: PermitMoveHandler,
  revocation: RevokeMovePermitHandler,
  tightening: TightenLimitsHandler,
  'limit-withdrawal': WithdrawLimitsHandler,
  deferral: DeferDefectHandler,
  repair: RepairDefectHandler,
  release: ReleaseVehicleHandler,
  reopening: ReopenOccurrenceHandler,
  'top-speed': UpdateVehicleHandler,
  inspection: RecordInspectionHandler,
  retirement: RetireVehicleHandler,
  reinstatement: ReinstateVehicleHandler,
};

interface Written {
  step: Step;
  id: string;
  revision: number;
}

/** The product's handlers and deciders over streams in memory. A stream's id is that of the step which began it. */
export class LogInMemory {
  constructor(
    readonly streams: StreamsInMemory,
    private readonly lookups: Lookups,
    readonly written = new Map<number, Written>(),
  ) {}

  entry = (step: number | string) => this.streams.of(occurrences).get(idOf(Number(step)))?.state;
  entries = () => Array.from(this.streams.of(occurrences).values(), ({ state }) => state);

  shiftOf(driver: string): Shift | undefined {
    let latest: Shift | undefined;
    for (const { state } of this.streams.of(shifts).values()) {
      if (state.driver === driver && state.startedAt > (latest?.startedAt ?? '')) latest = state;
    }
    return latest;
  }

  /** A vehicle has been in the register all along, under its name. Each renumbering adds a `+`. */
  currentNumber(vehicle: string, at = '~'): string {
    const register = this.streams.of(vehicles);
    let number = vehicle;
    if (number === nameOf(number) && !register.has(number)) {
      const data = { ...particulars, number, retired: false };
      const metadata: CommandMetadata = {
        actor: { id: 'depot', name: 'depot', roles: ['depot'] },
        now: iso(0),
      };
      this.streams.add(vehicles, number, { type: 'VehicleRegistered', data }, metadata);
    }
    while ((register.get(`${number}+`)?.events[0].occurredAt ?? '~~') <= at) number += '+';
    return number;
  }

  /** Whether the step has what it needs: its shift, or the step that it is about. */
  canWrite(step: Step): boolean {
    if ('of' in step && !this.written.has(step.of)) return false;
    return step.type === 'start-shift' || !driverOf(step) || this.shiftOf(driverOf(step)!) !== undefined;
  }

  /** Throws the product's refusal. */
  async write(step: Step, now: number): Promise<void> {
    await this.decide(step, now);
    const { id, event } = this.streams.appended.at(-1)!;
    this.written.set(step.id, { step, id, revision: event.revision });
  }

  private decide(step: Step, now: number): unknown {
    const { streams, lookups } = this;
    const metadata = metadataOf(step, now);
    const occurredAt = iso(step.at);
    const vehicle =
      'vehicle' in step && step.vehicle ? this.currentNumber(step.vehicle, occurredAt) : undefined;
    const id = idOf('of' in step ? step.of : step.id);
    const assessor = new Assessor(streams, operatorSettings);
    const send = (handler: { execute(command: never): unknown }, to: string, input: object) =>
      handler.execute({ id: to, input, metadata } as never);

    switch (step.type) {
      case 'start-shift':
        return streams.add(shifts, id, { type: 'ShiftStarted', occurredAt, data: {} }, metadata);
      case 'sign-off': {
        const shift = this.shiftOf(step.driver)!;
        checkOwnOpenShift(shift, step.driver);
        return streams.add(shifts, shift.id, signOff([], {}), metadata);
      }
      case 'takeover':
      case 'handback': {
        const shift = this.shiftOf(step.driver)!;
        checkDuringShift(shift, null, occurredAt, metadata);
        return streams.add(shifts, shift.id, { ...this.eventOf(step), occurredAt }, metadata);
      }
      case 'run-end':
        return streams.add(
          runEnds,
          id,
          { type: 'RunEnded', occurredAt, data: { train: step.train, ...reason } },
          metadata,
        );
      case 'entry': {
        const input = { ...entryInput(step), id, vehicle: typesOldNumber(step) ? step.vehicle : vehicle };
        return send(new RecordOccurrenceHandler(streams, lookups, assessor), id, input);
      }
      case 'correction':
        return send(new CorrectOccurrenceHandler(streams, assessor, lookups), id, bodyFor(step, now));
      case 'reassessment':
        return send(new ReassessOccurrenceHandler(streams, assessor, lookups), id, reason);
      case 'renumbering': {
        const { maxSpeedKmh } = streams.of(vehicles).get(vehicle!)!.state;
        const input = { ...particulars, maxSpeedKmh, number: `${vehicle}+`, formerNumber: vehicle };
        return send(new RegisterVehicleHandler(streams, lookups), input.number, input);
      }
      case 'withdrawal': {
        const { step: wrong, id: stream, revision } = this.written.get(step.of)!;
        if (wrong.type === 'entry') return send(new WithdrawOccurrenceHandler(streams, lookups), id, reason);
        if (wrong.type === 'inspection')
          return send(new WithdrawInspectionHandler(streams, lookups), stream, { revision, ...reason });
        if (wrong.type === 'run-end') {
          const data = { train: wrong.train, actAt: iso(wrong.at), ...reason };
          return streams.add(runEnds, id, { type: 'RunEndWithdrawn', data }, metadata);
        }
        const shift = streams.of(shifts).get(stream)!.state;
        return streams.add(
          shifts,
          stream,
          withdrawAct(shift, { act: revision, ...reason }, metadata),
          metadata,
        );
      }
      default: {
        const input = { ...bodyFor(step, now), ...('duty' in step && { code: step.duty }) };
        const handler = new handlers[step.type](streams, lookups, assessor);
        return send(
          handler,
          'of' in step ? id : vehicle!,
          step.type === 'findings' ? { ...input, vehicle } : input,
        );
      }
    }
  }

  /** As much of the event as the fold reads. What the driver was shown is no part of it. */
  private eventOf(step: StepOf<'takeover' | 'handback'>): ShiftEvent {
    const numberOf = (vehicle: string) => {
      const current = this.currentNumber(vehicle, iso(step.at));
      return typesOldNumber(step) ? vehicle : current;
    };
    const number = numberOf(step.vehicle);
    if (step.type === 'handback')
      return { type: 'VehicleHandedBack', data: { vehicle: number, outcome: step.outcome } } as ShiftEvent;
    const { train = null, newRun = null } = step;
    const others = step.with?.map(numberOf) ?? null;
    const data = { number, train, with: others, newRun, light: train === null, clearance: {} };
    return { type: 'VehicleTakenOver', data } as ShiftEvent;
  }
}

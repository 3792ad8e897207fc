import type { Asking } from '#logbook/actor';
import { AddFinding, type Finding } from '#logbook/occurrence/add-finding';
import { CompleteObligation, type Completion } from '#logbook/occurrence/complete';
import { CorrectOccurrence, type CorrectionInput } from '#logbook/occurrence/correct';
import { DeferDefect } from '#logbook/occurrence/defer';
import type { OccurrenceCommand } from '#logbook/occurrence/occurrence-command';
import { PermitMove } from '#logbook/occurrence/permit-move';
import { ReleaseVehicle } from '#logbook/occurrence/release';
import { RepairDefect } from '#logbook/occurrence/repair';
import { RestoreEquipment } from '#logbook/occurrence/restore';
import { TightenLimits, type Tightening } from '#logbook/occurrence/tighten';
import { WaiveObligation } from '#logbook/occurrence/waive';
import { WithdrawOccurrence } from '#logbook/occurrence/withdraw';
import { minutesAfter } from '#rulebook/input/time';
import type { ObligationCode } from '#rulebook/obligations';
import type { Person } from './people.js';

/** Something done about an occurrence, so many hours after it. */
export interface Step {
  hours: number;
  by: Person;
  command: (id: string, asking: Asking) => OccurrenceCommand<object>;
}

const step = (hours: number, by: Person, command: Step['command']): Step => ({ hours, by, command });
const daysOn = ({ now }: Asking, days: number): string => minutesAfter(now, days * 24 * 60);

export const repair = (hours: number, work: string): Step =>
  step(hours, 'depot', (id, asking) => new RepairDefect(id, { work }, asking));

export const mend = (hours: number, work: string): Step[] => [
  repair(hours, work),
  step(hours + 2, 'depot', (id, asking) => new ReleaseVehicle(id, { note: 'Próbán megfelelt.' }, asking)),
];

export const defer = (hours: number, reason: string): Step =>
  step(hours, 'depot', (id, asking) => new DeferDefect(id, { until: daysOn(asking, 45), reason }, asking));

export const tighten = (hours: number, input: Tightening): Step =>
  step(hours, 'depot', (id, asking) => new TightenLimits(id, input, asking));

export const permitMove = (hours: number, to: string, maxSpeedKmh: number, reason: string): Step =>
  step(
    hours,
    'depot',
    (id, asking) => new PermitMove(id, { to, maxSpeedKmh, reason, until: daysOn(asking, 3) }, asking),
  );

export const waive = (hours: number, code: ObligationCode, reason: string): Step =>
  step(hours, 'depot', (id, asking) => new WaiveObligation(id, { code, reason }, asking));

export const withdraw = (hours: number, reason: string): Step =>
  step(hours, 'depot', (id, asking) => new WithdrawOccurrence(id, { reason }, asking));

export const correct = (hours: number, input: CorrectionInput): Step =>
  step(hours, 'depot', (id, asking) => new CorrectOccurrence(id, input, asking));

export const restore = (hours: number, by: Person): Step =>
  step(hours, by, (id, asking) => new RestoreEquipment(id, {}, asking));

export const complete = (hours: number, by: Person, code: ObligationCode, input: Completion = {}): Step =>
  step(hours, by, (id, asking) => new CompleteObligation(id, { ...input, code }, asking));

export const find = (hours: number, factor: Finding['factor'], text: string): Step =>
  step(hours, 'investigator', (id, asking) => new AddFinding(id, { text, factor }, asking));

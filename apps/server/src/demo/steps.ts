import type { CommandMetadata } from '#logbook/command';
import { AddFinding, type Finding } from '#logbook/occurrence/add-finding';
import { CompleteObligation, type Completion } from '#logbook/occurrence/complete';
import { type CorrectionInput, CorrectOccurrence } from '#logbook/occurrence/correct';
import { DeferDefect } from '#logbook/occurrence/defer';
import type { OccurrenceCommand } from '#logbook/occurrence/occurrence-command';
import { PermitMove } from '#logbook/occurrence/permit-move';
import { ReleaseVehicle } from '#logbook/occurrence/release';
import { RepairDefect } from '#logbook/occurrence/repair';
import { RestoreEquipment } from '#logbook/occurrence/restore';
import { type Tightening, TightenLimits } from '#logbook/occurrence/tighten';
import { WaiveObligation } from '#logbook/occurrence/waive';
import { WithdrawOccurrence } from '#logbook/occurrence/withdraw';
import { minutesAfter } from '#rulebook/input/time';
import type { ObligationCode } from '#rulebook/vocabulary/obligations';
import type { Person } from './people.js';

/** Something done about an occurrence, so many hours after it. */
export interface Step {
  hours: number;
  by: Person;
  command: (id: string, metadata: CommandMetadata) => OccurrenceCommand<object>;
}

const step = (hours: number, by: Person, command: Step['command']): Step => ({ hours, by, command });
const byDepot = (hours: number, command: Step['command']): Step => step(hours, 'depot', command);
const daysOn = ({ now }: CommandMetadata, days: number): string => minutesAfter(now, days * 24 * 60);

export const repair = (hours: number, work: string): Step =>
  byDepot(hours, (id, metadata) => new RepairDefect(id, { work }, metadata));

export const repairAndRelease = (hours: number, work: string): Step[] => [
  repair(hours, work),
  byDepot(hours + 2, (id, metadata) => new ReleaseVehicle(id, { note: 'Próbán megfelelt.' }, metadata)),
];

export const defer = (hours: number, reason: string): Step =>
  byDepot(hours, (id, metadata) => new DeferDefect(id, { until: daysOn(metadata, 45), reason }, metadata));

export const tighten = (hours: number, input: Tightening): Step =>
  byDepot(hours, (id, metadata) => new TightenLimits(id, input, metadata));

export const permitMove = (hours: number, to: string, maxSpeedKmh: number, reason: string): Step =>
  byDepot(
    hours,
    (id, metadata) => new PermitMove(id, { to, maxSpeedKmh, reason, until: daysOn(metadata, 3) }, metadata),
  );

export const waive = (hours: number, code: ObligationCode, reason: string): Step =>
  byDepot(hours, (id, metadata) => new WaiveObligation(id, { code, reason }, metadata));

export const withdraw = (hours: number, reason: string): Step =>
  byDepot(hours, (id, metadata) => new WithdrawOccurrence(id, { reason }, metadata));

export const correct = (hours: number, input: CorrectionInput): Step =>
  byDepot(hours, (id, metadata) => new CorrectOccurrence(id, input, metadata));

export const restore = (hours: number, by: Person): Step =>
  step(hours, by, (id, metadata) => new RestoreEquipment(id, {}, metadata));

export const complete = (hours: number, by: Person, code: ObligationCode, input: Completion = {}): Step =>
  step(hours, by, (id, metadata) => new CompleteObligation(id, { ...input, code }, metadata));

export const find = (hours: number, factor: Finding['factor'], text: string): Step =>
  step(hours, 'investigator', (id, metadata) => new AddFinding(id, { text, factor }, metadata));

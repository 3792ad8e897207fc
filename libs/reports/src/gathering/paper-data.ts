import { Injectable } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { Accounts } from '#identity/accounts';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import { checkMayReadReport } from '#logbook/occurrence/permissions';
import { limitsOf } from '#logbook/occurrence/state';
import { GetOccurrence } from '#projections/occurrences/get-occurrence';
import { GetShift } from '#projections/shifts/get-shift';
import { GetOperatingLog, type Period } from '#projections/vehicles/get-operating-log';
import { GetVehicleStatus } from '#projections/vehicles/get-vehicle-status';
import { mayReadReport } from '#rulebook/permissions';
import { Refusal } from '#rulebook/refusal';
import { trainEntryOf } from '#rulebook/trains/train-entry';
import type { Actor } from '#rulebook/vocabulary/actor';
import type { PlacedOccurrence } from '#logbook/vehicle/status';
import type { AlarmSheet } from '../papers/alarm-sheet.js';
import type { OperatingLog } from '../papers/operating-log.js';
import type { ShiftReport } from '../papers/shift-report.js';
import type { StatusSheet } from '../papers/status-sheet.js';
import type { WrittenReport } from '../papers/written-report.js';
import { tooLargeToPrint } from '../printing/pdf-thread.js';
import texts from '../texts.json' with { type: 'json' };
import { liveEntry, type NameOf, peopleIn, attachmentRecord } from './entry-record.js';
import { ReportPhotos } from './report-photos.js';
import { shiftReportOf } from './shift-report-data.js';
import { statusSheetOf, vehicleRecord } from './status-sheet-data.js';
import { draftReport, filedReport } from './written-report-data.js';

const mostLogEntries = 2000;

const notAnAlarm = new Refusal(404, 'not-an-alarm', texts.notAnAlarm);

/** Gathers what each paper shows, as far as its reader may see it. */
@Injectable()
export class PaperData {
  constructor(
    private readonly queries: QueryBus,
    private readonly accounts: Accounts,
    private readonly photos: ReportPhotos,
  ) {}

  async writtenReport(id: string, reader: Actor): Promise<WrittenReport> {
    const placed = await this.queries.execute(new GetOccurrence(id));
    const { occurrence } = placed;
    checkMayReadReport(reader, occurrence);
    const report = occurrence.report
      ? filedReport(occurrence, occurrence.report)
      : draftReport(placed, await this.namesIn([placed]), new Date().toISOString());
    const [attachments = [], annex = []] = await this.photos.addTo(report.attachments, report.annex);
    return { ...report, attachments, annex };
  }

  async alarmSheet(id: string, reader: Actor): Promise<AlarmSheet> {
    const placed = await this.queries.execute(new GetOccurrence(id));
    if (placed.occurrence.kind !== 'hot-box-alarm') throw notAnAlarm;
    const sheet = alarmSheetOf(placed, await this.namesIn([placed]), new Date().toISOString());
    const [attachments = []] = mayReadReport(reader, placed.occurrence)
      ? await this.photos.addTo(sheet.attachments)
      : [];
    return { ...sheet, attachments };
  }

  async shiftReport(id: string, reader: Actor): Promise<ShiftReport> {
    const shift = await this.queries.execute(new GetShift(id, reader));
    return shiftReportOf(shift, await this.namesIn(shift.entries, shift.driver), new Date().toISOString());
  }

  async operatingLog(number: string, period: Period, reader: Actor): Promise<OperatingLog> {
    const log = await this.queries.execute(new GetOperatingLog(number, period, mostLogEntries));
    if (!log) throw tooLargeToPrint(mostLogEntries);
    const { status, entries, outside } = log;
    const nameOf = await this.namesIn([...entries, ...outside]);
    return {
      vehicle: vehicleRecord(status),
      from: period.from ?? null,
      to: period.to ?? null,
      entries: entries.map((placed) => liveEntry(placed, nameOf, status.asOf)),
      outside: outside.map((placed) => liveEntry(placed, nameOf, status.asOf)),
      asOf: status.asOf,
      issuedTo: reader.name,
    };
  }

  async statusSheet(number: string, publicUrl: string, reader: Actor): Promise<StatusSheet> {
    return statusSheetOf(await this.queries.execute(new GetVehicleStatus(number)), publicUrl, reader.name);
  }

  async namesIn(entries: { occurrence: Occurrence }[], ...others: string[]): Promise<NameOf> {
    const names = await this.accounts.names([
      ...others,
      ...entries.flatMap(({ occurrence }) => peopleIn(occurrence)),
    ]);
    return (id) => names.get(id) ?? null;
  }
}

function alarmSheetOf(placed: PlacedOccurrence, nameOf: NameOf, now: string): AlarmSheet {
  const { assessment, alarmFindings, attachments } = placed.occurrence;
  const details = assessment.details as Pick<AlarmSheet, 'level'> & Partial<AlarmSheet>;
  return {
    entry: liveEntry(placed, nameOf, now),
    level: details.level,
    stopAt: details.stopAt ?? null,
    fallbackStops: details.fallbackStops ?? [],
    vehicleUnfit: limitsOf(placed.occurrence).fitness === 'unfit',
    holdsTrain: trainEntryOf(placed.occurrence).hold !== null,
    findings: alarmFindings && { ...alarmFindings, by: nameOf(alarmFindings.by) },
    attachments: attachments.map((file) => attachmentRecord(file, nameOf)),
    asOf: now,
  };
}

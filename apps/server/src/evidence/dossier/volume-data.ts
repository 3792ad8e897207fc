import { Injectable } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import type { StoredEvent } from '#event-store/event-store';
import { decode } from '#logbook/envelope';
import { GetOccurrence } from '#projections/occurrences/get-occurrence';
import type { Surrounded } from '#projections/occurrences/surroundings';
import { GetVehicleStatus } from '#projections/vehicles/get-vehicle-status';
import type { DossierVolume } from '#reports/papers/dossier';
import type { CaseFile } from '#reports/parts/case-file';
import type { TimelineRow } from '#reports/parts/timeline';
import { attachmentRecord, liveEntry } from '../../reports/entry-record.js';
import { PaperData } from '../../reports/paper-data.js';
import { ReportPhotos } from '../../reports/report-photos.js';
import { vehicleRecord } from '../../reports/status-sheet-data.js';
import type { TimelineLine } from '../../timeline/timeline-line.js';

const distinct = (ids: (string | null)[]): string[] => [...new Set(ids.filter((id) => id !== null))];

export interface Told {
  line: TimelineLine;
  stored: StoredEvent;
}

function rowOf({ line: told, stored }: Told, line: number): TimelineRow {
  const { occurredAt, recordedAt, vehicle, train, sentence, details, changes, statusBefore, statusAfter } =
    told;
  return {
    ...{ line, occurredAt, recordedAt, vehicle, train, sentence, details, changes },
    roles: decode(stored).actorRoles,
    status: statusBefore && statusAfter && { before: statusBefore, after: statusAfter },
  };
}

/** Gathers what one PDF of a dossier shows beside its cover. */
@Injectable()
export class VolumeData {
  constructor(
    private readonly queries: QueryBus,
    private readonly papers: PaperData,
    private readonly photos: ReportPhotos,
  ) {}

  async of(
    events: Told[],
    firstLine: number,
  ): Promise<Pick<DossierVolume, 'timeline' | 'vehicles' | 'cases'>> {
    const lines = events.map(({ line }) => line);
    const entries = [];
    for (const id of distinct(lines.map(({ occurrenceId }) => occurrenceId))) {
      entries.push(await this.queries.execute(new GetOccurrence(id)));
    }
    const vehicles = [];
    for (const number of distinct(lines.map(({ vehicle }) => vehicle)).sort()) {
      vehicles.push(vehicleRecord(await this.queries.execute(new GetVehicleStatus(number))));
    }
    const timeline = events.map((told, index) => rowOf(told, firstLine + index));
    return { timeline, vehicles, cases: await this.casesOf(entries) };
  }

  private async casesOf(entries: Surrounded[]): Promise<CaseFile[]> {
    const nameOf = await this.papers.namesIn(entries);
    const now = new Date().toISOString();
    const attachments = await this.photos.addTo(
      ...entries.map(({ occurrence }) =>
        occurrence.attachments.map((file) => attachmentRecord(file, nameOf)),
      ),
    );
    return entries.map((placed, index) => {
      const { report, findings } = placed.occurrence;
      return {
        entry: liveEntry(placed, nameOf, now),
        reportFiled: report && { at: report.at, by: report.signerName },
        findings: findings.map((finding) => ({ ...finding, by: nameOf(finding.by) })),
        attachments: attachments[index]!,
      };
    });
  }
}

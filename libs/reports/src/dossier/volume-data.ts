import { Injectable } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import type { StoredEvent } from '#event-store/event-store';
import { decode } from '#logbook/envelope';
import { GetOccurrence } from '#projections/occurrences/get-occurrence';
import type { WithRelations } from '#projections/occurrences/relations';
import { GetVehicleStatus } from '#projections/vehicles/get-vehicle-status';
import type { DossierVolume } from '../papers/dossier.js';
import type { CaseFile } from '../parts/case-file.js';
import type { TimelineRow } from '../parts/timeline.js';
import { attachmentRecord, liveEntry } from '../gathering/entry-record.js';
import { PaperData } from '../gathering/paper-data.js';
import { ReportPhotos } from '../gathering/report-photos.js';
import { vehicleRecord } from '../gathering/status-sheet-data.js';
import type { TimelineLine } from '../timeline/timeline-line.js';

const distinct = (ids: (string | null)[]): string[] => [...new Set(ids.filter((id) => id !== null))];

export interface TimelineItem {
  line: TimelineLine;
  stored: StoredEvent;
}

function rowOf({ line: item, stored }: TimelineItem, line: number): TimelineRow {
  const { occurredAt, recordedAt, vehicle, train, sentence, details, changes, statusBefore, statusAfter } =
    item;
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
    events: TimelineItem[],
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
    const timeline = events.map((item, index) => rowOf(item, firstLine + index));
    return { timeline, vehicles, cases: await this.casesOf(entries) };
  }

  private async casesOf(entries: WithRelations[]): Promise<CaseFile[]> {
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

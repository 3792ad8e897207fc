import { Injectable } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import type { StoredEvent } from '#event-store/event-store';
import { AttachmentStore } from '#evidence/attachments/attachment-store';
import { safeFileName } from '#evidence/attachments/media-type';
import type { DossierFile } from '#evidence/dossier/write-dossier';
import { decode, splitStream } from '#logbook/envelope';
import type { AnyEvent } from '#logbook/events';
import { Lookups } from '#logbook/lookups';
import type { EventFilters } from '#projections/events/list-events';
import { GetOccurrence } from '#projections/occurrences/get-occurrence';
import { GetShift } from '#projections/shifts/get-shift';
import { titleOf } from '#rulebook/describe';
import type { Actor } from '#rulebook/vocabulary/actor';
import type { Language } from '#rulebook/wording';
import { PaperData } from '../gathering/paper-data.js';
import { shiftReference } from '../gathering/shift-report-data.js';
import type { DataOf, Paper } from '../papers.js';
import type { DossierVolume, Selection } from '../papers/dossier.js';
import type { Printed } from '../printing/pdf-thread.js';
import { Printer } from '../printing/printer.js';
import { Timeline } from '../timeline/timeline.js';
import { retryWhileBusy } from './retry-while-busy.js';
import type { SelectedEvents } from './selected-events.js';
import { type TimelineItem, VolumeData } from './volume-data.js';

export interface Cover extends Pick<DossierVolume, 'reference' | 'selection' | 'checkpoint' | 'asOf'> {
  reader: Actor;
  language: Language;
}

/** What the PDF thread lays out with memory to spare. */
const volumeHolds = { events: 300, bytes: 400_000 };
/** File systems take 255 bytes in a name, and a character has up to four. */
const longestName = 60;

async function* volumesOf(pages: AsyncIterable<TimelineItem[]>): AsyncGenerator<TimelineItem[]> {
  let volume: TimelineItem[] = [];
  let bytes = 0;
  for await (const page of pages) {
    for (const item of page) {
      if (volume.length >= volumeHolds.events || bytes >= volumeHolds.bytes) {
        yield volume;
        [volume, bytes] = [[], 0];
      }
      volume.push(item);
      bytes += item.stored.bytes.length;
    }
  }
  yield volume;
}

/** A long name loses its middle, so that its extension stays. */
function fitted(name: string): string {
  const characters = [...safeFileName(name)];
  if (characters.length > longestName)
    characters.splice(longestName - 16, characters.length - longestName + 1, '…');
  return characters.join('');
}

/** The part of a dossier that is for people: its own PDFs, the reports and the attachments. */
@Injectable()
export class ReadableFiles {
  constructor(
    private readonly queries: QueryBus,
    private readonly lookups: Lookups,
    private readonly printer: Printer,
    private readonly papers: PaperData,
    private readonly timeline: Timeline,
    private readonly volumes: VolumeData,
    private readonly attachments: AttachmentStore,
  ) {}

  /** Refuses filters that name something which does not exist. */
  async describe({ vehicle, occurrence, shift, ...rest }: EventFilters, reader: Actor): Promise<Selection> {
    const entry = occurrence && (await this.queries.execute(new GetOccurrence(occurrence))).occurrence;
    return {
      ...rest,
      vehicle: vehicle && (await this.lookups.currentNumber(vehicle, 'vehicle')),
      occurrence: entry ? { reference: entry.reference, title: titleOf(entry.kind, entry.facts) } : undefined,
      shift: shift && shiftReference(await this.queries.execute(new GetShift(shift, reader))),
    };
  }

  /** The events must have been read through before, so that their count is known. */
  async *files(events: SelectedEvents, cover: Cover): AsyncGenerator<DossierFile> {
    const { reader, language, ...shown } = cover;
    const { count } = events;
    let [number, line] = [0, 0];
    const pages = events.pagesOf(
      (wanted) => this.timeline.page(wanted),
      ({ stored }) => stored.position,
    );
    for await (const stretch of volumesOf(pages)) {
      const volume = ++number === 1 && stretch.length === count ? null : number;
      const gather = async (): Promise<DossierVolume> => ({
        ...{ ...shown, volume, events: count, issuedTo: reader.name },
        ...(await this.volumes.of(stretch, line + 1)),
      });
      const { bytes } = await this.print('dossier', language, gather);
      yield { name: number === 1 ? 'dossier.pdf' : `dossier-${number}.pdf`, content: [bytes] };
      for (const { stored } of stretch) yield* this.filesOf(stored, ++line, cover);
    }
  }

  private print<P extends Paper>(
    paper: P,
    language: Language,
    gather: () => Promise<DataOf<P>>,
  ): Promise<Printed> {
    return retryWhileBusy(() => this.printer.print(paper, language, gather, 'download'));
  }

  private async *filesOf(stored: StoredEvent, line: number, cover: Cover): AsyncGenerator<DossierFile> {
    const { reader, language } = cover;
    const event = decode<AnyEvent>(stored);
    const [, id] = splitStream(event.stream);
    const report = ({ name, bytes }: Printed): DossierFile => ({
      name: `reports/${line}-${name}`,
      content: [bytes],
    });
    if (event.type === 'FileAttached') {
      const { name, sha256 } = event.data;
      yield { name: `attachments/${line}-${fitted(name)}`, content: this.attachments.chunks(sha256) };
    } else if (event.type === 'WrittenReportFiled') {
      yield report(await this.print('writtenReport', language, () => this.papers.writtenReport(id, reader)));
    } else if (event.type === 'ShiftSignedOff') {
      yield report(await this.print('shiftReport', language, () => this.papers.shiftReport(id, reader)));
    } else if (event.type === 'OccurrenceRecorded' && event.data.kind === 'hot-box-alarm') {
      yield report(await this.print('alarmSheet', language, () => this.papers.alarmSheet(id, reader)));
    }
  }
}

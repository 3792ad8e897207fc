import { timeInWords } from '#rulebook/input/time';
import { isOwed } from '#rulebook/vocabulary/obligations';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { joined } from '#rulebook/wording';
import { type Document, type Letterhead, styled, type Content } from '../layout/document.js';
import { entryColumns, entryRow } from '../parts/entry.js';
import { lossNotes, byAt, labelled, ownReadingNote, words } from '../parts/phrases.js';
import { stillOwed } from '../parts/obligations.js';
import { inspectionField, meaningAndLimits, seriesAndDepot, fitnessInCapitals } from '../parts/vehicle.js';
import type { LiveEntry, VehicleRecord } from '../records.js';
import texts from '../texts.json' with { type: 'json' };
import { box, fieldList, section, titleBlock } from '../layout/blocks.js';

export interface OperatingLog {
  /** As it is now, whatever the period. */
  vehicle: VehicleRecord;
  from: string | null;
  to: string | null;
  entries: LiveEntry[];
  /** Entries from outside the period that still bind the vehicle, or on which something is owed. */
  outside: LiveEntry[];
  asOf: string;
  issuedTo: string;
}

/** E.1 I 1.5.13. */
export function operatingLog(log: OperatingLog, letterhead: Letterhead): Document {
  const { vehicle, from, to, entries, outside, asOf, issuedTo } = log;
  const number = formatVehicleNumber(vehicle.number);
  const period = joined([from ? timeInWords(from) : texts.startLog, timeInWords(to ?? asOf)], ' – ');
  const now = labelled(texts.vehiclesStatusAt, timeInWords(asOf));
  const rows = (list: LiveEntry[]): Content[][] => list.map((entry) => entryRow(entry));
  const all = [...outside, ...entries];
  return {
    ...letterhead,
    title: texts.operatingLog,
    reference: number,
    date: asOf,
    blocks: [
      titleBlock([joined([texts.operatingLog, number]), seriesAndDepot(vehicle, 500)]),
      ...lossNotes(letterhead, from, to),
      fieldList([
        [texts.period, styled('strong', period)],
        [texts.numberOfEntries, String(entries.length)],
        inspectionField(vehicle, asOf),
        [words.issuedFor, [byAt({ by: issuedTo, at: asOf }), styled('small', words.budapestTime)]],
      ]),
      box({ heavy: vehicle.limits.fitness !== 'fit' }, [
        styled('label', now),
        styled('heading', fitnessInCapitals(vehicle.limits)),
        ...meaningAndLimits(vehicle.limits, 'body'),
      ]),
      ...section(words.entries, entryColumns, rows(entries), texts.noEntryInPeriod),
      ...section(texts.entriesFromOutsidePeriod, entryColumns, rows(outside)),
      ...stillOwed(all),
      ...ownReadingNote(all.flatMap(({ obligations }) => obligations.filter(isOwed))),
    ],
  };
}

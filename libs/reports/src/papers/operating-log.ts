import { formatVehicleNumber } from '#rulebook/vehicle-number';
import { joined, styled, type Document, type Letterhead } from '../layout/document.js';
import { entryColumns, entryRow } from '../parts/entry.js';
import { lossNotes } from '../parts/losses.js';
import { isOwed, stillOwed } from '../parts/obligations.js';
import { byAt, labelled, ownReadingNote, section, time, words } from '../parts/phrases.js';
import { inspectionField, meaningAndLimits, seriesAndDepot, shoutedFitness } from '../parts/vehicle.js';
import type { LiveEntry, VehicleRecord } from '../records.js';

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

const title = { hu: 'Üzemi napló', en: 'Operating log' };

/** E.1 I 1.5.13. */
export function operatingLog(log: OperatingLog, letterhead: Letterhead): Document {
  const { vehicle, from, to, entries, outside, asOf, issuedTo } = log;
  const number = formatVehicleNumber(vehicle.number);
  const period = joined(
    [from ? time(from) : { hu: 'a napló kezdete', en: 'the start of the log' }, time(to ?? asOf)],
    ' – ',
  );
  const now = labelled({ hu: 'A jármű állapota ekkor', en: 'The vehicle’s status at' }, time(asOf));
  const rows = (list: LiveEntry[]): ReturnType<typeof entryRow>[] => list.map((entry) => entryRow(entry));
  const all = [...outside, ...entries];
  const stillBinding = {
    hu: 'Az időszakon kívüli, még függő bejegyzések',
    en: 'Entries from outside the period that are still pending',
  };
  return {
    ...letterhead,
    title,
    reference: number,
    date: asOf,
    blocks: [
      { type: 'title', content: [joined([title, number]), seriesAndDepot(vehicle, 500)] },
      ...lossNotes(letterhead, from, to),
      {
        type: 'fields',
        fields: [
          [{ hu: 'Időszak', en: 'Period' }, styled('strong', period)],
          [{ hu: 'Bejegyzések száma', en: 'Number of entries' }, String(entries.length)],
          inspectionField(vehicle, asOf),
          [words.issuedFor, [byAt({ by: issuedTo, at: asOf }), styled('small', words.budapestTime)]],
        ],
      },
      {
        type: 'box',
        heavy: vehicle.limits.fitness !== 'fit',
        content: [
          styled('label', now),
          styled('heading', shoutedFitness(vehicle.limits)),
          ...meaningAndLimits(vehicle.limits, 'body'),
        ],
      },
      ...section(words.entries, entryColumns, rows(entries), {
        hu: 'Az időszakban nem volt bejegyzés.',
        en: 'No entry falls in the period.',
      }),
      ...(outside.length > 0 ? section(stillBinding, entryColumns, rows(outside), '') : []),
      ...stillOwed(all),
      ...ownReadingNote(all.flatMap(({ obligations }) => obligations.filter(isOwed))),
    ],
  };
}

import { formatTime } from '#rulebook/input/time';
import type { Wording } from '#rulebook/wording';
import { joined, say, styled, type Block, type Content, type Text } from '../layout/document.js';
import { clip } from '../layout/wrap.js';
import type { Act } from '../records.js';

export const words = {
  reference: { hu: 'Hivatkozási szám', en: 'Reference' },
  vehicle: { hu: 'Jármű', en: 'Vehicle' },
  train: { hu: 'Vonatszám', en: 'Train' },
  time: { hu: 'Időpont', en: 'Time' },
  state: { hu: 'Állapot', en: 'State' },
  clause: { hu: 'Előírás', en: 'Clause' },
  entry: { hu: 'Bejegyzés', en: 'Entry' },
  entries: { hu: 'Bejegyzések', en: 'Entries' },
  issuedFor: { hu: 'Lekérte', en: 'Issued to' },
  asOf: { hu: 'Az adatok időpontja', en: 'Data as of' },
  beforeEntry: { hu: 'a bejegyzés rögzítése előtt', en: 'before the entry was recorded' },
  notYet: { hu: 'Még nincs', en: 'Not yet' },
  budapestTime: { hu: 'Minden időpont budapesti helyi idő.', en: 'All times are Budapest time.' },
} satisfies Record<string, Wording>;

export const nothing = '–';

export const time = (at: string): Wording => ({ hu: formatTime(at, 'hu'), en: formatTime(at, 'en') });

export const byAt = ({ by, at }: Act): Wording => joined([by, time(at)], ', ');

export const labelled = (label: Text, value: Text): Wording => joined([label, value], ': ');

export const trainNumber = (train: string): Wording => ({ hu: `${train} sz. vonat`, en: `Train ${train}` });

export const cited = ({ clause, ownReading }: { clause: string; ownReading?: boolean }): string =>
  ownReading ? `${clause} †` : clause;

/** Explains the mark that `cited` sets, if any of these has it. */
export function ownReadingNote(citing: { ownReading?: boolean }[]): Block[] {
  if (!citing.some(({ ownReading }) => ownReading)) return [];
  const note = {
    hu: '† Az utasítás erről nem rendelkezik; ez a Footplate saját, óvatos értelmezése.',
    en: '† The instructions are silent here; this is Footplate’s own cautious reading.',
  };
  return [{ type: 'paragraph', content: styled('small', note) }];
}

export const clipped = (text: Text, most: number): Wording => ({
  hu: clip(say(text, 'hu'), most),
  en: clip(say(text, 'en'), most),
});

/** A headed table, or a sentence saying that it would be empty. */
export function section(
  heading: Text,
  columns: [title: Text, share: number][],
  rows: Content[][],
  ifEmpty: Text,
): Block[] {
  return [
    { type: 'heading', text: heading },
    rows.length > 0
      ? { type: 'table', columns: columns.map(([title, share]) => ({ title, share })), rows }
      : { type: 'paragraph', content: ifEmpty },
  ];
}

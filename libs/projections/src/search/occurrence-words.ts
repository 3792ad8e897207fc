import type { Occurrence } from '#logbook/occurrence/occurrence';
import { titleOf } from '#rulebook/describe';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { confidential, wordsOf } from './words.js';

/** PostgreSQL refuses a tsvector of over 1 MB, which would stop the projector. A UTF-16 unit is 3 bytes at most. */
const mostLetters = 100_000;

/** The words that find an occurrence, as a tsvector. */
export function searchWordsOf(occurrence: Occurrence): string {
  const { kind, facts, location, vehicle, report, findings, attachments } = occurrence;
  const title = titleOf(kind, facts);
  const open = distinctWords([
    occurrence.reference,
    occurrence.train,
    vehicle && spellingsOf(vehicle),
    title.hu,
    title.en,
    ...Object.entries(facts).map(([name, value]) => name !== 'type' && typeof value === 'string' && value),
    ...[location?.place, location?.line, location?.section],
    occurrence.description,
    occurrence.repair?.work,
    occurrence.alarmFindings?.note,
    occurrence.deferral?.reason,
    occurrence.withdrawal?.reason,
    ...occurrence.pastActs.flatMap(({ data }) =>
      [data.work, data.reason].filter((said) => typeof said === 'string'),
    ),
    ...occurrence.corrections.flatMap(({ reason, before }) => [reason, before.description]),
  ]);
  const guarded = distinctWords([
    ...(report?.items ?? []).map(({ value }) => value),
    ...findings.map(({ text }) => text),
    ...attachments.map(({ name }) => name),
  ]);
  const onlyGuarded = [...guarded].filter((word) => !open.has(word)).map((word) => confidential + word);
  return [firstOf([...open]), firstOf(onlyGuarded)].join(' ');
}

function firstOf(words: string[]): string {
  const all = words.join(' ');
  return all.length > mostLetters ? all.slice(0, all.lastIndexOf(' ', mostLetters)) : all;
}

const distinctWords = (texts: (string | false | null | undefined)[]): Set<string> =>
  new Set(wordsOf(texts.filter(Boolean).join(' ; ')));

/** So that `431 001` is found among other words too. Alone, any spelling is looked up in the register. */
const spellingsOf = (number: string): string =>
  `${formatVehicleNumber(number).slice(6, -2)} ${number.slice(5, 8)} ${number.slice(5, 11)} ${number}`;

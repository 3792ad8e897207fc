import type { EntityManager } from 'typeorm';
import { hasRole, type Actor } from '#rulebook/vocabulary/actor';
import { InvalidInput } from '#rulebook/wording';
import { vehiclesFitting } from '../vehicles/find-vehicle.js';
import { confidential, mirelWord, wordsOf } from './words.js';

/** Case endings that PostgreSQL's Hungarian stemmer knows only with their accents. */
const accentedEndings = /(?<=.{3})(bol|rol|tol|nal|nel|ert|kent)$/;
const shortestStem = 3;
const mostTerms = 12;

/** A condition on `occurrences o`, with its parameters: every word of `q` is there, in any form. */
export async function searchCondition(
  db: EntityManager,
  q: string,
  reader: Actor,
): Promise<[string, Record<string, unknown>]> {
  const terms = await termsOf(db, wordsOf(q).slice(0, mostTerms));
  const query = (marks: string[]): string =>
    terms.map((forms) => `(${forms.flatMap((f) => marks.map((mark) => f(mark))).join(' | ')})`).join(' & ');
  const readable = hasRole(reader, 'depot', 'investigator')
    ? ''
    : ' AND (o.recorded_by = :reader OR o.words @@ CAST(:openWords AS tsquery))';
  const vehicles = await vehiclesFitting(db, q, 'q').catch((error: unknown) =>
    error instanceof InvalidInput ? [] : Promise.reject(error as Error),
  );
  const ways = [
    ...(terms.length > 0 ? [`(o.words @@ CAST(:allWords AS tsquery)${readable})`] : []),
    ...(vehicles.length > 0 ? ['o.vehicle = ANY (:namedVehicles)'] : []),
  ];
  return [
    `(${ways.join(' OR ') || 'false'})`,
    {
      allWords: query(['', confidential]),
      openWords: query(['']),
      reader: reader.id,
      namedVehicles: vehicles,
    },
  ];
}

type Form = (mark: string) => string;

/** A word's stem finds whatever begins with it, which covers the endings on both sides. Numbers match whole. */
async function termsOf(db: EntityManager, words: string[]): Promise<Form[][]> {
  const stems = await db.query<{ stem: string | null }[]>(
    `SELECT (ts_lexize('hungarian_stem', word))[1] AS stem
     FROM unnest($1::text[]) WITH ORDINALITY AS typed (word, place) ORDER BY place`,
    [words.map((word) => word.replace(accentedEndings, ''))],
  );
  const whole =
    (word: string): Form =>
    (mark) =>
      `'${mark}${word}'`;
  return words.map((word, place) => {
    if (/^\d{1,2}$/.test(word)) return [whole(word), whole(mirelWord(word))];
    if (/\d/.test(word) || word.length < shortestStem) return [whole(word)];
    const [stem = ''] = wordsOf(stems[place]?.stem ?? '');
    const start = stem.length >= shortestStem && word.startsWith(stem) ? stem : word;
    return [(mark) => `'${mark}${start}':*`];
  });
}

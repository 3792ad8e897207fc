import { isOwed } from '#rulebook/vocabulary/obligations';
import { get, type Params, type Schema } from '../../api/client.js';
import { t } from '../../state/language.js';
import { anyChange, type Live, type LiveList, useList, useLiveGet } from '../live/use-live.js';
import texts from '../texts.json' with { type: 'json' };

export type Occurrence = Schema['Occurrence'];
export type Obligation = Schema['Obligation'];
type Filters = NonNullable<NonNullable<Params<'/occurrences'>>['query']>;

export const loadOccurrence = (id: string): Promise<Occurrence> => get('/occurrences/{id}', { path: { id } });

export function useOccurrence(id: string): Live<Occurrence> {
  return useLiveGet('/occurrences/{id}', { path: { id } }, ({ occurrences }) => occurrences.includes(id));
}

/** A search is too dear to run again at every change, so it is not `following`. */
export function useOccurrences(filters: Filters, following = true): LiveList<Occurrence> {
  return useList('/occurrences', { query: { limit: 50, ...filters } }, following ? anyChange : undefined);
}

export const nameIn = ({ names }: Occurrence, id: string): string => names[id] ?? t(texts.unknownAccount);

export const owes = ({ obligations }: Occurrence, code: Obligation['code']): boolean =>
  obligations.some((one) => one.code === code && isOwed(one));

export const binds = ({ state }: Occurrence): boolean => state !== 'closed' && state !== 'withdrawn';

export const awaitsAssessment = (occurrence: Occurrence): boolean =>
  occurrence.imported && occurrence.limits.fitness === 'unknown';

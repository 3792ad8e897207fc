import { api, ask, type Schema } from '../../api/client.js';
import type { Params } from '../../api/use-get.js';
import { isOwed } from '../../entry/is-owed.js';
import type { Account } from '../../session/session.js';
import { t } from '../../shell/language.js';
import { anyChange, useList, useLive, type Live, type LiveList } from '../live/use-live.js';
import { holds } from '../roles.js';

export type Occurrence = Schema['Occurrence'];
export type Obligation = Schema['Obligation'];
type Filters = NonNullable<NonNullable<Params<'/occurrences'>>['query']>;

export const loadOccurrence = (id: string): Promise<Occurrence> =>
  ask(api.GET('/occurrences/{id}', { params: { path: { id } } }));

export function useOccurrence(id: string): Live<Occurrence> {
  return useLive(['occurrence', id], {
    load: () => loadOccurrence(id),
    concerns: ({ occurrences }) => occurrences.includes(id),
  });
}

/** A search is too dear to run again at every change, so it is not `following`. */
export function useOccurrences(filters: Filters, following = true): LiveList<Occurrence> {
  return useList(
    ['occurrences', filters],
    (after) => ask(api.GET('/occurrences', { params: { query: { limit: 50, ...filters, after } } })),
    following ? anyChange : undefined,
  );
}

export const nameIn = ({ names }: Occurrence, id: string): string =>
  names[id] ?? t({ hu: 'Ismeretlen fiók', en: 'Unknown account' });

export const owes = ({ obligations }: Occurrence, code: Obligation['code']): boolean =>
  obligations.some((one) => one.code === code && isOwed(one));

export const binds = ({ state }: Occurrence): boolean => state !== 'closed' && state !== 'withdrawn';

export const awaitsAssessment = (occurrence: Occurrence): boolean =>
  occurrence.imported && occurrence.limits.fitness === 'unknown';

export const readsReport = (account: Account, { recordedBy }: Occurrence): boolean =>
  account.id === recordedBy || holds(account, 'depot', 'investigator');

export const mayCorrect = (account: Account, occurrence: Occurrence): boolean =>
  !occurrence.withdrawal &&
  (readsReport(account, occurrence) ||
    (holds(account, 'dispatcher') && ['hot-box-alarm', 'lineside-fault'].includes(occurrence.kind)));

export function isTheirs(account: Account, { owner }: Obligation, { recordedBy }: Occurrence): boolean {
  if (owner === 'driver') return account.id === recordedBy;
  return holds(account, owner) && !(owner === 'investigator' && account.id === recordedBy);
}

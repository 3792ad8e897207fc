import { StoreUnavailable } from './event-store.js';

/** Network faults, and PostgreSQL's classes for a lost, refused, overloaded, stopping or read-only server. */
const awayCodes =
  /^(ECONN\w+|ETIMEDOUT|EPIPE|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|(08|28|53|57|58)\w{3}|25006|25P03|55P03|40001|40P01)$/;

/** pg and TypeORM give these no code. */
const awayMessages =
  /Connection terminated|timeout exceeded when trying to connect|not queryable|timeout expired|query runner (was )?already released|pool after calling end|Driver not Connected/i;

export function isDatabaseAway(error: unknown): boolean {
  if (error instanceof StoreUnavailable) return true;
  if (typeof error !== 'object' || error === null) return false;
  const { code, syscall, message, cause } = error as NodeJS.ErrnoException;
  if (syscall === 'connect' || awayCodes.test(code ?? '') || awayMessages.test(message ?? '')) return true;
  return isDatabaseAway(cause);
}

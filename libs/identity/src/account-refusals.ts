import { Refusal } from '#rulebook/refusal';
import { fill } from '#rulebook/wording';
import texts from './texts.json' with { type: 'json' };
import type { Changed } from './account-rows.js';
import type { AccountRow } from './account.js';

export const usernameTaken = (username: string): Refusal =>
  new Refusal(409, 'username-taken', fill(texts.usernameTaken, { username }), { field: 'username' });

const ownAccount = (field: string): Refusal => new Refusal(403, 'own-account', texts.ownAccount, { field });

const ownPassword = (): Refusal =>
  new Refusal(403, 'own-account', texts.changeYourOwnPassword, { field: 'password' });

const lastAdmin = (field: string): Refusal => new Refusal(409, 'last-admin', texts.lastAdmin, { field });

export const managedByProvider = (field: string): Refusal =>
  new Refusal(409, 'managed-by-provider', texts.managedByProvider, { field });

export const oldRevision = (revision: number): Refusal =>
  new Refusal(409, 'revision-conflict', fill(texts.accountChangedMeanwhile, { revision }), {
    field: 'expectedRevision',
  });

export function checkChange(
  row: AccountRow,
  changed: Changed,
  setsPassword: boolean,
  by: string | null,
  admins: string[],
): void {
  if (row.id === by) {
    if (changed.roles) throw ownAccount('roles');
    if (changed.disabled !== undefined) throw ownAccount('disabled');
    if (setsPassword) throw ownPassword();
  }
  if (row.password_hash === null) {
    if (changed.name !== undefined) throw managedByProvider('name');
    if (changed.roles) throw managedByProvider('roles');
    if (setsPassword) throw managedByProvider('password');
  }
  if (admins.length === 1 && admins[0] === row.id) {
    if (changed.disabled) throw lastAdmin('disabled');
    if (changed.roles && !changed.roles.includes('admin')) throw lastAdmin('roles');
  }
}

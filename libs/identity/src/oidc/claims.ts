import { maxNameLength, type PersonRole, personRoles } from '../account.js';
import { isUsername, maxUsernameLength } from '../usernames.js';
import type { OidcSettings } from './oidc-settings.js';

export type Claims = Record<string, unknown>;

/** A person as the identity provider vouches for them. */
export interface Person {
  issuer: string;
  subject: string;
  /** Only a wish: the account gets another if this one is taken. */
  username: string;
  name: string;
  roles: PersonRole[];
}

/** The claim of that very name, or else the nested one, such as `realm_access.roles`. */
export function claimAt(claims: Claims, name: string): unknown {
  const step = (value: unknown, key: string): unknown => (value as Claims | null | undefined)?.[key];
  return claims[name] ?? name.split('.').reduce(step, claims);
}

/** Entra leaves the groups out for a person in over 200, and marks that. They are then not known, which is not none. */
export function groupsLeftOut(claims: Claims, groupsClaim: string): boolean {
  if (claimAt(claims, groupsClaim) != null) return false;
  const elsewhere = (claims._claim_names as Claims | undefined)?.[groupsClaim] !== undefined;
  return elsewhere || (groupsClaim === 'groups' && String(claims.hasgroups) === 'true');
}

export function personOf(
  claims: Claims & { iss: string; sub: string },
  { groupsClaim, roles }: Pick<OidcSettings, 'groupsClaim' | 'roles'>,
): Person {
  const isOnlyClaimed = groupsClaim === 'email' && String(claims.email_verified) === 'false';
  // Some providers send a lone group as a string.
  const groups = isOnlyClaimed ? [] : [claimAt(claims, groupsClaim)].flat();
  const handle = textOf(claims.preferred_username) ?? textOf(claims.email);
  const name = textOf(claims.name) ?? handle ?? claims.sub;
  return {
    issuer: claims.iss,
    subject: claims.sub,
    username: usernameFrom(handle ?? name),
    name: [...name].slice(0, maxNameLength).join(''),
    roles: personRoles.filter((role) => roles[role]?.some((group) => groups.includes(group))),
  };
}

function textOf(claim: unknown): string | undefined {
  if (typeof claim !== 'string') return undefined;
  const printable = claim.replace(/[\p{Cc}\p{Surrogate}]/gu, ' ');
  return printable.normalize('NFC').trim() || undefined;
}

function usernameFrom(text: string): string {
  const roomForNumber = 10;
  const username = text.slice(0, maxUsernameLength - roomForNumber).replace(/[^\p{L}\p{N}._@+-]+/gu, '.');
  return isUsername(username) ? username : 'user';
}

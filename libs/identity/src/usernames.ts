import { Refusal } from '#rulebook/refusal';
import { fill } from '#rulebook/wording';
import texts from './texts.json' with { type: 'json' };

export const maxUsernameLength = 100;

const allowed = /^[\p{L}\p{N}][\p{L}\p{N}._@+-]*$/u;

export const isId = (text: string): boolean => /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(text);

/** What usernames are compared by. Folded here, because PostgreSQL's `lower` depends on its locale. */
export const usernameKey = (username: string): string => username.trim().normalize('NFKC').toLowerCase();

/** `me` and anything shaped like an id would be ambiguous in `/users/:id`. */
export const isUsername = (text: string): boolean =>
  allowed.test(text) && text.length <= maxUsernameLength && usernameKey(text) !== 'me' && !isId(text);

export function checkUsername(username: string): void {
  if (isUsername(username)) return;
  throw new Refusal(422, 'invalid-input', fill(texts.usernameForm, { maxUsernameLength }), {
    field: 'username',
  });
}

import { randomInt } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';
import { Refusal } from '#rulebook/refusal';
import { fill } from '#rulebook/wording';
import { signInQueue } from './sign-in-queue.js';
import texts from './texts.json' with { type: 'json' };

export const passwordLength = { min: 8, max: 1024 };

/** Argon2id, the library's default algorithm, with 19 MiB and two passes. */
const cost = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

// Two of Node's four pool threads stay free for files and DNS, and memory stays bounded.
const hashing = signInQueue(2, 500);

// The same password typed on two keyboards may arrive with its accents composed differently.
const normalised = (password: string): string => password.normalize('NFKC');

export async function hashPassword(password: string, field = 'password'): Promise<string> {
  const { min, max } = passwordLength;
  const length = [...password.normalize('NFC')].length;
  if (length < min || length > max) {
    throw new Refusal(422, 'invalid-input', fill(texts.passwordLength, { min, max }), { field });
  }
  return hashing(() => hash(normalised(password), cost));
}

/** With no stored hash it does the same work and says no, so that time does not tell who has an account. */
export function passwordMatches(stored: string | null, password: string): Promise<boolean> {
  return hashing(async () => {
    if (stored !== null) return verify(stored, normalised(password));
    await hash(normalised(password), cost);
    return false;
  });
}

/** About 99 bits, without the characters that are mistaken for each other when read from a screen. */
export function generatePassword(): string {
  const alphabet = 'abcdefghjkmnpqrstuvwxyz23456789';
  const group = (): string => Array.from({ length: 5 }, () => alphabet[randomInt(alphabet.length)]).join('');
  return Array.from({ length: 4 }, group).join('-');
}

import { createHash, randomBytes } from 'node:crypto';

/** 256 random bits. The prefix lets people and secret scanners tell what a leaked string is. */
export const newSecret = (prefix = ''): string => prefix + randomBytes(32).toString('base64url');

/** What is stored in place of a secret. Random secrets cannot be guessed, so a fast hash is enough. */
export const digest = (secret: string): string => createHash('sha256').update(secret).digest('hex');

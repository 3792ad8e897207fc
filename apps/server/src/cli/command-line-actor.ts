import type { Actor } from '#logbook/actor';

/** Whoever can run a command has the database itself, and needs no account. */
export const commandLine: Actor = { id: 'command-line', name: 'command-line', roles: ['depot'] };

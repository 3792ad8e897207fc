import type { PersonRole } from '#identity/account';

/** Nobody here exists. Their surnames say so: Minta, Próba and Példa mean sample, trial and example. */
export const people = {
  driver: { name: 'Minta Márton', roles: ['driver'] },
  driver2: { name: 'Próba Piroska', roles: ['driver'] },
  dispatcher: { name: 'Példa Dénes', roles: ['dispatcher'] },
  depot: { name: 'Minta Győző', roles: ['depot'] },
  investigator: { name: 'Próba Ildikó', roles: ['investigator'] },
} satisfies Record<string, { name: string; roles: PersonRole[] }>;

export type Person = keyof typeof people;

export const demoPassword = 'footplate-demo';

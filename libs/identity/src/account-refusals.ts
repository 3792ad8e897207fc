import { Refusal } from './refusal.js';

export const noSuchAccount = (key: string): Refusal =>
  new Refusal(404, 'account-not-found', {
    hu: `Nincs ilyen fiók: ${key}.`,
    en: `There is no account "${key}".`,
  });

export const usernameTaken = (username: string): Refusal =>
  new Refusal(409, 'username-taken', {
    hu: `Ez a felhasználónév már foglalt: ${username}.`,
    en: `The username "${username}" is taken.`,
  }).about('username');

export const ownAccount = (field: string): Refusal =>
  new Refusal(403, 'own-account', {
    hu: 'A saját szerepköreit senki sem módosíthatja, és a saját fiókját sem tilthatja le. Kérjen meg egy másik rendszergazdát.',
    en: 'Nobody changes their own roles or disables their own account. Ask another admin.',
  }).about(field);

export const ownPassword = (): Refusal =>
  new Refusal(403, 'own-account', {
    hu: 'A saját jelszavát a jelenlegi megadásával változtathatja meg (POST /users/me/password).',
    en: 'Change your own password by giving the current one (POST /users/me/password).',
  }).about('password');

export const lastAdmin = (field: string): Refusal =>
  new Refusal(409, 'last-admin', {
    hu: 'Ez az utolsó engedélyezett, jelszóval belépő rendszergazda. Előbb hozzon létre másikat.',
    en: 'This is the last enabled admin who signs in with a password. Add another first.',
  }).about(field);

export const managedByProvider = (field: string): Refusal =>
  new Refusal(409, 'managed-by-provider', {
    hu: 'Ennek a fióknak a nevét, szerepköreit és jelszavát a vállalati bejelentkezés kezeli.',
    en: "This account's name, roles and password are kept by the company sign-in.",
  }).about(field);

export const oldRevision = (revision: number): Refusal =>
  new Refusal(409, 'revision-conflict', {
    hu: `A fiók közben megváltozott; a jelenlegi változata: ${revision}.`,
    en: `The account has changed meanwhile; it is at revision ${revision}.`,
  }).about('expectedRevision');

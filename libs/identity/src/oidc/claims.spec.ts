import { groupsLeftOut, personOf } from './claims.js';
import { promptOf } from './provider.js';

const roles = { driver: ['drivers', 'trainees'], depot: ['depot'] };
const person = (claims: object, groupsClaim = 'groups') =>
  personOf({ iss: 'https://login.railway.test', sub: '42', ...claims }, { groupsClaim, roles });

test.each([
  ['groups', { groups: ['depot', 'trainees'] }, ['driver', 'depot']],
  ['groups', { groups: 'depot' }, ['depot']],
  ['groups', { groups: 'depot-visitors' }, []],
  ['groups', { groups: ['admin', 'driver'] }, []],
  ['groups', {}, []],
  ['realm_access.roles', { realm_access: { roles: ['depot'] } }, ['depot']],
  ['https://railway.test/groups', { 'https://railway.test/groups': ['drivers'] }, ['driver']],
])('the claim %s in %j gives the roles %j', (groupsClaim, claims, expected) => {
  expect(person(claims, groupsClaim).roles).toEqual(expected);
});

test.each([
  [{ name: 'Próba Ödön' }, { username: 'Próba.Ödön', name: 'Próba Ödön' }],
  [{ email: 'odon@railway.test' }, { username: 'odon@railway.test', name: 'odon@railway.test' }],
  [
    { preferred_username: 'me', name: 'Two\r\nLines\0' },
    { username: 'user', name: 'Two  Lines' },
  ],
  [{ name: 7 }, { username: '42', name: '42' }],
])('%j gives a usable username and name', (claims, expected) => {
  expect(person(claims)).toMatchObject(expected);
});

test.each([
  ['groups', { _claim_names: { groups: 'src1' } }, true],
  ['groups', { hasgroups: true }, true],
  ['groups', { hasgroups: true, groups: [] }, false],
  ['groups', { _claim_names: { address: 'src1' } }, false],
  ['groups', {}, false],
  ['roles', { _claim_names: { groups: 'src1' }, hasgroups: true }, false],
])('%s in %j is marked as left out: %s', (claim, claims, leftOut) => {
  expect(groupsLeftOut(claims, claim)).toBe(leftOut);
});

test('with no groups claim an address gives a role, unless the provider says that it is not verified', () => {
  const rolesOf = (email_verified) =>
    personOf(
      { iss: 'https://accounts.google.com', sub: '42', email: 'marta@railway.example', email_verified },
      { groupsClaim: 'email', roles: { depot: ['marta@railway.example'] } },
    ).roles;
  expect([rolesOf(true), rolesOf(false)]).toEqual([['depot'], []]);
});

test.each([
  [{ issuer: 'https://login.railway.test' }, 'login'],
  [{ issuer: 'https://accounts.google.com' }, 'select_account'],
  [{ issuer: 'https://accounts.google.com', prompt: 'login' }, 'login'],
])('%j is prompted with %s', (settings, prompt) => {
  expect(promptOf(settings)).toBe(prompt);
});

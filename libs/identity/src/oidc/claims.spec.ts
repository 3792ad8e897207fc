import { personOf } from './claims.js';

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

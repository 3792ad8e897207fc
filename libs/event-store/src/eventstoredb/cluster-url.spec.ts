import { readClusterUrl } from './cluster-url.js';

test('a bare host means TLS, port 2113 and the prefix footplate', () => {
  expect(readClusterUrl('esdb://events.example')).toMatchObject({
    hosts: [{ address: 'events.example', port: 2113 }],
    credentials: undefined,
    tls: {},
    streamPrefix: 'footplate.',
  });
});

test('it reads hosts, credentials and options as other clients write them', () => {
  const url =
    ' esdb+discover://ops:a%40b:c@one:2114,[::1],two/?TLS=False&nodePreference=Leader&gossipTimeout=5';
  expect(readClusterUrl(`${url}&streamPrefix=depot-2&defaultDeadline=900\n`)).toMatchObject({
    hosts: [
      { address: 'one', port: 2114 },
      { address: '[::1]', port: 2113 },
      { address: 'two', port: 2113 },
    ],
    credentials: { username: 'ops', password: 'a@b:c' },
    tls: null,
    streamPrefix: 'depot-2.',
    deadlineMs: 900,
  });
});

test.each([
  ['http://ops:hunter2@host', 'must look like esdb://'],
  ['esdb://ops:hunter2/x@host', 'percent-encoded'],
  ['esdb://ops:1?hunter2@host', 'percent-encoded'],
  ['esdb://ops:hunter2%@host', 'the password holds a %'],
  ['esdb://hunter2@host', 'user:password'],
  ['esdb://ops:hunter2', 'host 1'],
  ['esdb://ops:hunter2@one,two:70000', 'host 2'],
  ['esdb://ops:hunter2@host?streamPrefx=a', 'streamPrefx is no option'],
  ['esdb://host?streamPrefix=a&streamprefix=b', 'streamPrefix is given twice'],
  ['esdb://host?streamPrefix=', 'streamPrefix must be'],
  ['esdb://host?streamPrefix=a.b', 'streamPrefix must be'],
  ['esdb://host?streamPrefix=$all', 'streamPrefix must be'],
  ['esdb://host?tls=no', 'tls must be true or false'],
  ['esdb://host?nodePreference=follower', 'must be leader'],
  ['esdb://host?throwOnAppendFailure=false', 'cannot be switched off'],
  ['esdb://host?tlsVerifyCert=false', 'tlsCAFile'],
  ['esdb://host?defaultDeadline=0', 'positive number'],
  ['esdb://host?tlsCAFile=no-such-file.pem', 'tlsCAFile cannot be read'],
  ['esdb://host?tlsCAFile=package.json', 'tlsCAFile must be a PEM file'],
  ['esdb://host?userCertFile=user.pem', 'must be given together'],
])('%s is refused with the cause and without the password', (url, cause) => {
  expect(() => readClusterUrl(url)).toThrow(cause);
  expect(() => readClusterUrl(url)).not.toThrow('hunter2');
});

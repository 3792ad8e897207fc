import { demoEnvironment, readEnvironment } from './environment.js';

describe('the environment', () => {
  it('listens on loopback port 3000 when nothing is set, and reads an empty variable as unset', () => {
    expect(readEnvironment({ PORT: '', DATABASE_URL: '' })).toMatchObject({
      host: '127.0.0.1',
      port: 3000,
      databaseUrl: undefined,
    });
  });

  it.each([
    ['PORT', '65536', 'from 0 to 65535'],
    ['PORT', '80a', 'whole number'],
    ['FOOTPLATE_RATE_LIMIT', '-1', 'whole number'],
    ['FOOTPLATE_LOG_LEVEL', 'loud', 'one of debug'],
    ['FOOTPLATE_PUBLIC_URL', 'log.example', 'https://host'],
    ['FOOTPLATE_TRUST_PROXY', 'yes', 'addresses or ranges'],
    ['DATABASE_URL', 'mysql://a:titok@db/x', 'postgres://'],
    ['EVENTSTORE_URL', 'esdb://a:titok@db', 'needs DATABASE_URL'],
  ])('names %s and the cause when it is %s, without repeating the value', (name, value, cause) => {
    const reading = () => readEnvironment({ [name]: value });
    expect(reading).toThrow(new RegExp(`^${name} .*${cause}`));
    expect(reading).not.toThrow(value);
  });

  it('takes proxies as addresses and ranges', () => {
    const FOOTPLATE_TRUST_PROXY = '127.0.0.1, ::1,192.0.2.0/24,loopback';
    expect(readEnvironment({ FOOTPLATE_TRUST_PROXY }).trustProxy).toBe(FOOTPLATE_TRUST_PROXY);
  });

  it('keeps the demo away from the real databases and keys', () => {
    const real = readEnvironment({
      DATABASE_URL: 'postgres://db/real',
      EVENTSTORE_URL: 'esdb://db',
      FOOTPLATE_DATA_DIR: '/srv/log',
      FOOTPLATE_KEYS_DIR: '/srv/keys',
    });
    expect(demoEnvironment(real)).toMatchObject({
      databaseUrl: undefined,
      eventStoreUrl: undefined,
      dataDir: '/srv/log/demo',
      keysDir: '/srv/log/demo/keys',
    });
  });
});

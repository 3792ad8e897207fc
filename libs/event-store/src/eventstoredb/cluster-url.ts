import { readFileSync } from 'node:fs';
import type { Credentials, EndPoint } from '@eventstore/db-client';

export interface ClusterSettings {
  hosts: EndPoint[];
  credentials: Credentials | undefined;
  /** Null: plain text. */
  tls: { authority?: Buffer; certificate?: Buffer; key?: Buffer } | null;
  /** What the names of this installation's streams begin with, separator included. */
  streamPrefix: string;
  connectionName: string;
  deadlineMs: number;
  keepAliveIntervalMs: number;
  keepAliveTimeoutMs: number;
}

type Rule = [allowed: RegExp, otherwise: string];
const file: Rule = [/./, 'must name a file'];
const milliseconds: Rule = [/^[1-9]\d{0,7}$/, 'must be a positive number of milliseconds'];
/** Common in URLs made for other applications. The leader is found without gossip, so these do nothing. */
const discovery: Rule = [/^\d+$/, 'must be a number'];

const rules = {
  // No dot, so that one installation's prefix never begins another's.
  streamPrefix: [/^[A-Za-z0-9][\w-]{0,63}$/, 'must be 1 to 64 letters, digits, _ or -'],
  tls: [/^(true|false)$/i, 'must be true or false'],
  tlsCAFile: file,
  userCertFile: file,
  userKeyFile: file,
  tlsVerifyCert: [/^true$/i, 'cannot be switched off: name the certificate authority in tlsCAFile'],
  nodePreference: [/^leader$/i, 'must be leader: a follower may lag behind what was acknowledged'],
  throwOnAppendFailure: [/^true$/i, 'cannot be switched off'],
  connectionName: [/^[ -~]{1,100}$/, 'must be 1 to 100 ASCII characters'],
  defaultDeadline: milliseconds,
  keepAliveInterval: milliseconds,
  keepAliveTimeout: milliseconds,
  maxDiscoverAttempts: discovery,
  discoveryInterval: discovery,
  gossipTimeout: discovery,
} satisfies Record<string, Rule>;

type Option = keyof typeof rules;
type Options = Partial<Record<Option, string>>;

/**
 * Reads an EventStoreDB connection string. The client's own parser goes on past an unknown option,
 * so that a misspelt prefix would open another log, and prints the password as it does so.
 */
export function readClusterUrl(url: string): ClusterSettings {
  const parts = /^esdb(?:\+discover)?:\/\/(?:([^/?]*)@)?([^@/?]+)\/?(?:\?([^@]*))?$/.exec(url.trim());
  if (!parts) {
    throw new Error(
      'the URL must look like esdb://user:password@host:2113?option=value, with any / ? or @ in a value percent-encoded',
    );
  }
  const [, user, hosts = '', query = ''] = parts;
  const options = readOptions(query);
  return {
    hosts: hosts.split(',').map(readHost),
    credentials: user === undefined ? undefined : readCredentials(user),
    tls: readTls(options),
    streamPrefix: `${options.streamPrefix ?? 'footplate'}.`,
    connectionName: options.connectionName ?? 'footplate',
    deadlineMs: Number(options.defaultDeadline ?? 4000),
    keepAliveIntervalMs: Number(options.keepAliveInterval ?? 10_000),
    keepAliveTimeoutMs: Number(options.keepAliveTimeout ?? 10_000),
  };
}

function readHost(text: string, index: number): EndPoint {
  const [, address, port = '2113'] = /^([\w.-]+|\[[\da-f:.]+\])(?::(\d{1,5}))?$/i.exec(text.trim()) ?? [];
  if (!address || Number(port) < 1 || Number(port) > 65_535) {
    throw new Error(`host ${index + 1} of the URL must look like name:2113`);
  }
  return { address, port: Number(port) };
}

function readCredentials(text: string): Credentials {
  const [, username, password] = /^([^:]+):(.+)$/.exec(text) ?? [];
  if (!username || !password) throw new Error('the credentials must look like user:password');
  return { username: decode(username, 'the user name'), password: decode(password, 'the password') };
}

function readOptions(query: string): Options {
  const names = Object.keys(rules) as Option[];
  const options: Options = {};
  for (const pair of query.split('&').filter(Boolean)) {
    const [given = '', ...rest] = pair.split('=');
    const name = names.find((known) => known.toLowerCase() === given.toLowerCase());
    if (!name) throw new Error(`${given} is no option of the URL; it takes ${names.join(', ')}`);
    if (name in options) throw new Error(`${name} is given twice`);
    const value = decode(rest.join('='), name);
    const [allowed, otherwise] = rules[name];
    if (!allowed.test(value)) throw new Error(`${name} ${otherwise}`);
    options[name] = value;
  }
  return options;
}

function readTls(options: Options): ClusterSettings['tls'] {
  if (options.tls?.toLowerCase() === 'false') return null;
  if (!options.userCertFile !== !options.userKeyFile) {
    throw new Error('userCertFile and userKeyFile must be given together');
  }
  return {
    authority: readPem(options, 'tlsCAFile'),
    certificate: readPem(options, 'userCertFile'),
    key: readPem(options, 'userKeyFile'),
  };
}

function readPem(options: Options, name: Option): Buffer | undefined {
  const path = options[name];
  if (path === undefined) return undefined;
  let pem: Buffer;
  try {
    pem = readFileSync(path);
  } catch (cause) {
    throw new Error(`${name} cannot be read`, { cause });
  }
  if (!pem.includes('-----BEGIN ')) throw new Error(`${name} must be a PEM file, and ${path} is not`);
  return pem;
}

function decode(text: string, what: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new Error(`${what} holds a % that is not followed by a character's code; write it as %25`);
  }
}

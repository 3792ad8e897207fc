import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import {
  chmod,
  chown,
  type FileHandle,
  mkdir,
  mkdtemp,
  readdir,
  rename,
  rm,
  writeFile,
} from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type pg from 'pg';
import { codeOf, OperatorError } from '#database/errors';
import { choosePostgres, type Programs } from './choose-postgres.js';
import { tryLockFolder } from './folder-lock.js';
import { runProgram, type SystemUser } from './run-program.js';

const passwordFile = 'footplate-password';
const logFile = 'postgres.log';
const pidFile = 'postmaster.pid';
/** How long a recovery or a last checkpoint may take. */
export const longestStartOrStopSeconds = 600;

export interface ClusterOptions {
  /** False switches fsync off, for data that is thrown away. */
  durable?: boolean;
  /** FOOTPLATE_POSTGRES_BIN. */
  postgresBin?: string;
}

/**
 * PostgreSQL's files in a data folder, and the programs that create, start and stop it. Every process of a
 * running PostgreSQL holds the folder's lock. No process id is believed: it means nothing in another container.
 */
export class Cluster {
  private readonly folder: string;
  private readonly runAs: SystemUser | undefined;
  private chosen?: Programs;

  private constructor(
    private readonly dataDir: string,
    private readonly options: ClusterOptions,
  ) {
    this.folder = path.join(dataDir, 'postgres');
    this.runAs = process.getuid?.() === 0 ? unprivilegedUser(this.folder) : undefined;
  }

  static existsIn(dataDir: string): boolean {
    return existsSync(path.join(dataDir, 'postgres'));
  }

  /** The cluster in this data folder, created if there is none. */
  static async open(dataDir: string, options: ClusterOptions): Promise<Cluster> {
    const cluster = new Cluster(dataDir, options);
    if (!Cluster.existsIn(dataDir)) await cluster.create();
    else if (statSync(cluster.folder).uid === 0) await cluster.handOver(cluster.folder);
    return cluster;
  }

  url(port: number): string {
    const password = readFileSync(path.join(this.folder, passwordFile), 'utf8');
    // pg would otherwise follow a PGSSLMODE that is meant for another database.
    return `postgres://footplate:${password}@127.0.0.1:${port}/postgres?sslmode=disable`;
  }

  /** Tells this folder's PostgreSQL from that of a copy of the folder. */
  name(): string {
    const { dev, ino } = statSync(this.folder, { bigint: true });
    return `footplate-${dev}-${ino}-db`;
  }

  /** Null while a PostgreSQL runs on the folder, or somebody is starting one. */
  tryLock(): Promise<FileHandle | null> {
    return tryLockFolder(this.folder);
  }

  /** The port of a PostgreSQL that has not stopped in order. It may have died. */
  announcedPort(): number | undefined {
    return Number(this.read(pidFile).split('\n')[3]) || undefined;
  }

  /** The programs and the port with which it was last started. */
  lastStart(): { bin: string | undefined; port: number | undefined } {
    const [, program, port] = /^(.+?) ".*"port=(\d+)"/.exec(this.read('postmaster.opts')) ?? [];
    return { bin: program && path.dirname(program), port: port ? Number(port) : undefined };
  }

  /** The lock shows that nothing runs on the folder. PostgreSQL inherits it. */
  async start(port: number, lock: FileHandle): Promise<void> {
    const settings = {
      port,
      listen_addresses: '127.0.0.1',
      unix_socket_directories: '',
      cluster_name: this.name(),
      fsync: this.options.durable === false ? 'off' : 'on',
      log_checkpoints: 'off',
      // A failed statement and its details can quote an entry or a password hash.
      log_min_error_statement: 'panic',
      log_error_verbosity: 'terse',
    };
    const options = Object.entries(settings).map(([key, value]) => `-c ${key}=${value}`);
    await this.programs();
    await chmod(this.folder, 0o700);
    // PostgreSQL would take whatever has its old process id for itself. On Windows it asks the kernel.
    if (process.platform !== 'win32') await rm(path.join(this.folder, pidFile), { force: true });
    const log = path.join(this.seenFromInside(this.folder), logFile);
    const failure = await this.control(['start', '--log', log, '--options', options.join(' ')], lock);
    if (failure === undefined) return;
    const logged = this.read(logFile).match(/(?<=FATAL: +)\S.*/g);
    throw new OperatorError(
      `The embedded PostgreSQL in ${this.folder} did not start: ${logged?.at(-1) ?? failure}`,
    );
  }

  /** PostgreSQL sends itself the signal, since only in its own container is its process id its own. */
  async stop(connection: pg.ClientBase): Promise<void> {
    if (process.platform === 'win32') return void (await this.control(['stop', '--mode', 'fast']));
    const identity = (): string => this.read(pidFile).split('\n', 3).join();
    const stopping = identity();
    await connection.query(`COPY (SELECT WHERE false) TO PROGRAM 'kill -INT ${parseInt(stopping)}'`).catch(
      // The signal may end this very statement, and its shell. Only a program that ended by itself has failed.
      (error: pg.DatabaseError) =>
        /exit code|not found|not executable/.test(error.detail ?? '') ? Promise.reject(error) : null,
    );
    const giveUpAt = Date.now() + longestStartOrStopSeconds * 1000;
    while (identity() === stopping && Date.now() < giveUpAt) {
      await pause(50);
      const lockOfTheDead = await this.tryLock();
      if (lockOfTheDead) return lockOfTheDead.close();
    }
  }

  /** Built beside its final place and then renamed, so that an interrupted first start leaves no half cluster. */
  private async create(): Promise<void> {
    const { major } = await this.programs();
    const staging = await mkdtemp(`${this.folder}.`);
    const fresh = path.join(staging, 'new');
    let opened: FileHandle | null = null;
    try {
      await mkdir(fresh);
      await writeFile(path.join(staging, passwordFile), randomBytes(24).toString('hex'), {
        mode: 0o600,
        flush: true,
      });
      await this.handOver(staging);
      opened = await tryLockFolder(staging);
      const failure = await this.run('initdb', opened, [
        `--pgdata=${path.join(this.seenFromInside(staging), 'new')}`,
        `--pwfile=${path.join(this.seenFromInside(staging), passwordFile)}`,
        '--username=footplate',
        '--auth=scram-sha-256',
        '--encoding=UTF8',
        '--data-checksums',
        // Neither locale changes when the system's libraries do.
        '--locale=C',
        ...(major >= 17 ? ['--locale-provider=builtin', '--builtin-locale=C.UTF-8'] : []),
        ...(this.options.durable === false ? ['--no-sync'] : []),
      ]);
      if (failure !== undefined)
        throw new OperatorError(`Cannot create a database in ${this.folder}: ${failure}`);
      await rename(path.join(staging, passwordFile), path.join(fresh, passwordFile));
      await rename(fresh, this.folder).catch((error: unknown) => {
        const anotherStartWon = existsSync(this.folder);
        if (!anotherStartWon) throw error;
        this.chosen = undefined;
      });
    } finally {
      await opened?.close();
      await rm(staging, { recursive: true, force: true });
    }
  }

  private async handOver(folder: string): Promise<void> {
    if (!this.runAs) return;
    for (const entry of [...(await readdir(folder, { recursive: true })), '.']) {
      await chown(path.join(folder, entry), this.runAs.uid, this.runAs.gid);
    }
  }

  /** Chosen only when needed: a command beside a running PostgreSQL does without. */
  private async programs(): Promise<Programs> {
    const { dataDir, runAs, options } = this;
    const major = parseInt(this.read('PG_VERSION')) || undefined;
    return (this.chosen ??= await choosePostgres({ dataDir, runAs, major, named: options.postgresBin }));
  }

  /**
   * Root opens the folder before it gives up its rights. The unprivileged user then reaches it through the
   * inherited descriptor, and needs no right to the folders above, such as root's home.
   */
  private seenFromInside(folder: string): string {
    return this.runAs && process.platform === 'linux' ? '/proc/self/fd/3' : folder;
  }

  private control(args: string[], lock: FileHandle | null = null): Promise<string | undefined> {
    const where = ['--pgdata', this.seenFromInside(this.folder)];
    const waiting = ['--silent', '--timeout', String(longestStartOrStopSeconds)];
    return this.run('pg_ctl', lock, [...args, ...where, ...waiting]);
  }

  /** Resolves with the program's complaint if it failed. */
  private async run(name: string, folder: FileHandle | null, args: string[]): Promise<string | undefined> {
    const program = path.join((await this.programs()).bin, name);
    const { status, output } = await runProgram(program, args, { runAs: this.runAs, inherit: folder?.fd });
    return status === 0 ? undefined : output;
  }

  private read(name: string): string {
    try {
      return readFileSync(path.join(this.folder, name), 'utf8');
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return '';
      throw error;
    }
  }
}

/** PostgreSQL refuses to run as root. It runs as the owner of its files, and at first as `nobody`. */
function unprivilegedUser(folder: string): SystemUser {
  const owner = statSync(folder, { throwIfNoEntry: false });
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  const id = (flag: string): number => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { chmod, chown, mkdir, mkdtemp, readdir, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { Mistake } from '../../cli/mistake.js';
import { findBinaries } from './binaries.js';

const passwordFile = 'footplate-password';
const logFile = 'postgres.log';

interface SystemUser {
  uid: number;
  gid: number;
}

/** PostgreSQL's files in a data folder, and the programs that create, start and stop it. */
export class Cluster {
  private constructor(
    private readonly folder: string,
    private readonly binaries: string,
    private readonly runAs: SystemUser | undefined,
    private readonly durable: boolean,
  ) {}

  static existsIn(dataDir: string): boolean {
    return existsSync(path.join(dataDir, 'postgres'));
  }

  /** The cluster in this data folder, created if there is none. */
  static async open(dataDir: string, durable: boolean): Promise<Cluster> {
    const folder = path.join(dataDir, 'postgres');
    const runAs = process.getuid?.() === 0 ? unprivilegedUser(folder) : undefined;
    const cluster = new Cluster(folder, await findBinaries(dataDir, runAs !== undefined), runAs, durable);
    if (!existsSync(folder)) await cluster.create();
    else if (statSync(folder).uid === 0) await cluster.handOver(folder);
    return cluster;
  }

  url(port: number): string {
    const password = readFileSync(path.join(this.folder, passwordFile), 'utf8');
    // pg would otherwise follow a PGSSLMODE that is meant for another database.
    return `postgres://footplate:${password}@127.0.0.1:${port}/postgres?sslmode=disable`;
  }

  /** The port of the PostgreSQL that runs on this folder now. Clears the pid file of a dead one. */
  runningPort(): number | undefined {
    const pidFile = path.join(this.folder, 'postmaster.pid');
    const [pid, , , port] = readIfThere(pidFile).split('\n').map(Number);
    if (!pid || !port) return undefined;
    if (this.isOurs(pid)) return port;
    rmSync(pidFile, { force: true });
    return undefined;
  }

  async start(port: number): Promise<void> {
    const settings = {
      port,
      listen_addresses: '127.0.0.1',
      unix_socket_directories: '',
      cluster_name: this.name(),
      fsync: this.durable ? 'on' : 'off',
      log_checkpoints: 'off',
      // A failed statement and its details can quote an entry or a password hash.
      log_min_error_statement: 'panic',
      log_error_verbosity: 'terse',
    };
    const options = Object.entries(settings).map(([key, value]) => `-c ${key}=${value}`);
    await chmod(this.folder, 0o700);
    const failure = await this.control('start', '--log', logFile, '--options', options.join(' '));
    if (failure === undefined) return;
    const logged = readIfThere(path.join(this.folder, logFile)).match(/(?<=FATAL: +)\S.*/g);
    throw new Mistake(
      `The embedded PostgreSQL in ${this.folder} did not start: ${logged?.at(-1) ?? failure}`,
    );
  }

  async stop(): Promise<void> {
    await this.control('stop', '--mode', 'fast');
  }

  /** Built beside its final place and then renamed, so that an interrupted first start leaves no half cluster. */
  private async create(): Promise<void> {
    const staging = await mkdtemp(`${this.folder}.`);
    const fresh = path.join(staging, 'new');
    try {
      await mkdir(fresh);
      await writeFile(path.join(staging, passwordFile), randomBytes(24).toString('hex'), {
        mode: 0o600,
        flush: true,
      });
      await this.handOver(staging);
      const failure = await this.run('initdb', fresh, [
        `--pgdata=${this.seenFromInside(fresh)}`,
        `--pwfile=../${passwordFile}`,
        '--username=footplate',
        '--auth=scram-sha-256',
        '--encoding=UTF8',
        // The built-in locale folds ő and ű, and does not change when the system's libraries do.
        '--locale=C',
        '--locale-provider=builtin',
        '--builtin-locale=C.UTF-8',
        ...(this.durable ? [] : ['--no-sync']),
      ]);
      if (failure !== undefined) throw new Mistake(`Cannot create a database in ${this.folder}: ${failure}`);
      await rename(path.join(staging, passwordFile), path.join(fresh, passwordFile));
      await rename(fresh, this.folder).catch((error: unknown) => {
        const anotherStartWon = existsSync(this.folder);
        if (!anotherStartWon) throw error;
      });
    } finally {
      await rm(staging, { recursive: true, force: true });
    }
  }

  private async handOver(folder: string): Promise<void> {
    if (!this.runAs) return;
    for (const entry of [...(await readdir(folder, { recursive: true })), '.']) {
      await chown(path.join(folder, entry), this.runAs.uid, this.runAs.gid);
    }
  }

  /** Tells this folder's PostgreSQL from that of a copy of the folder. */
  private name(): string {
    const { dev, ino } = statSync(this.folder, { bigint: true });
    return `footplate-${dev}-${ino}-db`;
  }

  /** After a crash or a reboot the recorded pid may be a zombie, or belong to another program. */
  private isOurs(pid: number): boolean {
    if (process.platform === 'linux') return readIfThere(`/proc/${pid}/cmdline`).includes(this.name());
    try {
      return process.kill(pid, 0);
    } catch {
      return false;
    }
  }

  /**
   * Root enters the folder before it gives up its rights. The unprivileged user then reaches it as its
   * working directory, and needs no right to the folders above, such as root's home.
   */
  private seenFromInside(folder: string): string {
    return this.runAs && process.platform === 'linux' ? '/proc/self/cwd' : folder;
  }

  private control(...args: string[]): Promise<string | undefined> {
    const pgdata = this.seenFromInside(this.folder);
    return this.run('pg_ctl', this.folder, [...args, '--pgdata', pgdata, '--silent', '--timeout', '600']);
  }

  /** Resolves with the program's complaint if it failed. */
  private async run(program: string, cwd: string, args: string[]): Promise<string | undefined> {
    const child = spawn(path.join(this.binaries, 'bin', program), args, {
      cwd,
      ...this.runAs,
      // Not our whole environment: it may hold passwords, and PG… settings meant for another database.
      env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C' },
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    let complaint = '';
    child.stderr.on('data', (chunk: Buffer) => (complaint += chunk.toString()));
    const [status] = (await once(child, 'close')) as [number | null];
    return status === 0 ? undefined : complaint.trim().replace(/\s*\n\s*/g, ' ');
  }
}

/** PostgreSQL refuses to run as root. It runs as the owner of its files, and at first as `nobody`. */
function unprivilegedUser(folder: string): SystemUser {
  const owner = statSync(folder, { throwIfNoEntry: false });
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  const id = (flag: string): number => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

function readIfThere(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    if (!existsSync(file)) return '';
    throw error;
  }
}

import { once } from 'node:events';
import { mkdir } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import pg from 'pg';
import { causeOf, codeOf, OperatorError } from '#database/errors';
import { npmPackage } from './binaries.js';
import { Cluster, longestStartOrStopSeconds, type ClusterOptions } from './cluster.js';

const inUseLock = "hashtext('footplate: in use')";
const servingLock = "hashtext('footplate: serving')";

/** How long a PostgreSQL that holds the folder may stay out of reach. A crashed one's last processes take a moment. */
const unreachableMs = { server: 30_000, command: 4000 };
const cannotConnectNow = '57P03';

export interface EmbeddedOptions extends ClusterOptions {
  /** Refuses a folder that another server uses. */
  serving?: boolean;
  /** Told when the database is lost, and of each failure to bring it back. */
  onTrouble?: (error: unknown) => void;
}

/**
 * One process's hold on the PostgreSQL of a data folder. The first to come starts it and the last to leave
 * stops it, so commands work beside a server. A hold is a lock on a connection, which a killed process cannot keep.
 */
export class EmbeddedPostgres {
  url = '';
  /** Which PostgreSQL runs, for the operator. */
  description = '';
  private port: number | undefined;
  private hold: pg.Client | undefined;
  private recovery: Promise<void> | undefined;
  private closing = false;

  private constructor(
    private readonly dataDir: string,
    private readonly cluster: Cluster,
    private readonly options: EmbeddedOptions,
  ) {}

  static async open(dataDir: string, options: EmbeddedOptions = {}): Promise<EmbeddedPostgres> {
    try {
      await mkdir(dataDir, { recursive: true, mode: 0o700 });
      const cluster = await Cluster.open(dataDir, options);
      const postgres = new EmbeddedPostgres(dataDir, cluster, options);
      await postgres.attachWithRetries();
      return postgres;
    } catch (error) {
      if (error instanceof OperatorError) throw error;
      throw new OperatorError(`Cannot use the data folder ${dataDir}: ${causeOf(error)}`);
    }
  }

  async close(): Promise<void> {
    this.closing = true;
    await this.recovery;
    const hold = this.hold;
    if (!hold) return;
    this.hold = undefined;
    try {
      // Letting go first means that of two who leave at once, one is surely the last.
      await hold.query('SELECT pg_advisory_unlock_all()');
      if (await tryLock(hold, inUseLock)) await this.cluster.stop(hold);
    } finally {
      await hold.end();
    }
  }

  /** Another process may be starting or stopping the database, or its crashed backends may still be leaving. */
  private async attachWithRetries(): Promise<void> {
    const timeoutMs = unreachableMs[this.options.serving ? 'server' : 'command'];
    const giveUpAt = Date.now() + longestStartOrStopSeconds * 1000;
    for (let failures = 0, heardAt = Date.now(); ; await pause(250)) {
      try {
        return await this.attach();
      } catch (error) {
        if (error instanceof FolderInUse || Date.now() > giveUpAt) throw error;
        if (codeOf(error) === cannotConnectNow) heardAt = Date.now();
        else if (error instanceof OutOfReach ? Date.now() > heardAt + timeoutMs : ++failures === 8)
          throw error;
      }
    }
  }

  private async attach(): Promise<void> {
    const { hold, port, version } = await this.reachOrStart();
    try {
      await hold.query(`SELECT pg_advisory_lock_shared(${inUseLock})`);
      if (this.options.serving && !(await tryLock(hold, servingLock))) throw new FolderInUse(this.dataDir);
    } catch (error) {
      await hold.end();
      throw error;
    }
    const { bin } = this.cluster.lastStart();
    const origin = bin?.includes(npmPackage) ? `the npm package ${npmPackage}, a third party's build` : bin;
    this.description = `PostgreSQL ${version} from ${origin}`;
    this.hold = hold;
    this.port = port;
    this.url = this.cluster.url(port);
  }

  private async reachOrStart(): Promise<Reached> {
    const lock = await this.cluster.tryLock();
    try {
      // It is asked even if the lock was free: a PostgreSQL that release 0.1.0 started holds none.
      const announced = this.cluster.announcedPort();
      const running = announced === undefined ? null : await this.reach(announced);
      if (running) return running;
      if (!lock) throw new OutOfReach(this.dataDir);

      // The port stays the same where it can, because a running server's connection pools know it.
      const port = this.port ?? (await freePort(this.cluster.lastStart().port));
      await this.cluster.start(port, lock);
      const started = await this.reach(port);
      if (started) return started;
      throw new OutOfReach(this.dataDir);
    } finally {
      await lock?.close();
    }
  }

  /** Null unless it is this very folder's PostgreSQL that answers. Rejects while one is starting or stopping. */
  private async reach(port: number): Promise<Reached | null> {
    const hold = new pg.Client({ connectionString: this.cluster.url(port), connectionTimeoutMillis: 5000 });
    hold.on('error', (error) => this.lost(hold, error));
    try {
      await hold.connect();
      const { rows } = await hold.query<{ name: string; version: string }>(
        "SELECT current_setting('cluster_name') AS name, split_part(current_setting('server_version'), ' ', 1) AS version",
      );
      if (rows[0]!.name === this.cluster.name()) return { hold, port, version: rows[0]!.version };
    } catch (error) {
      const isWrongPassword = codeOf(error)?.startsWith('28');
      if (error instanceof pg.DatabaseError && !isWrongPassword) {
        await hold.end();
        throw error;
      }
    }
    await hold.end();
    return null;
  }

  private lost(hold: pg.Client, error: unknown): void {
    if (hold !== this.hold) return;
    this.hold = undefined;
    this.options.onTrouble?.(error);
    this.recovery = this.recover();
  }

  private async recover(): Promise<void> {
    while (!this.hold && !this.closing) {
      await pause(1000);
      await this.attach().catch((error: unknown) => this.options.onTrouble?.(error));
    }
  }
}

interface Reached {
  hold: pg.Client;
  port: number;
  version: string;
}

class OutOfReach extends OperatorError {
  constructor(dataDir: string) {
    super(
      `A PostgreSQL is running on ${dataDir} and cannot be reached from here, as from a second container. Nothing was changed. Run the command where the server runs (docker exec), or stop that server first.`,
    );
  }
}

class FolderInUse extends OperatorError {
  constructor(dataDir: string) {
    super(`Another Footplate server already uses ${dataDir}. Stop it, or set FOOTPLATE_DATA_DIR.`);
  }
}

async function tryLock(client: pg.Client, lock: string): Promise<boolean> {
  const { rows } = await client.query<{ got: boolean }>(`SELECT pg_try_advisory_lock(${lock}) AS got`);
  return rows[0]?.got === true;
}

async function freePort(wanted = 0): Promise<number> {
  const probe = createServer().listen(wanted, '127.0.0.1');
  try {
    await once(probe, 'listening');
  } catch (error) {
    if (wanted === 0) throw error;
    return freePort();
  }
  const { port } = probe.address() as AddressInfo;
  probe.on('connection', (socket) => socket.destroy());
  await once(probe.close(), 'close');
  return port;
}

import { once } from 'node:events';
import { mkdir } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import pg from 'pg';
import { causeOf, Mistake } from '../../cli/mistake.js';
import { Cluster } from './cluster.js';

const inUseLock = "hashtext('footplate: in use')";
const servingLock = "hashtext('footplate: serving')";

export interface EmbeddedOptions {
  /** Refuses a folder that another server uses. */
  serving?: boolean;
  /** False switches fsync off, for data that is thrown away. */
  durable?: boolean;
  /** Told when the database is lost, and of each failure to bring it back. */
  onTrouble?: (error: unknown) => void;
}

/**
 * One process's hold on the PostgreSQL of a data folder. The first to come starts it and the last to leave
 * stops it, so commands work beside a server. A hold is a lock on a connection, which a killed process cannot keep.
 */
export class EmbeddedPostgres {
  url = '';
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
      const cluster = await Cluster.open(dataDir, options.durable ?? true);
      const postgres = new EmbeddedPostgres(dataDir, cluster, options);
      await postgres.attachPatiently();
      return postgres;
    } catch (error) {
      if (error instanceof Mistake) throw error;
      throw new Mistake(`Cannot use the data folder ${dataDir}: ${causeOf(error)}`);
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
      if (await tryLock(hold, inUseLock)) await this.cluster.stop();
    } finally {
      await hold.end();
    }
  }

  /** Another process may be starting or stopping the database, or its crashed backends may still be leaving. */
  private async attachPatiently(): Promise<void> {
    const giveUpAt = Date.now() + 60_000;
    for (let failedStarts = 0; ; await pause(250)) {
      try {
        return await this.attach();
      } catch (error) {
        if (error instanceof FolderInUse || Date.now() > giveUpAt) throw error;
        if (this.cluster.runningPort() === undefined && ++failedStarts === 8) throw error;
      }
    }
  }

  private async attach(): Promise<void> {
    // After a loss the port stays the same, because the connection pools know it.
    const running = this.cluster.runningPort();
    const port = running ?? this.port ?? (await freePort());
    if (running === undefined) await this.cluster.start(port);

    const url = this.cluster.url(port);
    const hold = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 });
    hold.on('error', (error) => this.lost(hold, error));
    try {
      await hold.connect();
      await hold.query(`SELECT pg_advisory_lock_shared(${inUseLock})`);
      if (this.options.serving && !(await tryLock(hold, servingLock))) throw new FolderInUse(this.dataDir);
    } catch (error) {
      await hold.end();
      throw error;
    }
    this.hold = hold;
    this.port = port;
    this.url = url;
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

class FolderInUse extends Mistake {
  constructor(dataDir: string) {
    super(`Another Footplate server already uses ${dataDir}. Stop it, or set FOOTPLATE_DATA_DIR.`);
  }
}

async function tryLock(client: pg.Client, lock: string): Promise<boolean> {
  const { rows } = await client.query<{ got: boolean }>(`SELECT pg_try_advisory_lock(${lock}) AS got`);
  return rows[0]?.got === true;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

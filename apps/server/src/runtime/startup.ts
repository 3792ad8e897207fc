import type { Logger } from 'pino';
import type { Environment } from './environment.js';
import { createLog } from './log.js';

/**
 * - `serve`: queries have deadlines, and no other server may use the same data folder.
 * - `change`: a command that writes, and makes a database if there is none. `amend`: one that needs the log to exist.
 * - `read`: one that needs it too, and appends nothing.
 * - `restore`: the only purpose for which a half-restored installation opens.
 */
export type Purpose = 'serve' | 'change' | 'amend' | 'read' | 'restore';

/** What this process was started for. It also closes what the providers opened, as Nest does not after a failed start. */
export class Startup {
  /** A process runs one command, which sets this before it makes its modules. */
  static current: Startup;

  closing = false;
  readonly log: Logger;
  private readonly closers: (() => Promise<void>)[] = [];

  constructor(
    readonly purpose: Purpose,
    readonly environment: Environment,
    /** Cancels a command's queries, and a server's migration. */
    readonly stop?: AbortSignal,
  ) {
    this.log = createLog(environment.logLevel);
  }

  async open<T>(makeModules: () => Promise<T>): Promise<T> {
    Startup.current = this;
    try {
      return await makeModules();
    } catch (error) {
      await this.close();
      throw this.stop?.aborted ? this.stop.reason : error;
    }
  }

  /** Providers are made side by side, so one can open something after another has failed. */
  onClose(closer: () => Promise<void>): void {
    this.closers.push(closer);
    if (this.closing) void this.close();
  }

  async close(): Promise<void> {
    this.closing = true;
    for (const closer of this.closers.splice(0).reverse()) {
      await closer().catch((err: unknown) => this.log.warn({ err }, 'Could not close cleanly'));
    }
  }

  /** A connection that is being closed may yet hear that the embedded database stops. */
  readonly onLostConnection = (err: unknown): void =>
    this.log[this.closing ? 'debug' : 'warn']({ err }, 'Lost a connection to PostgreSQL');
}

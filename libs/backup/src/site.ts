import type { Pool } from 'pg';
import type { DataSource } from 'typeorm';
import type { EventStore } from '#event-store/event-store';

/** Where an installation keeps all that a backup holds. */
export interface Site {
  pool: Pool;
  store: EventStore;
  /** Tells which tables are read models. */
  dataSource: DataSource;
  keysDir: string;
}

/** Takes the share of the work that is done, from 0 to 1. It may throw to stop the work. */
export type Report = (share: number) => void;

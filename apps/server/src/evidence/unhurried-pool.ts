import type pg from 'pg';
import type { PostgresDriver } from 'typeorm/driver/postgres/PostgresDriver.js';
import type { Installation } from '../installation/installation.js';

/** The read models' connections. Large files and batches must not take those that recording needs. */
export function unhurriedPool({ dataSource }: Installation): pg.Pool {
  return (dataSource.driver as PostgresDriver).master as pg.Pool;
}

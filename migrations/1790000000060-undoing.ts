import type { MigrationInterface, QueryRunner } from 'typeorm';

/** An occurrence's state has more fields than before, so the projector starts again in either direction. */
const emptyReadModels = `TRUNCATE projector_checkpoint, vehicles, shifts, occurrences, occurrence_states, event_index, losses,
  train_acts, train_states, train_states_now`;

export class Undoing1790000000060 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ${emptyReadModels};

      ALTER TABLE vehicles DROP retired_at, ADD retired tstzmultirange NOT NULL, ADD former_numbers text[] NOT NULL;
      CREATE INDEX vehicles_by_former_number ON vehicles USING gin (former_numbers) WITH (fastupdate = off);

      ALTER TABLE occurrences DROP binding_facts, ADD named_vehicle text COLLATE "C", ADD looks_back_to timestamptz;

      ALTER TABLE shifts ADD signed_off_at timestamptz;
      DROP INDEX shifts_in_order;
      CREATE INDEX account_changes_disabling ON account_changes ((account_id::text) COLLATE "C", at)
        WHERE changed @> '{"disabled": true}';

      CREATE INDEX watched_vehicles_by_former_number ON watched_vehicles USING gin ((register::jsonb -> 'formerNumbers'));
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ${emptyReadModels};
      ALTER TABLE vehicles ADD retired_at timestamptz, DROP retired, DROP former_numbers;
      ALTER TABLE occurrences ADD binding_facts jsonb, DROP named_vehicle, DROP looks_back_to;
      ALTER TABLE shifts DROP signed_off_at;
      CREATE INDEX shifts_in_order ON shifts (driver, position);
      DROP INDEX account_changes_disabling, watched_vehicles_by_former_number;
    `);
  }
}

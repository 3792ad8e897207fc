import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Trains1790000000050 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE train_acts (
        place text COLLATE "C" NOT NULL,
        position bigint NOT NULL,
        known_from text COLLATE "C" NOT NULL,
        known_until text COLLATE "C",
        late boolean NOT NULL,
        act json NOT NULL,
        PRIMARY KEY (place, position)
      );
      CREATE INDEX train_acts_late ON train_acts (coalesce(known_until, known_from), place) WHERE late;

      CREATE TABLE train_states (
        key text COLLATE "C" NOT NULL,
        place text COLLATE "C" NOT NULL,
        state text NOT NULL,
        PRIMARY KEY (key, place)
      );
      CREATE INDEX train_states_by_place ON train_states (place);

      CREATE TABLE train_states_now (
        key text COLLATE "C" PRIMARY KEY,
        state text NOT NULL,
        position bigint NOT NULL,
        listed_until timestamptz
      );
      CREATE INDEX train_states_changed ON train_states_now (position);
      CREATE INDEX train_states_listed ON train_states_now (listed_until) WHERE listed_until IS NOT NULL;

      -- The new tables need the whole log, and more spellings of a train now share a key. The projector starts again.
      TRUNCATE projector_checkpoint, vehicles, shifts, occurrences, occurrence_states, event_index, losses;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE train_acts, train_states, train_states_now');
  }
}

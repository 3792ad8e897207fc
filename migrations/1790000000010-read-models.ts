import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ReadModels1790000000010 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE projector_checkpoint (
        id boolean PRIMARY KEY CHECK (id),
        position bigint NOT NULL,
        event_id uuid NOT NULL,
        complete boolean NOT NULL
      );

      CREATE TABLE vehicles (
        number text COLLATE "C" PRIMARY KEY,
        keys text[] NOT NULL,
        retired_at timestamptz,
        state json NOT NULL
      );
      CREATE INDEX vehicles_by_key ON vehicles USING gin (keys) WITH (fastupdate = off);

      CREATE TABLE shifts (
        id uuid PRIMARY KEY,
        driver text COLLATE "C" NOT NULL,
        state text NOT NULL,
        started_at timestamptz NOT NULL,
        ended_at timestamptz,
        position bigint NOT NULL,
        ended_position bigint
      );
      CREATE INDEX shifts_by_time ON shifts (started_at, id);
      CREATE INDEX shifts_by_driver ON shifts (driver, started_at, position);
      CREATE INDEX shifts_in_order ON shifts (driver, position);

      CREATE TABLE occurrences (
        id uuid PRIMARY KEY,
        occurred_at timestamptz NOT NULL,
        recorded_at timestamptz NOT NULL,
        recorded_by text COLLATE "C" NOT NULL,
        vehicle text COLLATE "C",
        train_key text COLLATE "C",
        shift_id uuid,
        late boolean NOT NULL,
        replaces uuid,
        kind text COLLATE "C" NOT NULL,
        type text COLLATE "C",
        mirel_code text COLLATE "C",
        fault text COLLATE "C",
        stage text COLLATE "C" NOT NULL,
        fitness text COLLATE "C" NOT NULL,
        binding_facts jsonb,
        deferred_until timestamptz,
        released_at timestamptz,
        unfit tstzmultirange,
        short_circuit tstzrange,
        live boolean NOT NULL,
        live_from timestamptz NOT NULL,
        live_until timestamptz NOT NULL,
        duties text[] NOT NULL,
        due_times timestamptz[] NOT NULL,
        due_at_sign_off smallint NOT NULL,
        words tsvector NOT NULL
      );
      CREATE INDEX occurrences_by_time ON occurrences (occurred_at, id);
      CREATE INDEX occurrences_live ON occurrences (occurred_at, id) WHERE live;
      CREATE INDEX occurrences_by_vehicle ON occurrences (vehicle, occurred_at, id);
      CREATE INDEX occurrences_by_lifetime ON occurrences (vehicle, live_until, live_from);
      CREATE INDEX occurrences_by_release ON occurrences (vehicle, released_at) WHERE released_at IS NOT NULL;
      CREATE INDEX occurrences_by_train ON occurrences (train_key, occurred_at) WHERE train_key IS NOT NULL;
      CREATE INDEX occurrences_by_shift ON occurrences (shift_id) WHERE shift_id IS NOT NULL;
      CREATE INDEX occurrences_by_replaced ON occurrences (replaces) WHERE replaces IS NOT NULL;
      CREATE INDEX occurrences_unfit ON occurrences (vehicle) WHERE unfit IS NOT NULL OR short_circuit IS NOT NULL;
      -- No plan of a search goes by them, and they are the slowest to gather.
      ALTER TABLE occurrences ALTER words SET STATISTICS 0;
      -- Every search reads the whole pending list, so it is kept short.
      CREATE INDEX occurrences_by_word ON occurrences USING gin (words) WITH (gin_pending_list_limit = 512);

      CREATE TABLE occurrence_states (id uuid PRIMARY KEY, state json NOT NULL);
      -- Compressing a state would cost more than all else that projecting it does.
      ALTER TABLE occurrence_states ALTER state SET STORAGE MAIN, SET (toast_tuple_target = 8160);

      CREATE TABLE event_index (
        position bigint PRIMARY KEY,
        occurred_at timestamptz NOT NULL,
        revision integer NOT NULL,
        stream text COLLATE "C" NOT NULL,
        vehicle text COLLATE "C",
        train_key text COLLATE "C"
      );
      CREATE INDEX event_index_by_stream ON event_index (stream);
      CREATE INDEX event_index_by_time ON event_index (occurred_at);
      CREATE INDEX event_index_by_vehicle ON event_index (vehicle, position) WHERE vehicle IS NOT NULL;
      CREATE INDEX event_index_by_train ON event_index (train_key) WHERE train_key IS NOT NULL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      'DROP TABLE projector_checkpoint, vehicles, shifts, occurrences, occurrence_states, event_index',
    );
  }
}

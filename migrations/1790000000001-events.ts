import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Events1790000000001 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE events (
        position bigint PRIMARY KEY,
        id uuid NOT NULL,
        revision integer NOT NULL,
        stream text COLLATE "C" NOT NULL,
        type text NOT NULL,
        bytes bytea NOT NULL,
        UNIQUE (stream, revision)
      );
      -- An envelope stays in its row, so that reading it costs no second look-up.
      ALTER TABLE events ALTER bytes SET STORAGE MAIN, SET (toast_tuple_target = 8160);

      CREATE FUNCTION refuse_event_rewrite() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        RAISE EXCEPTION '% of events is refused: the log is append-only', TG_OP;
      END $$;
      CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON events
        EXECUTE FUNCTION refuse_event_rewrite();
      ALTER TABLE events ENABLE ALWAYS TRIGGER append_only;

      -- The lock is held until the commit, so positions have no gaps and follow commit order.
      -- Answers for each event whether it now stands at its revision. The envelopes come end to end in one value.
      CREATE FUNCTION append_events(
        ids uuid[], streams text[], revisions integer[], types text[], sizes integer[], envelopes bytea,
        stop_at_conflict boolean
      ) RETURNS boolean[] LANGUAGE plpgsql AS $$
      DECLARE
        last_position bigint;
        first_byte integer := 1;
        landed boolean[] := '{}';
      BEGIN
        PERFORM pg_advisory_xact_lock(hashtext('footplate: appending'));
        SELECT coalesce(max(position), 0) INTO last_position FROM events;
        FOR i IN 1 .. cardinality(ids) LOOP
          INSERT INTO events
          SELECT last_position + 1, ids[i], revisions[i], streams[i], types[i], substr(envelopes, first_byte, sizes[i])
          WHERE revisions[i] = 0
             OR EXISTS (SELECT FROM events WHERE stream = streams[i] AND revision = revisions[i] - 1)
          ON CONFLICT (stream, revision) DO NOTHING;
          IF FOUND THEN
            last_position := last_position + 1;
            landed[i] := true;
          ELSE
            landed[i] := EXISTS (
              SELECT FROM events WHERE stream = streams[i] AND revision = revisions[i] AND id = ids[i]);
            EXIT WHEN stop_at_conflict AND NOT landed[i];
          END IF;
          first_byte := first_byte + sizes[i];
        END LOOP;
        RETURN landed;
      END $$
      -- A plan made while the table was empty would otherwise go on scanning it.
      SET enable_seqscan = off;
    `);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Events are never deleted. Restore a backup instead.'));
  }
}

import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Losses1790000000040 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- Copies and standbys of a database share it. A restore from a backup begins a new one.
      -- It follows from the evidence's name where there is one, so that a copy from before this table shares it too.
      CREATE TABLE log_identity (id text PRIMARY KEY);
      COMMENT ON TABLE log_identity IS 'not backed up';
      INSERT INTO log_identity VALUES (
        coalesce((SELECT substring(public_key FROM '^footplate/([0-9a-f]+)') FROM evidence_head), gen_random_uuid()::text));

      CREATE TABLE losses (id boolean PRIMARY KEY CHECK (id), state json NOT NULL);

      -- The last position, the id there, and the id so many events before it.
      -- Volatile, so that it sees what the statement that calls it has just appended.
      CREATE FUNCTION log_head(appended integer) RETURNS text LANGUAGE plpgsql VOLATILE AS $$
      BEGIN
        RETURN (
          SELECT concat_ws(' ', position, id, (SELECT id FROM events WHERE position = head.position - appended))
          FROM events head ORDER BY position DESC LIMIT 1);
      END $$
      SET plan_cache_mode = force_generic_plan
      SET enable_seqscan = off;

      CREATE TABLE write_probe (probed_at timestamptz NOT NULL);
      COMMENT ON TABLE write_probe IS 'not backed up';
      INSERT INTO write_probe VALUES (now());
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE log_identity, losses, write_probe; DROP FUNCTION log_head');
  }
}

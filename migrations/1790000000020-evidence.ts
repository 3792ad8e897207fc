import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Evidence1790000000020 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE evidence_leaves (
        leaf_index bigint PRIMARY KEY,
        event_id uuid NOT NULL,
        hashes bytea NOT NULL
      );
      CREATE INDEX evidence_leaves_by_event ON evidence_leaves (event_id);

      CREATE TABLE evidence_head (
        only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
        public_key text NOT NULL,
        former_keys text NOT NULL,
        checkpoint text NOT NULL
      );

      CREATE TABLE evidence_cursor (
        only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
        count bigint NOT NULL,
        position numeric NOT NULL
      );
      COMMENT ON TABLE evidence_cursor IS 'not backed up';

      CREATE TABLE attachment_chunks (
        sha256 text NOT NULL,
        ordinal integer NOT NULL,
        bytes bytea NOT NULL,
        PRIMARY KEY (sha256, ordinal)
      );
      -- Photos do not compress.
      ALTER TABLE attachment_chunks ALTER bytes SET STORAGE EXTERNAL;

      CREATE FUNCTION refuse_changing_evidence() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        RAISE EXCEPTION '% on % is refused: evidence is only ever added to', TG_OP, TG_TABLE_NAME;
      END $$;
      CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON evidence_leaves
        FOR EACH STATEMENT EXECUTE FUNCTION refuse_changing_evidence();
      CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON attachment_chunks
        FOR EACH STATEMENT EXECUTE FUNCTION refuse_changing_evidence()`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE attachment_chunks, evidence_cursor, evidence_head, evidence_leaves;
      DROP FUNCTION refuse_changing_evidence`);
  }
}

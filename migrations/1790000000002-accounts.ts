import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Accounts1790000000002 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE accounts (
        id uuid PRIMARY KEY,
        revision integer NOT NULL DEFAULT 0,
        username text NOT NULL,
        username_key text COLLATE "C" NOT NULL UNIQUE,
        name text NOT NULL,
        roles text[] NOT NULL,
        disabled boolean NOT NULL DEFAULT false,
        password_hash text,
        issuer text,
        subject text,
        created_at timestamptz NOT NULL DEFAULT now(),
        UNIQUE (issuer, subject),
        CHECK ((issuer IS NULL) = (subject IS NULL) AND (issuer IS NULL) <> (password_hash IS NULL))
      );
      CREATE TABLE account_changes (
        account_id uuid NOT NULL REFERENCES accounts,
        revision integer NOT NULL,
        at timestamptz NOT NULL DEFAULT clock_timestamp(),
        by_account_id uuid,
        action text NOT NULL,
        changed jsonb NOT NULL,
        PRIMARY KEY (account_id, revision)
      );
      CREATE TABLE api_keys (
        id uuid PRIMARY KEY,
        name text NOT NULL,
        secret_hash text NOT NULL UNIQUE,
        created_at timestamptz NOT NULL DEFAULT now(),
        created_by uuid,
        revoked_at timestamptz,
        revoked_by uuid
      );

      CREATE FUNCTION refuse_account_rewrite() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        RAISE EXCEPTION '% of % is refused: it is kept for good', TG_OP, TG_TABLE_NAME;
      END $$;
      CREATE TRIGGER kept_for_good BEFORE DELETE OR TRUNCATE ON accounts
        EXECUTE FUNCTION refuse_account_rewrite();
      CREATE TRIGGER kept_for_good BEFORE UPDATE OR DELETE OR TRUNCATE ON account_changes
        EXECUTE FUNCTION refuse_account_rewrite();
      CREATE TRIGGER kept_for_good BEFORE DELETE OR TRUNCATE ON api_keys
        EXECUTE FUNCTION refuse_account_rewrite();
      CREATE TRIGGER revoked_for_good BEFORE UPDATE ON api_keys
        FOR EACH ROW WHEN (OLD.revoked_at IS NOT NULL) EXECUTE FUNCTION refuse_account_rewrite();

      CREATE TABLE sessions (
        token_hash text PRIMARY KEY,
        account_id uuid NOT NULL REFERENCES accounts,
        expires_at timestamptz NOT NULL
      );
      CREATE INDEX ON sessions (account_id);
      CREATE INDEX ON sessions (expires_at);

      CREATE TABLE sign_in_attempts (
        bucket text PRIMARY KEY,
        username_hash text,
        attempts integer NOT NULL,
        expires_at timestamptz NOT NULL
      );
      CREATE INDEX ON sign_in_attempts (username_hash);
      CREATE INDEX ON sign_in_attempts (expires_at);

      CREATE TABLE sign_in_devices (
        account_id uuid NOT NULL REFERENCES accounts,
        device_hash text NOT NULL,
        expires_at timestamptz NOT NULL,
        PRIMARY KEY (account_id, device_hash)
      );
      CREATE INDEX ON sign_in_devices (expires_at);

      CREATE TABLE sign_in_codes (
        code_hash text PRIMARY KEY,
        browser_hash text NOT NULL,
        account_id uuid NOT NULL REFERENCES accounts,
        expires_at timestamptz NOT NULL
      );
    `);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Accounts are never deleted. Restore a backup instead.'));
  }
}

import type { MigrationInterface, QueryRunner } from 'typeorm';

const tables = [
  'notification_deliveries',
  'notifications',
  'watched_occurrences',
  'watched_vehicles',
  'watch_cursor',
];

export class Notifications1790000000030 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE watch_cursor (
        only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
        started_at timestamptz NOT NULL,
        silent_until numeric,
        position numeric,
        event_id uuid
      );

      CREATE TABLE watched_vehicles (
        number text PRIMARY KEY,
        register json,
        as_of timestamptz NOT NULL,
        lapses_at timestamptz
      );
      CREATE INDEX watched_vehicles_by_lapse ON watched_vehicles (lapses_at) WHERE lapses_at IS NOT NULL;

      CREATE TABLE watched_occurrences (
        id uuid PRIMARY KEY,
        vehicle text NOT NULL,
        binding json NOT NULL
      );
      CREATE INDEX watched_occurrences_by_vehicle ON watched_occurrences (vehicle);

      CREATE TABLE notifications (
        id uuid PRIMARY KEY,
        type text NOT NULL,
        body text NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now()
      );
      CREATE INDEX notifications_by_age ON notifications (created_at);

      CREATE TABLE notification_deliveries (
        serial bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        notification_id uuid NOT NULL REFERENCES notifications ON DELETE CASCADE,
        target text NOT NULL,
        lane text,
        attempts integer NOT NULL DEFAULT 0,
        next_attempt_at timestamptz NOT NULL DEFAULT now(),
        claimed_until timestamptz,
        reached text[] NOT NULL DEFAULT '{}',
        last_attempt_at timestamptz,
        last_error text,
        delivered_at timestamptz,
        UNIQUE (notification_id, target)
      );
      CREATE INDEX deliveries_waiting ON notification_deliveries (target, attempts, serial)
        WHERE delivered_at IS NULL;
      CREATE INDEX deliveries_by_lane ON notification_deliveries (target, lane, serial)
        WHERE delivered_at IS NULL;
      CREATE INDEX deliveries_done ON notification_deliveries (target, delivered_at)
        WHERE delivered_at IS NOT NULL;

      -- What was waiting when a backup was made has long been sent by the time that it is restored.
      ${tables.map((table) => `COMMENT ON TABLE ${table} IS 'not backed up'`).join(';')}`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP TABLE ${tables.join(', ')}`);
  }
}

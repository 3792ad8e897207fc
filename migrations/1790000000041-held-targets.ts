import type { MigrationInterface, QueryRunner } from 'typeorm';

export class HeldTargets1790000000041 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- What a target has asked for: a pause, or with a 410, no more.
      CREATE TABLE notification_targets (
        name text PRIMARY KEY,
        paused_until timestamptz,
        disabled_at timestamptz,
        enabled_at timestamptz
      );
      COMMENT ON TABLE notification_targets IS 'not backed up';
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE notification_targets');
  }
}

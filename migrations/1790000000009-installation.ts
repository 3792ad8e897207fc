import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Installation1790000000009 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE unfinished_restore (checksum text PRIMARY KEY);
      COMMENT ON TABLE unfinished_restore IS 'not backed up';

      CREATE TABLE events_elsewhere (store text PRIMARY KEY);
      COMMENT ON TABLE events_elsewhere IS 'not backed up';
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE unfinished_restore, events_elsewhere');
  }
}

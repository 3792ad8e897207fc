import type { MigrationInterface, QueryRunner } from 'typeorm';

export class UnfinishedRestore1797830000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('CREATE TABLE unfinished_restore (checksum text PRIMARY KEY)');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE unfinished_restore');
  }
}

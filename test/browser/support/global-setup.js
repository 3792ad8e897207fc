import startPostgres from '../../support/global-setup.mjs';

export default async function setUp() {
  await startPostgres();
  return globalThis.tearDown;
}

import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { findBinaries } from '../../apps/server/src/runtime/embedded/binaries.js';
import { scratchFolder } from '../support/command.js';

function packageWith(mode: number) {
  const native = path.join(scratchFolder(), 'native');
  for (const file of ['bin/postgres', 'share/postgres.bki']) {
    mkdirSync(path.dirname(path.join(native, file)), { recursive: true, mode: 0o700 });
    writeFileSync(path.join(native, file), '', { mode });
  }
  writeFileSync(path.join(native, '../package.json'), '{"version":"18.0.0"}');
  return native;
}

describe('the embedded PostgreSQL’s programs', () => {
  it('run from the package where they can', async () => {
    const native = packageWith(0o700);
    expect(await findBinaries(scratchFolder(), false, native)).toBe(native);
  });

  it('are otherwise copied, so that any user can read and run them', async () => {
    const copy = await findBinaries(scratchFolder(), false, packageWith(0o600));
    for (const entry of ['.', 'bin', 'bin/postgres', 'share', 'share/postgres.bki'])
      expect(statSync(path.join(copy, entry)).mode & 0o777).toBe(0o755);
  });
});

// npm run test:failure -- [ROUNDS] [SEED]
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { createRequire } from 'node:module';

const [rounds = '100', seed = randomBytes(4).toString('hex')] = process.argv.slice(2);
if (!/^[1-9]\d{0,2}$/.test(rounds)) {
  console.error('The number of rounds must be from 1 to 999.');
  process.exit(1);
}
console.error(`${rounds} rounds with the seed ${seed}`);
const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
const { status } = spawnSync(process.execPath, [jest, 'test/failure/failure.spec.ts'], {
  stdio: 'inherit',
  env: { ...process.env, FOOTPLATE_FAILURE_ROUNDS: rounds, FOOTPLATE_FAILURE_SEED: seed },
});
process.exit(status ?? 1);

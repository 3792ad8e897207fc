import { Follower } from './follower.js';

const never = 3_600_000;
const soon = () => Date.now() + 30_000;

test('it goes on at once while there is more, and then rests until it is hurried', async () => {
  let rounds = 0;
  const follower = new Follower(async () => (++rounds < 3 ? 'more' : 'at-end'), { pollMs: never });
  await follower.start();
  while (rounds < 3) await follower.nextRound();
  await expect(follower.nextRound(AbortSignal.timeout(50))).rejects.toThrow();
  expect(await follower.hurry(soon())).toBe(true);
  await follower.stop();
  expect(rounds).toBe(4);
});

test('it outlasts a fault, and tells of it once, and of its end', async () => {
  const faults = [new Error('away'), new Error('away')];
  const told = [];
  const round = async () => (faults.length > 0 ? Promise.reject(faults.pop()) : undefined);
  const follower = new Follower(round, {
    pollMs: never,
    afterTroubleMs: never,
    onTrouble: (trouble) => told.push(trouble?.message),
  });
  await follower.start();
  while (follower.trouble) await follower.hurry(soon());
  await follower.stop();
  expect(told).toEqual(['away', undefined]);
});

test('an append cuts its rest short', async () => {
  let hint;
  const store = { watch: (onAppend) => ((hint = onAppend), () => undefined) };
  const round = jest.fn(async () => undefined);
  const follower = new Follower(round, { pollMs: never, hints: { store, gatherMs: 1 } });
  await follower.start();
  hint();
  await follower.nextRound();
  await follower.stop();
  expect(round).toHaveBeenCalledTimes(2);
});

import { Refusal } from '#rulebook/refusal';
import { retryWhileBusy } from './retry-while-busy.js';

const problem = (status) => new Refusal(status, 'code', { hu: 'ok', en: 'cause' });

test('a read that is briefly unavailable is made again', async () => {
  const read = jest.fn().mockRejectedValueOnce(problem(503)).mockResolvedValue('page');
  await expect(retryWhileBusy(read, 0)).resolves.toBe('page');
});

test.each([
  [503, 10],
  [409, 1],
])('a lasting %s is given up after %s tries', async (status, tries) => {
  const read = jest.fn().mockRejectedValue(problem(status));
  await expect(retryWhileBusy(read, 0)).rejects.toMatchObject({ status });
  expect(read).toHaveBeenCalledTimes(tries);
});

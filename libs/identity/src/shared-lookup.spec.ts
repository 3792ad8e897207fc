import { SharedLookup } from './shared-lookup.js';

test('a look-up never takes the answer of a query that was sent before it, even one that fails', async () => {
  const queries: {
    keys: string[];
    answer: (found: Map<string, string>) => void;
    fail: (error: Error) => void;
  }[] = [];
  const lookup = new SharedLookup<string>(
    (keys) => new Promise((answer, fail) => queries.push({ keys, answer, fail })),
  );
  const settle = () => new Promise(setImmediate);

  const early = lookup.find('token');
  await settle();
  const late = [lookup.find('token'), lookup.find('other')];
  queries[0]!.fail(new Error('away'));
  await expect(early).rejects.toThrow('away');
  await settle();
  queries[1]!.answer(new Map([['other', 'driver']]));

  expect(await Promise.all(late)).toEqual([undefined, 'driver']);
  expect(queries.map(({ keys }) => keys)).toEqual([['token'], ['token', 'other']]);
});

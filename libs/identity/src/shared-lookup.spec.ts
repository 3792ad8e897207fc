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
  const sent = async (count: number) => {
    while (queries.length < count) await new Promise(setImmediate);
  };

  const early = lookup.find('token');
  await sent(1);
  const late = [lookup.find('token'), lookup.find('other')];
  queries[0]!.fail(new Error('away'));
  await expect(early).rejects.toThrow('away');
  await sent(2);
  queries[1]!.answer(new Map([['other', 'driver']]));

  expect(await Promise.all(late)).toEqual([undefined, 'driver']);
  expect(queries.map(({ keys }) => keys)).toEqual([['token'], ['token', 'other']]);
});

test('look-ups from separate callbacks of one turn share a query', async () => {
  const asked: string[][] = [];
  const lookup = new SharedLookup((keys) => {
    asked.push(keys);
    return Promise.resolve(new Map(keys.map((key) => [key, key.length])));
  });
  const inCallback = (key: string) => new Promise((resolve) => setImmediate(() => resolve(lookup.find(key))));

  expect(await Promise.all([inCallback('token'), inCallback('key')])).toEqual([5, 3]);
  expect(asked).toEqual([['token', 'key']]);
});

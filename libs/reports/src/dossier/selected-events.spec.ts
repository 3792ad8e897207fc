import { SelectedEvents } from './selected-events.js';

function selection(positions: bigint[], filters: object, upTo: bigint) {
  async function execute({ wanted: { after = '0', limit } }) {
    const rest = positions.filter((position) => position > BigInt(after));
    const items = rest.slice(0, limit).map((position) => ({ position }));
    return { items, next: rest.length > limit ? String(items.at(-1).position) : null };
  }
  const events = new SelectedEvents({ execute }, filters, upTo);
  return async () => {
    const read = [];
    for await (const page of events.pages()) read.push(...page.map(({ position }) => position));
    return read;
  };
}

test.each([0, 200, 201, 450])('a selection ends at position %s, however the log has grown', async (upTo) => {
  const log = Array.from({ length: 700 }, (_, index) => BigInt(index + 1));
  expect(await selection(log, {}, BigInt(upTo))()).toEqual(log.slice(0, upTo));
});

test('older events that a correction brings under the train meanwhile stay out', async () => {
  const ofTrain = [5n, 9n];
  const read = selection(ofTrain, { train: '8612' }, 10n);
  await read();
  ofTrain.unshift(2n);
  expect(await read()).toEqual([5n, 9n]);
});

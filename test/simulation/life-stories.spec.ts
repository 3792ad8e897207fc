import { expectSound, since } from './sound-story.js';
import { hour, type Story } from './story.js';

// What the random weeks found in an entry's life and in the register, as they shrank it.

const after = since('2026-06-08T06:00:00.000Z');
const [driver, vehicle, train] = ['Anna', 'loco-1', '862'];

const annaOn862: Story = [
  { id: 0, at: after(0, 0), type: 'start-shift', driver },
  { id: 1, at: after(0, 1), type: 'takeover', driver, vehicle, train },
];

test('an entry under the old number has its next station spent when the new number is left', async () => {
  const answer = await expectSound([
    ...annaOn862,
    { id: 2, at: after(0, 5), type: 'renumbering', vehicle: 'loco-2' },
    { id: 3, at: after(1, 0), type: 'start-shift', driver: 'Béla' },
    { id: 4, at: after(1, 1), type: 'takeover', driver: 'Béla', vehicle: 'loco-2', train },
    { id: 5, at: after(1, 30), type: 'entry', kind: 'train-brake', driver: 'Béla', vehicle: 'loco-2', train },
    { id: 6, at: after(2, 0), type: 'sign-off', driver: 'Béla' },
  ]);
  expect(answer({ driver })).toMatchObject({ to: 'nowhere', vehicles: ['loco-1', 'loco-2'] });
});

test('a takeover from before a renumbering moves the vehicle, though it arrives after it', async () => {
  const answer = await expectSound([
    ...annaOn862,
    { id: 2, at: after(0, 30), type: 'entry', kind: 'dark-signal', driver, train },
    { id: 3, at: after(1, 0), type: 'takeover', driver, vehicle, train: '864', late: 2 * hour },
    { id: 4, at: after(2, 0), type: 'renumbering', vehicle },
  ]);
  expect(answer({ train }).vehicles).toEqual([]);
  expect(answer({ train: '864' }).beforeMoving).toEqual(['2:obtain-authority']);
});

test('a run that the vehicle had left still knows it under its new number', async () => {
  const answer = await expectSound([
    ...annaOn862,
    { id: 2, at: after(0, 30), type: 'entry', kind: 'train-brake', driver, vehicle },
    { id: 3, at: after(1, 0), type: 'start-shift', driver: 'Béla' },
    { id: 4, at: after(1, 1), type: 'takeover', driver: 'Béla', vehicle },
    { id: 5, at: after(2, 0), type: 'renumbering', vehicle },
    { id: 6, at: after(2, 30), type: 'takeover', driver: 'Béla', vehicle, train },
    { id: 7, at: after(3, 0), type: 'start-shift', driver },
  ]);
  expect(answer({ driver: 'Béla' }).beforeMoving).toContain('2:brake-test-t');
});

test('reassessing an alarm asks for no new findings because they named its vehicle', async () => {
  const answer = await expectSound([
    { id: 0, at: after(0, 0), type: 'entry', kind: 'red-alarm', train },
    { id: 1, at: after(0, 30), type: 'findings', of: 0, fitToRun: true, vehicle },
    { id: 2, at: after(0, 40), type: 'reassessment', of: 0, desk: 'dispatcher' },
    { id: 3, at: after(0, 50), type: 'tick', of: 0, duty: 'ready-report' },
  ]);
  expect(answer({ train }).causes).toEqual([]);
});

test('findings name a renumbered vehicle by its new number', async () => {
  const answer = await expectSound([
    { id: 0, at: after(0, 0), type: 'entry', kind: 'orange-alarm', vehicle, train },
    { id: 1, at: after(0, 5), type: 'renumbering', vehicle },
    { id: 2, at: after(0, 30), type: 'findings', of: 0, fitToRun: false, vehicle },
  ]);
  expect(answer({ vehicle }).causes).toMatchObject([{ to: 'nowhere', endsBy: ['release'] }]);
});

test('a driver who removes an entry’s train does not take its vehicle out of that train', async () => {
  const answer = await expectSound([
    { id: 0, at: after(0, 0), type: 'start-shift', driver },
    { id: 1, at: after(0, 30), type: 'entry', kind: 'flat', driver, vehicle, train },
    { id: 2, at: after(1, 0), type: 'correction', of: 1, driver, train: null },
  ]);
  expect(answer({ train }).speed).toBe(20);
});

import { expectSound, since } from './sound-story.js';
import type { Story } from './story.js';

// What the random weeks found, as they shrank it.

const after = since('2026-06-08T06:00:00.000Z');

const annaOn862: Story = [
  { id: 0, at: after(0, 0), type: 'start-shift', driver: 'Anna' },
  {
    id: 1,
    at: after(0, 1),
    type: 'takeover',
    driver: 'Anna',
    vehicle: 'loco-1',
    train: '862',
    with: ['trailer-1'],
  },
];

test('nothing lapses at a relief on a run that is under way, where the cab asks nothing', async () => {
  const answer = await expectSound([
    ...annaOn862,
    { id: 2, at: after(0, 30), type: 'entry', kind: 'dark-signal', driver: 'Anna', train: '862' },
    {
      id: 3,
      at: after(23, 0),
      type: 'takeover',
      driver: 'Anna',
      vehicle: 'loco-1',
      train: '864',
      newRun: false,
    },
    { id: 4, at: after(25, 0), type: 'handback', driver: 'Anna', vehicle: 'loco-1', outcome: 'relieved' },
    { id: 5, at: after(25, 1), type: 'start-shift', driver: 'Béla' },
    { id: 6, at: after(25, 2), type: 'takeover', driver: 'Béla', vehicle: 'loco-1', train: '864' },
  ]);
  expect(answer({ driver: 'Béla' })).toMatchObject({ verdict: 'stop', beforeMoving: ['2:obtain-authority'] });
});

test('findings that come after the run has ended bind whoever takes the train on', async () => {
  const answer = await expectSound([
    ...annaOn862,
    { id: 2, at: after(0, 30), type: 'entry', kind: 'red-alarm', train: '862' },
    { id: 3, at: after(1, 0), type: 'handback', driver: 'Anna', vehicle: 'loco-1', outcome: 'arrived' },
    { id: 4, at: after(2, 0), type: 'findings', of: 2, fitToRun: true, speed: 60 },
    { id: 5, at: after(2, 5), type: 'tick', of: 2, duty: 'ready-report' },
    { id: 6, at: after(3, 0), type: 'start-shift', driver: 'Béla' },
    { id: 7, at: after(3, 1), type: 'takeover', driver: 'Béla', vehicle: 'loco-1', train: '862' },
  ]);
  expect(answer({ driver: 'Béla' })).toMatchObject({ verdict: 'limited', speed: 60 });
});

test('the next station is spent when the last driver leaves for another train with no hand-back', async () => {
  const answer = await expectSound([
    ...annaOn862,
    { id: 2, at: after(0, 30), type: 'entry', kind: 'plough', driver: 'Anna', vehicle: 'trailer-1' },
    { id: 3, at: after(1, 0), type: 'takeover', driver: 'Anna', vehicle: 'loco-2', train: '900' },
    { id: 4, at: after(2, 0), type: 'start-shift', driver: 'Béla' },
    { id: 5, at: after(2, 1), type: 'takeover', driver: 'Béla', vehicle: 'loco-1', train: '862' },
  ]);
  expect(answer({ driver: 'Béla' })).toMatchObject({ verdict: 'stop', to: 'nowhere' });
});

test('so it is for an entry about a vehicle that nobody has named with the train', async () => {
  const answer = await expectSound([
    ...annaOn862,
    { id: 2, at: after(0, 30), type: 'entry', kind: 'train-brake', driver: 'Anna', vehicle: 'loco-2' },
    { id: 3, at: after(1, 0), type: 'handback', driver: 'Anna', vehicle: 'loco-1', outcome: 'relieved' },
  ]);
  expect(answer({ train: '862' }).beforeMoving).toContain('2:brake-test-t');
});

test('a vehicle that was named with a train is inferred while it is held under another number', async () => {
  const answer = await expectSound([
    ...annaOn862,
    { id: 2, at: after(1, 0), type: 'entry', kind: 'flat', driver: 'Anna', vehicle: 'loco-1', train: '864' },
    { id: 3, at: after(8, 0), type: 'start-shift', driver: 'Béla' },
    { id: 4, at: after(8, 1), type: 'takeover', driver: 'Béla', vehicle: 'trailer-2', train: '864' },
  ]);
  expect(answer({ driver: 'Béla' }).speed).toBe(20);
});

test('a train that went on without a driver leaves their answer when it arrives, and not at the next entry', async () => {
  const answer = await expectSound([
    ...annaOn862,
    { id: 2, at: after(1, 0), type: 'start-shift', driver: 'Béla' },
    { id: 3, at: after(1, 1), type: 'takeover', driver: 'Béla', vehicle: 'loco-2', train: '862', with: [] },
    { id: 4, at: after(1, 30), type: 'entry', kind: 'flat', driver: 'Béla', vehicle: 'loco-2' },
    { id: 5, at: after(2, 0), type: 'handback', driver: 'Béla', vehicle: 'loco-2', outcome: 'arrived' },
    { id: 6, at: after(3, 0), type: 'entry', kind: 'orange-alarm', train: '862' },
  ]);
  expect(answer({ driver: 'Anna' }).vehicles).not.toContain('loco-2');
});

test('a test settles its vehicle’s duty, though the number that it arose under runs again', async () => {
  const answer = await expectSound([
    ...annaOn862,
    { id: 2, at: after(0, 30), type: 'entry', kind: 'poor-braking', driver: 'Anna', vehicle: 'loco-1' },
    { id: 3, at: after(1, 0), type: 'handback', driver: 'Anna', vehicle: 'loco-1', outcome: 'arrived' },
    { id: 4, at: after(2, 0), type: 'takeover', driver: 'Anna', vehicle: 'loco-1', train: '900' },
    { id: 5, at: after(3, 0), type: 'start-shift', driver: 'Béla' },
    { id: 6, at: after(3, 1), type: 'takeover', driver: 'Béla', vehicle: 'loco-2', train: '862' },
    { id: 7, at: after(4, 0), type: 'entry', kind: 'passed-t', driver: 'Anna', vehicle: 'loco-1' },
  ]);
  expect(answer({ driver: 'Anna' }).verdict).toBe('clear');
});

test('a test of a locomotive that has left does not free its train, which has been renumbered', async () => {
  const answer = await expectSound([
    ...annaOn862,
    { id: 2, at: after(0, 30), type: 'entry', kind: 'failed-v', driver: 'Anna', vehicle: 'trailer-1' },
    { id: 3, at: after(1, 0), type: 'takeover', driver: 'Anna', vehicle: 'trailer-1', train: '864' },
    { id: 4, at: after(2, 0), type: 'start-shift', driver: 'Béla' },
    { id: 5, at: after(2, 1), type: 'takeover', driver: 'Béla', vehicle: 'loco-1', train: '900', with: [] },
    { id: 6, at: after(3, 0), type: 'entry', kind: 'passed-t', driver: 'Béla', vehicle: 'loco-1' },
  ]);
  expect(answer({ train: '864' }).beforeMoving).toEqual(['2:brake-test-t']);
});

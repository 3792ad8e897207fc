import { expectSound, since } from './sound-story.js';

// Rare tangles of forgotten holdings and inferred consists, as the long run shrank them.

test('an entry that names another number stays with every vehicle of its recorder’s train', async () => {
  const after = since('2025-12-29T09:53:00.000Z');
  await expectSound([
    { id: 0, at: after(0, 0), type: 'start-shift', driver: 'Dóra' },
    { id: 9, at: after(20, 47), type: 'takeover', driver: 'Dóra', vehicle: 'loco-5', train: '10904' },
    { id: 10, at: after(21, 8), type: 'start-shift', driver: 'Csaba' },
    { id: 11, at: after(21, 11), type: 'takeover', driver: 'Csaba', vehicle: 'loco-3', train: '10904' },
    {
      id: 17,
      at: after(25, 21),
      type: 'entry',
      kind: 'poor-braking',
      vehicle: 'loco-3',
      driver: 'Csaba',
      train: '10904-1 IC',
    },
    { id: 18, at: after(26, 2), type: 'start-shift', driver: 'Béla' },
    { id: 19, at: after(26, 3), type: 'takeover', driver: 'Béla', vehicle: 'loco-3', train: 'IC-10904-1' },
    { id: 26, at: after(159, 12), type: 'takeover', driver: 'Dóra', vehicle: 'loco-5', train: '10906 sz.' },
  ]);
});

test('a vehicle that is in two trains has its reach only in its recorder’s', async () => {
  const after = since('2025-10-23T04:22:00.000Z');
  await expectSound([
    { id: 0, at: after(0, 0), type: 'start-shift', driver: 'Béla' },
    { id: 21, at: after(48, 22), type: 'start-shift', driver: 'Csaba' },
    { id: 25, at: after(54, 12), type: 'takeover', driver: 'Béla', vehicle: 'loco-5', train: 'Sz. 26564-1' },
    { id: 26, at: after(69, 25), type: 'start-shift', driver: 'Anna' },
    { id: 30, at: after(69, 54), type: 'takeover', driver: 'Csaba', vehicle: 'loco-2', train: 'Sz. 26564-1' },
    { id: 37, at: after(121, 18), type: 'takeover', driver: 'Béla', vehicle: 'trailer-1', train: '26564-1.' },
    { id: 38, at: after(122, 1), type: 'sign-off', driver: 'Béla' },
    { id: 39, at: after(152, 27), type: 'start-shift', driver: 'Dóra' },
    { id: 42, at: after(153, 13), type: 'takeover', driver: 'Anna', vehicle: 'loco-5', train: '26566' },
    { id: 47, at: after(155, 4), type: 'takeover', driver: 'Dóra', vehicle: 'trailer-2', train: '026564-1' },
    { id: 48, at: after(155, 47), type: 'entry', kind: 'spring', vehicle: 'trailer-1', driver: 'Anna' },
  ]);
});

test('an inference takes no run from a driver who holds the vehicle', async () => {
  const after = since('2025-12-29T15:05:00.000Z');
  await expectSound([
    { id: 2, at: after(0, 0), type: 'start-shift', driver: 'Csaba' },
    { id: 3, at: after(0, 2), type: 'takeover', driver: 'Csaba', vehicle: 'loco-2', train: '27296-1 IC' },
    { id: 4, at: after(0, 11), type: 'start-shift', driver: 'Béla' },
    { id: 9, at: after(1, 40), type: 'entry', kind: 'calling-on', driver: 'Béla', train: '27297' },
    {
      id: 11,
      at: after(3, 34),
      type: 'entry',
      kind: 'speedometer',
      driver: 'Csaba',
      vehicle: 'loco-2',
      train: 'IC-27297',
    },
    { id: 14, at: after(4, 18), type: 'takeover', driver: 'Béla', vehicle: 'loco-5', train: '027296-1' },
  ]);
});

test('a second entry on a vehicle that nobody works has no run to the next station either', async () => {
  const after = since('2026-01-04T04:34:00.000Z');
  await expectSound([
    { id: 30, at: after(0, 0), type: 'start-shift', driver: 'Csaba' },
    { id: 39, at: after(4, 45), type: 'entry', kind: 'damaged-wire', vehicle: 'loco-5', driver: 'Csaba' },
    { id: 41, at: after(5, 54), type: 'entry', kind: 'train-brake', vehicle: 'loco-5', driver: 'Csaba' },
    { id: 42, at: after(7, 48), type: 'start-shift', driver: 'Béla' },
    { id: 43, at: after(7, 50), type: 'takeover', driver: 'Béla', vehicle: 'loco-5' },
  ]);
});

test('a vehicle that is only inferred in a train keeps what it carried when that run ends', async () => {
  const after = since('2025-10-23T14:01:00.000Z');
  await expectSound([
    { id: 0, at: after(0, 0), type: 'start-shift', driver: 'Anna' },
    { id: 1, at: after(0, 3), type: 'takeover', driver: 'Anna', vehicle: 'loco-4', train: 'IC-3084-1' },
    { id: 3, at: after(0, 45), type: 'takeover', driver: 'Anna', vehicle: 'loco-1', train: '3084-1.' },
    { id: 13, at: after(59, 15), type: 'takeover', driver: 'Anna', vehicle: 'trailer-2', train: '3085' },
    { id: 14, at: after(85, 0), type: 'start-shift', driver: 'Dóra' },
    { id: 15, at: after(85, 4), type: 'takeover', driver: 'Dóra', vehicle: 'trailer-2', train: 'Sz. 3085' },
    { id: 18, at: after(152, 24), type: 'start-shift', driver: 'Béla' },
    { id: 20, at: after(153, 16), type: 'takeover', driver: 'Béla', vehicle: 'loco-4', train: '3085.' },
    { id: 31, at: after(158, 14), type: 'entry', kind: 'calling-on', driver: 'Anna' },
    { id: 34, at: after(201, 2), type: 'takeover', driver: 'Béla', vehicle: 'loco-4' },
    { id: 36, at: after(202, 16), type: 'sign-off', driver: 'Béla' },
    { id: 38, at: after(203, 37), type: 'takeover', driver: 'Anna', vehicle: 'loco-5', train: '3085 IC' },
    { id: 39, at: after(204, 32), type: 'run-end', train: 'Sz. 3085' },
    { id: 41, at: after(218, 13), type: 'takeover', driver: 'Anna', vehicle: 'loco-1', train: '3084-1 IC' },
  ]);
});

test('a vehicle that still stands under a number takes that run’s limits to the next', async () => {
  const after = since('2025-12-29T15:50:00.000Z');
  await expectSound([
    { id: 7, at: after(0, 0), type: 'start-shift', driver: 'Dóra' },
    { id: 10, at: after(0, 39), type: 'takeover', driver: 'Dóra', vehicle: 'loco-1', train: '3360-1' },
    { id: 16, at: after(26, 25), type: 'start-shift', driver: 'Dóra' },
    { id: 44, at: after(39, 14), type: 'entry', kind: 'orange-alarm', train: '3360-1' },
    { id: 46, at: after(40, 27), type: 'findings', of: 44, fitToRun: true, speed: 60 },
    { id: 49, at: after(41, 39), type: 'takeover', driver: 'Dóra', vehicle: 'loco-1', train: 'IC 3362' },
  ]);
});

test('a later entry on a number does not drop a vehicle that somebody holds', async () => {
  const after = since('2025-10-23T07:26:00.000Z');
  await expectSound([
    { id: 0, at: after(0, 0), type: 'start-shift', driver: 'Dóra' },
    { id: 6, at: after(1, 37), type: 'start-shift', driver: 'Anna' },
    { id: 7, at: after(1, 38), type: 'takeover', driver: 'Anna', vehicle: 'trailer-1', train: '5126.' },
    {
      id: 14,
      at: after(27, 53),
      type: 'entry',
      kind: 'damaged-wire',
      vehicle: 'trailer-1',
      driver: 'Dóra',
      train: 'IC-5125',
    },
    {
      id: 21,
      at: after(35, 42),
      type: 'entry',
      kind: 'spring',
      driver: 'Dóra',
      vehicle: 'loco-1',
      train: '5125 sz.',
    },
  ]);
});

test('an alarm reaches a vehicle that is inferred in two trains', async () => {
  const after = since('2025-10-24T13:03:00.000Z');
  await expectSound([
    { id: 4, at: after(0, 0), type: 'start-shift', driver: 'Csaba' },
    { id: 18, at: after(33, 29), type: 'start-shift', driver: 'Anna' },
    { id: 19, at: after(33, 30), type: 'takeover', driver: 'Anna', vehicle: 'loco-2', train: '5546' },
    { id: 28, at: after(62, 25), type: 'takeover', driver: 'Csaba', vehicle: 'loco-4', train: '5545' },
    { id: 31, at: after(124, 48), type: 'start-shift', driver: 'Dóra' },
    { id: 32, at: after(124, 49), type: 'takeover', driver: 'Dóra', vehicle: 'loco-5', train: 'Sz. 5545' },
    { id: 35, at: after(125, 30), type: 'takeover', driver: 'Dóra', vehicle: 'loco-1', train: '5545 IC' },
    { id: 37, at: after(126, 52), type: 'takeover', driver: 'Dóra', vehicle: 'loco-1', train: '5546 sz.' },
    { id: 41, at: after(130, 33), type: 'start-shift', driver: 'Béla' },
    { id: 42, at: after(130, 35), type: 'takeover', driver: 'Béla', vehicle: 'loco-1', train: 'IC-5546' },
    { id: 43, at: after(130, 46), type: 'takeover', driver: 'Dóra', vehicle: 'loco-2' },
    { id: 49, at: after(135, 1), type: 'takeover', driver: 'Anna', vehicle: 'loco-1', train: '5544-1.' },
    { id: 51, at: after(135, 56), type: 'entry', kind: 'red-alarm', train: '5544-1.' },
  ]);
});

test('a vehicle that was only held on a run gets its partners when an entry names it', async () => {
  const after = since('2026-06-08T06:25:00.000Z');
  await expectSound([
    { id: 0, at: after(0, 0), type: 'start-shift', driver: 'Csaba' },
    { id: 1, at: after(0, 4), type: 'takeover', driver: 'Csaba', vehicle: 'loco-2', train: '28352-1 sz.' },
    { id: 5, at: after(47, 58), type: 'start-shift', driver: 'Dóra' },
    { id: 6, at: after(48, 1), type: 'takeover', driver: 'Dóra', vehicle: 'trailer-2', train: '028352-1' },
    { id: 10, at: after(50, 5), type: 'start-shift', driver: 'Anna' },
    {
      id: 21,
      at: after(54, 46),
      type: 'entry',
      kind: 'poor-braking',
      vehicle: 'trailer-1',
      driver: 'Anna',
      train: '28353',
    },
    { id: 27, at: after(56, 49), type: 'takeover', driver: 'Dóra', vehicle: 'loco-2', train: '28353' },
    {
      id: 31,
      at: after(59, 51),
      type: 'entry',
      kind: 'poor-braking',
      vehicle: 'trailer-2',
      driver: 'Anna',
      train: '28353.',
    },
    { id: 32, at: after(60, 16), type: 'run-end', train: 'Sz. 28353' },
    {
      id: 43,
      at: after(108, 56),
      type: 'takeover',
      driver: 'Anna',
      vehicle: 'trailer-2',
      train: 'Sz. 28354',
    },
  ]);
});

test('an entry on a held run that has stood for six hours does not hide that from the next takeover', async () => {
  const after = since('2025-10-23T00:45:00.000Z');
  await expectSound([
    { id: 2, at: after(0, 0), type: 'start-shift', driver: 'Dóra' },
    { id: 3, at: after(0, 3), type: 'takeover', driver: 'Dóra', vehicle: 'loco-1', train: '516' },
    {
      id: 8,
      at: after(2, 14),
      type: 'entry',
      kind: 'train-brake',
      vehicle: 'loco-1',
      driver: 'Dóra',
      train: '516',
    },
    {
      id: 20,
      at: after(8, 17),
      type: 'entry',
      kind: 'speedometer',
      vehicle: 'loco-1',
      driver: 'Dóra',
      train: '516',
    },
    { id: 21, at: after(8, 40), type: 'takeover', driver: 'Dóra', vehicle: 'loco-3', train: '516' },
  ]);
});

test('a speed that findings set stays with the vehicle that was in the train then', async () => {
  const after = since('2026-01-05T00:00:00.000Z');
  await expectSound([
    { id: 19, at: after(0, 0), type: 'entry', kind: 'orange-alarm', train: '4088-1' },
    { id: 30, at: after(25, 53), type: 'start-shift', driver: 'Anna' },
    { id: 37, at: after(28, 54), type: 'takeover', driver: 'Anna', vehicle: 'loco-1', train: '4088' },
    {
      id: 40,
      at: after(30, 14),
      type: 'entry',
      kind: 'damper',
      driver: 'Anna',
      vehicle: 'loco-1',
      train: '4088-1',
    },
    { id: 43, at: after(31, 46), type: 'findings', of: 19, fitToRun: true, speed: 40 },
    { id: 45, at: after(32, 41), type: 'tick', of: 19, duty: 'ready-report' },
    { id: 56, at: after(101, 6), type: 'takeover', driver: 'Anna', vehicle: 'loco-1', train: '4089' },
  ]);
});

test('findings that name a vehicle which has been renumbered since bring back no settled duty', async () => {
  const after = since('2026-01-05T00:00:00.000Z');
  await expectSound([
    { id: 31, at: after(0, 0), type: 'start-shift', driver: 'Dóra' },
    { id: 32, at: after(0, 3), type: 'takeover', driver: 'Dóra', vehicle: 'loco-3', train: '3636' },
    { id: 33, at: after(0, 50), type: 'entry', kind: 'hauled-dead', vehicle: 'loco-3', driver: 'Dóra' },
    { id: 34, at: after(1, 44), type: 'entry', kind: 'red-alarm', train: '3636' },
    { id: 36, at: after(15, 37), type: 'start-shift', driver: 'Béla' },
    {
      id: 40,
      at: after(16, 18),
      type: 'entry',
      kind: 'enough-braking',
      driver: 'Béla',
      vehicle: 'trailer-1',
      train: '3636',
    },
    {
      id: 45,
      at: after(19, 1),
      type: 'takeover',
      driver: 'Béla',
      vehicle: 'loco-2',
      train: '3636-1',
      with: ['trailer-2', 'trailer-1', 'loco-5', 'loco-3'],
    },
    {
      id: 46,
      at: after(19, 40),
      type: 'entry',
      kind: 'passed-t',
      driver: 'Béla',
      vehicle: 'loco-2',
      train: '3636-1',
    },
    { id: 52, at: after(20, 56), type: 'renumbering', vehicle: 'loco-3' },
    { id: 58, at: after(109, 9), type: 'findings', of: 34, fitToRun: false, vehicle: 'loco-3' },
  ]);
});

test('a renumbered vehicle still carries what arose with it, on a run that it has left', async () => {
  const after = since('2025-12-29T15:56:00.000Z');
  await expectSound([
    { id: 2, at: after(0, 0), type: 'start-shift', driver: 'Dóra' },
    { id: 4, at: after(1, 18), type: 'start-shift', driver: 'Béla' },
    { id: 5, at: after(1, 19), type: 'takeover', driver: 'Béla', vehicle: 'loco-2', train: '9272.' },
    { id: 6, at: after(2, 2), type: 'takeover', driver: 'Dóra', vehicle: 'trailer-2', train: '9272' },
    { id: 7, at: after(2, 6), type: 'entry', kind: 'cancelled-signal', driver: 'Dóra', train: '9272' },
    { id: 26, at: after(25, 12), type: 'takeover', driver: 'Dóra', vehicle: 'trailer-2', train: 'Sz. 9273' },
    { id: 33, at: after(70, 17), type: 'renumbering', vehicle: 'loco-2' },
    { id: 40, at: after(106, 5), type: 'start-shift', driver: 'Dóra' },
    { id: 52, at: after(123, 36), type: 'run-end', train: '9272' },
    { id: 53, at: after(138, 56), type: 'start-shift', driver: 'Anna' },
    { id: 54, at: after(138, 59), type: 'takeover', driver: 'Anna', vehicle: 'loco-2', train: '9273 sz.' },
  ]);
});

import { expectSound, since } from './sound-story.js';

// What the random weeks found in tests and calculations, as they shrank it.

test('a calculation does not settle the duty of a vehicle that is only inferred', async () => {
  const after = since('2025-12-29T06:03:00.000Z');
  await expectSound([
    { id: 0, at: after(0, 0), type: 'start-shift', driver: 'Dóra' },
    { id: 2, at: after(0, 36), type: 'start-shift', driver: 'Béla' },
    { id: 4, at: after(1, 6), type: 'start-shift', driver: 'Csaba' },
    { id: 8, at: after(2, 57), type: 'start-shift', driver: 'Anna' },
    { id: 9, at: after(3, 0), type: 'takeover', driver: 'Anna', vehicle: 'loco-1', train: '08065' },
    { id: 18, at: after(6, 14), type: 'takeover', driver: 'Dóra', vehicle: 'trailer-1', train: 'IC-8066' },
    {
      id: 23,
      at: after(9, 12),
      type: 'entry',
      kind: 'dynamic-brake',
      vehicle: 'loco-3',
      driver: 'Csaba',
      train: '8065',
    },
    {
      id: 29,
      at: after(103, 0),
      type: 'takeover',
      driver: 'Béla',
      vehicle: 'trailer-1',
      train: 'IC-8066',
      with: ['loco-1'],
      newRun: true,
    },
    { id: 33, at: after(104, 7), type: 'takeover', driver: 'Csaba', vehicle: 'trailer-1', train: '08064-1' },
    {
      id: 34,
      at: after(104, 23),
      type: 'entry',
      kind: 'enough-braking',
      driver: 'Csaba',
      vehicle: 'trailer-1',
      train: '8064-1',
    },
  ]);
});

test('a test does not settle a copied duty whose vehicle is elsewhere', async () => {
  const after = since('2026-03-28T10:40:00.000Z');
  await expectSound([
    { id: 10, at: after(0, 0), type: 'start-shift', driver: 'Dóra' },
    { id: 11, at: after(0, 1), type: 'takeover', driver: 'Dóra', vehicle: 'loco-2', train: '23556 IC' },
    {
      id: 21,
      at: after(3, 42),
      type: 'entry',
      kind: 'released-by-hand',
      vehicle: 'loco-5',
      driver: 'Dóra',
      train: '23556.',
    },
    { id: 23, at: after(4, 23), type: 'takeover', driver: 'Dóra', vehicle: 'loco-5', train: '23558 sz.' },
    { id: 29, at: after(7, 20), type: 'start-shift', driver: 'Anna' },
    {
      id: 30,
      at: after(7, 21),
      type: 'takeover',
      driver: 'Anna',
      vehicle: 'loco-3',
      train: '23558',
      with: [],
    },
    { id: 32, at: after(65, 7), type: 'start-shift', driver: 'Csaba' },
    { id: 33, at: after(65, 11), type: 'takeover', driver: 'Csaba', vehicle: 'loco-2', train: '23557 sz.' },
    {
      id: 35,
      at: after(66, 1),
      type: 'entry',
      kind: 'passed-t',
      driver: 'Csaba',
      vehicle: 'loco-2',
      train: '023557',
    },
  ]);
});

test('a light engine’s test settles what arose on it, though an alarm named it with a train', async () => {
  const after = since('2025-12-31T20:39:00.000Z');
  await expectSound([
    { id: 44, at: after(0, 0), type: 'start-shift', driver: 'Csaba' },
    { id: 45, at: after(0, 4), type: 'takeover', driver: 'Csaba', vehicle: 'loco-5' },
    { id: 47, at: after(1, 13), type: 'entry', kind: 'red-alarm', train: 'IC 2256', vehicle: 'loco-5' },
    { id: 51, at: after(2, 53), type: 'entry', kind: 'poor-braking', vehicle: 'loco-5', driver: 'Csaba' },
    { id: 52, at: after(3, 1), type: 'entry', kind: 'passed-t', driver: 'Csaba', vehicle: 'loco-5' },
  ]);
});

test('an entry under a mistyped number keeps its recorder’s own run from standing idle', async () => {
  const after = since('2025-10-23T22:48:00.000Z');
  await expectSound([
    { id: 0, at: after(0, 0), type: 'start-shift', driver: 'Csaba' },
    { id: 1, at: after(0, 1), type: 'takeover', driver: 'Csaba', vehicle: 'trailer-1', train: 'Sz. 19860' },
    {
      id: 2,
      at: after(0, 42),
      type: 'entry',
      kind: 'k-due',
      vehicle: 'trailer-1',
      driver: 'Csaba',
      train: 'IC-19860',
    },
    { id: 8, at: after(2, 49), type: 'start-shift', driver: 'Anna' },
    {
      id: 18,
      at: after(40, 50),
      type: 'takeover',
      driver: 'Anna',
      vehicle: 'loco-5',
      train: '19860',
      with: [],
    },
    { id: 20, at: after(42, 23), type: 'entry', kind: 'failed-t', vehicle: 'loco-5', driver: 'Anna' },
    {
      id: 33,
      at: after(48, 5),
      type: 'entry',
      kind: 'passed-t',
      driver: 'Anna',
      vehicle: 'loco-5',
      train: '19860-1',
    },
    { id: 34, at: after(48, 56), type: 'takeover', driver: 'Anna', vehicle: 'loco-5', train: '19860 sz.' },
  ]);
});

test('a calculation that names no train keeps no reach alive', async () => {
  const after = since('2026-03-26T13:57:00.000Z');
  await expectSound([
    { id: 0, at: after(0, 0), type: 'start-shift', driver: 'Dóra' },
    {
      id: 9,
      at: after(1, 52),
      type: 'entry',
      kind: 'last-wagon-brake',
      vehicle: 'trailer-2',
      driver: 'Dóra',
      train: '04420',
    },
    { id: 22, at: after(7, 50), type: 'entry', kind: 'enough-braking', driver: 'Dóra', vehicle: 'trailer-2' },
    { id: 25, at: after(8, 19), type: 'takeover', driver: 'Dóra', vehicle: 'loco-2', train: 'Sz. 4420' },
  ]);
});

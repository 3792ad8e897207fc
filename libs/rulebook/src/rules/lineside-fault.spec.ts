import { assessed, expectRow, reported } from '../../../../test/rulebook/entries.js';

const flood = (aboveRailhead, reachesElectrics) => ({
  type: 'flooded-track',
  aboveRailhead,
  reachesElectrics,
});

test.each([
  [{ type: 'cab-signal-lost' }, 'E.1 IV/A 5.9.5', {}, ''],
  [{ type: 'etcs-trackside', fault: 'balise' }, 'ETCS 6.1', {}, 'notify-signalling-dispatcher'],
  [{ type: 'etcs-trackside', fault: 'rbc' }, 'ETCS 6.1', {}, 'notify-signalling-dispatcher'],
  [{ type: 'etcs-trackside', fault: 'rbc-handover' }, 'ETCS 6.1', {}, 'notify-signalling-dispatcher'],
  [{ type: 'etcs-trackside', fault: 'gsm-r' }, 'ETCS 6.1', {}, 'notify-signalling-dispatcher'],
  [flood(false, false), 'E.1 I 4.5', {}, ''],
  [flood(true, false), 'E.1 I 4.5', { maxSpeedKmh: 5 }, 'obtain-authority spot-passed'],
  [flood(true, true), 'E.1 I 4.5', { maxSpeedKmh: 5, trainTo: 'nowhere' }, 'obtain-authority spot-passed'],
  [flood(false, true), 'E.1 I 4.5', { trainTo: 'nowhere' }, 'obtain-authority'],
  [{ type: 'snowdrift' }, 'E.1 I 4.5', {}, ''],
])('%j under %s limits the train to %j', (facts, clause, train, owes) => {
  expectRow(assessed('lineside-fault', facts), { clause, train, owes: `${reported} ${owes}` });
  expectRow(assessed('lineside-fault', facts, { byDriver: false }), { clause, train, owes });
});

test.each([
  [false, false],
  [true, true],
  ['unknown', true],
])('a lost cab signal, persistsInNextBlock %s, goes by F.2: %s', (persistsInNextBlock, perF2) => {
  expect(
    assessed('lineside-fault', { type: 'cab-signal-lost', persistsInNextBlock }).says.includes('F.2'),
  ).toBe(perF2);
});

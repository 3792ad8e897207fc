import { assessed, expectRow, reported } from '../../../../test/rulebook/entries.js';

const [stands, perF2, crawls] = [{ trainTo: 'nowhere' }, { speedSetElsewhere: true }, { maxSpeedKmh: 15 }];
const [track, signalling] = ['notify-track-dispatcher', 'notify-signalling-dispatcher'];
const cancelled = (marked, notified) => ({ type: 'signal-cancelled', signal: 'B', marked, notified });
const etcs = (event) => ({ type: 'etcs-event', event });
const trackside = (fault, more = {}) => ({ type: 'etcs-trackside', fault, ...more });

test.each([
  [{ type: 'track-defect', defect: 'broken-rail' }, 'E.1 I 4.5', stands, `${track} obtain-authority`],
  [{ type: 'track-defect', defect: 'buckle', alreadyPast: true }, 'E.1 I 4.5', {}, track],
  [{ type: 'obstacle' }, 'E.1 I 4.5', stands, `${track} obtain-authority`],
  [{ type: 'obstacle', alreadyPast: true }, 'E.1 I 4.5', {}, track],
  [{ type: 'block-failure', writtenOrderHeld: true }, 'F.1 8.2; ETCS 4.2.1', perF2, 'spot-passed'],
  [
    { type: 'block-failure', writtenOrderHeld: false },
    'F.1 8.2',
    { ...stands, ...perF2 },
    'obtain-authority spot-passed',
  ],
  [{ type: 'crossing-failure' }, 'F.1 6.2.1.1', perF2, 'spot-passed'],
  [{ type: 'crossing-failure', alreadyPast: true }, 'E.1 I 4.5', {}, ''],
  [cancelled(true, true), 'F.1 8.4.1', {}, ''],
  [cancelled(true, false), 'F.1 8.4.3', stands, 'obtain-authority'],
  [cancelled(false, true), 'F.1 8.4.3', stands, 'obtain-authority'],
  [etcs('no-full-supervision'), 'ETCS 4.3', {}, ''],
  [etcs('crossing-signal'), 'ETCS 4.5', crawls, 'spot-passed'],
  [etcs('crossing-signal-at-stop'), 'ETCS 4.5', { ...stands, ...crawls }, 'obtain-authority spot-passed'],
  [etcs('emergency-stop'), 'ETCS 4.6', stands, 'obtain-authority'],
  [etcs('block-signal-at-authority-end'), 'ETCS 2.1.4', crawls, 'spot-passed'],
  [etcs('authority-beyond-block-signal'), 'ETCS 2.1.4', stands, 'obtain-authority'],
  [trackside('rbc', { braked: false }), 'ETCS 6.1', {}, signalling],
  [trackside('rbc', { braked: true }), 'ETCS 6.1.1, 6.2', stands, `${signalling} obtain-authority`],
  [trackside('gsm-r', { overOneMinute: false }), 'ETCS 6.1', {}, signalling],
  [trackside('gsm-r', { overOneMinute: true }), 'ETCS 6.6', perF2, `${signalling} radio-restored`],
])('%j is reported, and under %s limits the train to %j', (facts, clause, train, owes) => {
  expectRow(assessed('lineside-fault', facts), { clause, train, owes: `${reported} ${owes}` });
});

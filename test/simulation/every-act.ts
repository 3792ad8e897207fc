import { type Deed, hour, minute, type Step, type Story } from './story.js';

// One day with each act on an entry and in the register, since a random week has only some.

const start = Date.parse('2026-06-08T06:00:00.000Z');
export const everyAct: Story = [];
/** Those of them that the log must refuse. */
export const refusedActs: Story = [];

function tell(deed: Deed): number {
  const id = everyAct.length;
  everyAct.push({ ...deed, id, at: start + id * minute });
  return id;
}

const refused = (deed: Deed) => refusedActs.push(everyAct[tell(deed)]);
const [driver, vehicle, train] = ['Anna', 'loco-1', '862'];

function mend(of: number): void {
  tell({ type: 'repair', of });
  tell({ type: 'release', of });
}

tell({ type: 'start-shift', driver });
// Yesterday's start, sent late.
const late: Step = everyAct[tell({ type: 'start-shift', driver })];
Object.assign(late, { at: late.at - 20 * hour, late: 20 * hour });
tell({ type: 'takeover', driver, vehicle, train, with: ['trailer-1'] });

const spring = tell({ type: 'entry', kind: 'spring', driver, vehicle, train });
tell({ type: 'correction', of: spring, driver, train: null });
refused({ type: 'correction', of: spring, driver, train: '864' });
tell({ type: 'correction', of: spring, train: '864' });
mend(spring);
tell({ type: 'reopening', of: spring });
refused({ type: 'reopening', of: spring });
mend(spring);
tell({ type: 'correction', of: spring, kind: 'flat' });

const permit: Deed = { type: 'permit', of: spring, speed: 10, hours: 8 };
refused({ ...permit, speed: 40 });
tell(permit);
tell({ type: 'revocation', of: spring });
tell(permit);
tell({ type: 'handback', driver, vehicle, outcome: 'relieved' });
tell({ type: 'takeover', driver, vehicle, train });
tell(permit);
const fire = tell({ type: 'entry', kind: 'fire', driver, vehicle });
tell({ type: 'tightening', of: fire, speed: 15 });
tell({ type: 'withdrawal', of: fire, desk: 'investigator' });
refused({ type: 'withdrawal', of: fire, desk: 'investigator' });
tell({ type: 'withdrawal', of: fire, desk: 'depot' });
tell({ type: 'tightening', of: spring, speed: 15 });
tell({ type: 'limit-withdrawal', of: spring });

const damper = tell({ type: 'entry', kind: 'damper', driver, vehicle: 'trailer-1' });
tell({ type: 'top-speed', vehicle: 'trailer-1', speed: 100 });
tell({ type: 'top-speed', vehicle: 'trailer-1', speed: 160 });
tell({ type: 'renumbering', vehicle: 'trailer-1' });
refused({ type: 'reassessment', of: damper, desk: 'dispatcher' });
tell({ type: 'reassessment', of: damper });

const [first, second] = [1, 2].map(() => tell({ type: 'entry', kind: 'short-circuit', driver, vehicle }));
tell({ type: 'deferral', of: first });
mend(first);
refused({ type: 'deferral', of: second });

const braking = tell({ type: 'entry', kind: 'poor-braking', driver, vehicle, train });
tell({ type: 'waiver', of: braking, duty: 'brake-test-t' });
tell({ type: 'duty-reopening', of: braking, duty: 'brake-test-t' });

const alarm = tell({ type: 'entry', kind: 'red-alarm', train });
tell({ type: 'findings', of: alarm, fitToRun: false, vehicle: 'trailer-1', speed: 60 });
tell({ type: 'tick', of: alarm, duty: 'ready-report', detached: true });
tell({ type: 'duty-reopening', of: alarm, duty: 'ready-report', desk: 'dispatcher' });

tell({ type: 'inspection', vehicle, hours: -1 });
tell({ type: 'withdrawal', of: tell({ type: 'inspection', vehicle, hours: 1000 }), desk: 'depot' });
tell({ type: 'retirement', vehicle });
tell({ type: 'reinstatement', vehicle });

// Left for the way out.
tell({ type: 'retirement', vehicle: 'trailer-1' });
tell({ type: 'entry', kind: 'fire', driver, vehicle });

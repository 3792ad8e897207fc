import { entitledTo } from '../model/kinds.js';
import { type Deed, type Desk, driverOf } from '../story.js';
import { testFor, testInError } from './brake-tests.js';
import { faults, type Train, type Trouble } from './truth.js';
import { locomotives, type World } from './world.js';

/** The log is told something that did not happen. */
export function blunder(world: World, train: Train): void {
  const { dice } = world;
  const [driver, vehicle] = dice.pick([...train.crew]);
  const anyNumber = world.typed(dice.pick(world.numbers))!;
  const deed = dice.pick<Deed>([
    { type: 'takeover', driver, vehicle, train: anyNumber },
    { type: 'takeover', driver, vehicle: dice.pick(locomotives), train: world.typed(train.number) },
    { type: 'takeover', driver, vehicle, train: world.typed(train.number), with: [], newRun: true },
    { type: 'handback', driver, vehicle, outcome: dice.pick(['arrived', 'stabled']) },
    { type: 'handback', driver, vehicle: dice.pick(locomotives), outcome: 'stabled' },
    { type: 'run-end', train: anyNumber },
    { type: 'entry', kind: dice.pick([...faults, 'short-circuit']), driver, vehicle, train: anyNumber },
    { type: 'entry', kind: 'red-alarm', train: anyNumber, vehicle: dice.pick([undefined, vehicle]) },
    { type: 'entry', kind: 'fire', driver, vehicle: dice.pick(locomotives) },
  ]);
  const of = world.tell(deed);
  const withdrawal = (desk: Desk): Deed => ({ type: 'withdrawal', of, desk });
  if (deed.type !== 'entry') return void world.mistakes.push({ of, undo: [withdrawal('dispatcher')] });
  const desk = deed.kind === 'fire' ? 'investigator' : deed.driver ? 'depot' : 'dispatcher';
  const undo =
    desk !== 'depot' && deed.vehicle && dice.percent(75) ? agreeing(world, of, desk) : [withdrawal(desk)];
  world.mistakes.push({ of, undo });
}

/** The depot makes the mistake its own too, so that two roles must agree to withdraw it. */
function agreeing({ dice }: World, of: number, desk: Desk): Deed[] {
  const roles: Desk[] = dice.percent(50) ? [desk, 'depot'] : ['depot', desk];
  const [first, second] = roles.map((role): Deed => ({ type: 'withdrawal', of, desk: role }));
  const own: Deed =
    desk === 'dispatcher' && dice.percent(50)
      ? { type: 'findings', of, fitToRun: false }
      : { type: 'tightening', of, speed: 15 };
  const rest = dice.pick<Deed[]>([
    [second],
    [first, second],
    [{ type: 'tightening', of, speed: 12 }, second, first],
  ]);
  return [own, first, ...rest];
}

/** The next thing that a trouble calls for is recorded, though nobody has done it. */
export function settleTooSoon(world: World, trouble: Trouble): void {
  const { dice } = world;
  const { entry: of, toDo, kind, train } = trouble;
  const [duty] = toDo;
  const [driver] = train.crew.keys();
  const reopening = (code: string, by: { desk: Desk } | { driver: string }): Deed => ({
    ...{ type: 'duty-reopening', of, duty: code, ...by },
  });
  const wrongly = (deeds: Deed[], undo: Deed) => {
    for (const deed of deeds) world.tell(deed);
    world.mistakes.push({ of, undo: [undo] });
  };
  if (!world.hasArrived(of)) return;

  const [test, tested] = [testFor(world, trouble), dice.pick(world.trains)];
  if (test && tested && dice.percent(70))
    return testInError(world, driver && dice.percent(70) ? train : tested, test);

  if (!duty) {
    if (kind === 'extinguishers') return;
    const deeds: Deed[] = [
      { type: 'repair', of },
      { type: 'release', of },
    ];
    const undo = dice.percent(70)
      ? { type: 'reopening' as const, of }
      : reopening('repair', { desk: 'depot' });
    world.endPermits([trouble.vehicle]);
    wrongly(deeds.slice(0, dice.pick([1, 2, 2])), undo);
  } else if (duty === 'findings') {
    const deeds: Deed[] = [
      { type: 'findings', of, fitToRun: true },
      { type: 'tick', of, duty: 'ready-report' },
    ];
    wrongly(deeds.slice(0, dice.between(1, 2)), reopening('record-findings', { desk: 'dispatcher' }));
  } else if (kind === 'fire' || kind === 'extinguishers' || kind.endsWith('-alarm')) {
    const desk = entitledTo(kind);
    const detached = toDo.includes('detachment') || undefined;
    if (duty !== 'detachment')
      wrongly([{ type: 'tick', of, duty, desk, detached }], reopening(duty, { desk }));
  } else if (driver && dice.percent(60)) {
    wrongly([{ type: 'tick', of, duty, driver }], reopening(duty, { driver }));
  } else {
    wrongly([{ type: 'waiver', of, duty }], reopening(duty, { desk: 'depot' }));
  }
}

/** One step of it, once the desk can see the mistake. */
export function undoMistake(world: World): void {
  const mistake = world.mistakes.find(
    ({ of, undo }) => world.hasArrived(of) && world.isOnline(driverOf(undo[0])),
  );
  if (!mistake) return;
  world.tell(mistake.undo.shift()!);
  world.mistakes = world.mistakes.filter(({ undo }) => undo.length > 0);
}

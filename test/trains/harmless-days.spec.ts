import { faults, numbersOf, trainYard } from './train-yard.js';

const yard = trainYard();

const verdictOf = async (takeover) => (await takeover).clearance.verdict;

test('a shuttle that turns all day', async () => {
  const [[locomotive, trailer], driver, trains] = [
    await yard.vehicles(2),
    await yard.driver(13),
    [yard.train(), yard.train()],
  ];
  await driver.takeOver(locomotive, trains[0], { with: [trailer], ago: 12.5 });
  await driver.record(faults.darkSignal({ done: ['obtain-authority'] }), 12.2);
  for (let turn = 1; turn <= 12; turn++) {
    const { clearance } = await driver.takeOver([locomotive, trailer][turn % 2], trains[turn % 2], {
      ago: 12.5 - turn,
    });
    expect([clearance.verdict, numbersOf(clearance)]).toEqual(['clear', [locomotive, trailer].sort()]);
  }
});

test('one locomotive on three trains, of which the first goes on with a faulty one', async () => {
  const [[locomotive, faulty], driver, other, trains] = [
    await yard.vehicles(2),
    await yard.driver(),
    await yard.driver(),
    [yard.train(), yard.train(), yard.train()],
  ];
  for (const train of trains) expect(await verdictOf(driver.takeOver(locomotive, train))).toBe('clear');
  await other.takeOver(faulty, trains[0]);
  await other.record(faults.unfit({ vehicle: faulty }));
  await yard.alarm(trains[0], 'red');
  expect(await driver.clearance()).toMatchObject({ verdict: 'clear', vehicles: [{ number: locomotive }] });
});

test.each([
  ['says that it has arrived', (banker, vehicle) => banker.handBack(vehicle, 'arrived')],
  ['runs back light without a word', (banker, vehicle) => banker.takeOver(vehicle)],
])('a banker that drops off and %s', async (_, dropOff) => {
  const [[leading, pushing], driver, banker, train] = [
    await yard.vehicles(2),
    await yard.driver(),
    await yard.driver(),
    yard.train(),
  ];
  await driver.takeOver(leading, train);
  await banker.takeOver(pushing, train);
  expect(numbersOf(await driver.clearance())).toEqual([leading, pushing].sort());
  await dropOff(banker, pushing);
  await banker.record(faults.unfit({ vehicle: pushing }));
  expect(await driver.clearance()).toMatchObject({
    verdict: 'clear',
    train,
    vehicles: [{ number: leading }],
  });
  await banker.signOff();
  expect(await verdictOf(driver.takeOver(leading, yard.train()))).toBe('clear');
});

test.each([
  ['stabled', (driver, faulty) => driver.handBack(faulty, 'stabled'), {}],
  ['left out of `with`', () => undefined, { with: [] }],
])('a change of locomotive that leaves the faulty one behind, %s', async (_, leave, said) => {
  const [[faulty, fresh], first, second, train] = [
    await yard.vehicles(2),
    await yard.driver(),
    await yard.driver(),
    yard.train(),
  ];
  await first.takeOver(faulty, train);
  await first.record(faults.unfit({ vehicle: faulty, train }));
  await leave(first, faulty);
  expect(await verdictOf(second.takeOver(fresh, train, said))).toBe('clear');
  expect((await yard.clearance(train)).verdict).toBe('clear');
  await first.signOff();
  expect(await verdictOf(second.takeOver(fresh, yard.train()))).toBe('clear');
});

test('a shunter who moves from one locomotive to the next', async () => {
  const [locomotives, shunter] = [await yard.vehicles(3), await yard.driver()];
  for (const vehicle of locomotives) {
    expect((await shunter.takeOver(vehicle)).clearance).toMatchObject({
      verdict: 'clear',
      light: true,
      vehicles: [{ number: vehicle }],
    });
    await shunter.record(faults.unfit({ vehicle }));
  }
});

test('a week in which nobody ever records a hand-back', async () => {
  const [locomotives, trains] = [await yard.vehicles(4), [yard.train(), yard.train()]];
  const drivers = [await yard.driver(200), await yard.driver(200)];
  for (let day = 0; day < 7; day++) {
    const ago = 24 * (7 - day);
    for (const driver of drivers) await driver.startShift(ago);
    for (const [place, driver] of drivers.entries()) {
      const [vehicle, train] = [locomotives[(2 * day + place) % 4], trains[(day + place) % 2]];
      const { clearance } = await driver.takeOver(vehicle, train, { ago: ago - 1 });
      expect([day, clearance.verdict, numbersOf(clearance)]).toEqual([day, 'clear', [vehicle]]);
    }
    await drivers[0].record(faults.darkSignal({ done: ['obtain-authority'] }), ago - 2);
  }
});

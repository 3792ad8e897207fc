import type { INestApplicationContext } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { Accounts } from '#identity/accounts';
import { ApiKeys } from '#identity/api-keys';
import { RegisterVehicle } from '#logbook/vehicle/register';
import { minutesAfter } from '#rulebook/input/time';
import type { Actor } from '#rulebook/vocabulary/actor';
import { environmentToken, storeToken } from '../runtime/tokens.js';
import { cases } from './cases.js';
import { demoFleet } from './fleet.js';
import { demoPassword, people, type Person } from './people.js';
import { type Action, actionsOf } from './schedule.js';

export interface DemoAccount {
  username: string;
  password: string;
  roles: readonly string[];
}

const registeredMinutesAgo = 40 * 24 * 60;

/** Fills an empty log with a made-up railway, through the real commands, and says how to sign in. */
export async function fillDemo(app: INestApplicationContext): Promise<DemoAccount[]> {
  const { adminPassword } = app.get(environmentToken);
  const accounts = app.get(Accounts);
  await accounts.ensureAdmin(adminPassword ?? demoPassword);
  const signIns = [
    ...Object.entries(people).map(([username, { roles }]) => ({ username, password: demoPassword, roles })),
    { username: 'admin', password: adminPassword ? '(as you set it)' : demoPassword, roles: ['admin'] },
  ];
  if ((await app.get(storeToken).head()) !== null) return signIns;

  const actors = {} as Record<Person, Actor>;
  for (const [username, person] of Object.entries(people)) {
    actors[username as Person] =
      (await accounts.findByUsername(username)) ??
      (await accounts.create({ username, password: demoPassword, ...person }, null));
  }
  await run(app.get(CommandBus), actors);
  const { key } = await app.get(ApiKeys).issue('Demó hőnfutásjelző', null);
  return [...signIns, { username: '(API key)', password: key, roles: ['detector'] }];
}

/** Each command is given at its own past time, so that the log can be replayed as it was known. */
async function run(commands: CommandBus, actors: Record<Person, Actor>): Promise<void> {
  const now = new Date().toISOString();
  const timeAt = (minutes: number): string => minutesAfter(now, minutes);
  const registering: Action = {
    minutes: -registeredMinutesAgo,
    by: 'depot',
    run: (metadata) =>
      Promise.all(demoFleet(now).map((vehicle) => commands.execute(new RegisterVehicle(vehicle, metadata)))),
  };
  const actions = [registering, ...cases.flatMap((made) => actionsOf(made, commands, timeAt))]
    .filter(({ minutes }) => minutes <= 0)
    .sort((one, other) => one.minutes - other.minutes);
  for (const action of actions) await action.run({ actor: actors[action.by], now: timeAt(action.minutes) });
}

import type { INestApplicationContext } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { Accounts } from '#identity/accounts';
import { ApiKeys } from '#identity/api-keys';
import type { Actor } from '#logbook/actor';
import { RegisterVehicle } from '#logbook/vehicle/register';
import { minutesAfter } from '#rulebook/input/time';
import { Installation } from '../installation/installation.js';
import { cases } from './cases.js';
import { demoFleet } from './fleet.js';
import { demoPassword, people, type Person } from './people.js';
import { scenesOf, type Scene } from './schedule.js';

export interface DemoAccount {
  username: string;
  password: string;
  roles: readonly string[];
}

const registeredMinutesAgo = 40 * 24 * 60;

/** Fills an empty log with a made-up railway, through the real commands, and says how to sign in. */
export async function fillDemo(app: INestApplicationContext): Promise<DemoAccount[]> {
  const { store, environment } = app.get(Installation);
  const accounts = app.get(Accounts);
  await accounts.ensureAdmin(environment.adminPassword ?? demoPassword);
  const signIns = [
    ...Object.entries(people).map(([username, { roles }]) => ({ username, password: demoPassword, roles })),
    {
      username: 'admin',
      password: environment.adminPassword ? '(as you set it)' : demoPassword,
      roles: ['admin'],
    },
  ];
  if ((await store.head()) !== null) return signIns;

  const actors = {} as Record<Person, Actor>;
  for (const [username, person] of Object.entries(people)) {
    actors[username as Person] =
      (await accounts.findByUsername(username)) ??
      (await accounts.create({ username, password: demoPassword, ...person }, null));
  }
  await play(app.get(CommandBus), actors);
  const { key } = await app.get(ApiKeys).issue('Demó hőnfutásjelző', null);
  return [...signIns, { username: '(API key)', password: key, roles: ['detector'] }];
}

/** Each command is given at its own past time, so that the log can be replayed as it was known. */
async function play(commands: CommandBus, actors: Record<Person, Actor>): Promise<void> {
  const now = new Date().toISOString();
  const timeAt = (minutes: number): string => minutesAfter(now, minutes);
  const registering: Scene = {
    minutes: -registeredMinutesAgo,
    by: 'depot',
    play: (asking) =>
      Promise.all(demoFleet(now).map((vehicle) => commands.execute(new RegisterVehicle(vehicle, asking)))),
  };
  const scenes = [registering, ...cases.flatMap((made) => scenesOf(made, commands, timeAt))]
    .filter(({ minutes }) => minutes <= 0)
    .sort((one, other) => one.minutes - other.minutes);
  for (const scene of scenes) await scene.play({ actor: actors[scene.by], now: timeAt(scene.minutes) });
}

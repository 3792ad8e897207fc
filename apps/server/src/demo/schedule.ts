import { randomUUID } from 'node:crypto';
import type { CommandBus } from '@nestjs/cqrs';
import type { Asking } from '#logbook/actor';
import { CompleteObligation, ownRoutes } from '#logbook/occurrence/complete';
import { FileWrittenReport } from '#logbook/occurrence/file-report';
import type { Obligation } from '#logbook/occurrence/obligation';
import { RecordOccurrence } from '#logbook/occurrence/record';
import { SignOff } from '#logbook/shift/sign-off';
import { StartShift } from '#logbook/shift/start-shift';
import { TakeOver } from '#logbook/shift/take-over';
import type { ObligationCode } from '#rulebook/obligations';
import type { Case } from './cases.js';
import type { Person } from './people.js';

/** Something that a person does, so many minutes from now. */
export interface Scene {
  minutes: number;
  by: Person;
  play: (asking: Asking) => Promise<unknown>;
}

const whoIsCalled: Partial<Record<ObligationCode, string>> = {
  'notify-traffic-control': 'Forgalmi vonalirányító',
  'notify-fleet-control': 'Mozdonyirányító',
  'notify-fire-service': '112',
};
const toldApart: ObligationCode[] = ['record-findings', 'ready-report'];

/** A case as its people live it: for a driver, within a shift of its own. */
export function scenesOf(made: Case, commands: CommandBus, timeAt: (minutes: number) => string): Scene[] {
  const { hoursAgo, by, entry, recordedAfterMinutes = 3, report = {}, leaves = [], then = [] } = made;
  const happened = -hoursAgo * 60;
  const recorded = happened + recordedAfterMinutes;
  const [id, shift] = [randomUUID(), randomUUID()];
  const scene = (minutes: number, play: Scene['play']): Scene => ({ minutes, by, play });

  let owed: Obligation[] = [];
  const recording = [
    scene(recorded, async (asking) => {
      const input = { ...entry, id, occurredAt: timeAt(happened) };
      const { state } = await commands.execute(new RecordOccurrence(input, asking));
      owed = state.obligations.filter(
        ({ code, owner }) => (owner === 'driver' || owner === by) && !leaves.includes(code),
      );
    }),
    scene(recorded + 2, async (asking) => {
      for (const { code } of owed.filter(({ code }) => !(code in ownRoutes) && !toldApart.includes(code))) {
        const call = { code, notified: whoIsCalled[code], occurredAt: timeAt(happened + 3) };
        await commands.execute(new CompleteObligation(id, call, asking));
      }
    }),
    scene(happened + 150, async (asking) => {
      if (!owed.some(({ code }) => code === 'written-report')) return;
      await commands.execute(new FileWrittenReport(id, report, asking));
    }),
    ...then.map((step) => ({
      minutes: happened + step.hours * 60,
      by: step.by,
      play: (asking: Asking) => commands.execute(step.command(id, asking)),
    })),
  ];
  if (!by.startsWith('driver')) return recording;

  const { vehicle = '431 002', train } = entry;
  const reason = leaves.includes('written-report') ? 'Lejárt a szolgálati időm; holnap pótolom.' : undefined;
  return [
    scene(happened - 200, (asking) => commands.execute(new StartShift({ id: shift }, asking))),
    scene(happened - 180, (asking) => commands.execute(new TakeOver(shift, { vehicle, train }, asking))),
    ...recording,
    scene(happened + 170, (asking) => commands.execute(new SignOff(shift, { reason }, asking))),
  ];
}

import { randomUUID } from 'node:crypto';
import type { CommandBus } from '@nestjs/cqrs';
import type { CommandMetadata } from '#logbook/command';
import { CompleteObligation, ownRoutes } from '#logbook/occurrence/complete';
import { FileWrittenReport } from '#logbook/occurrence/file-report';
import type { Obligation } from '#logbook/occurrence/obligation';
import { RecordOccurrence } from '#logbook/occurrence/record';
import { HandBack } from '#logbook/shift/hand-back';
import { SignOff } from '#logbook/shift/sign-off';
import { StartShift } from '#logbook/shift/start-shift';
import { TakeOver } from '#logbook/shift/take-over';
import type { ObligationCode } from '#rulebook/vocabulary/obligations';
import type { Case } from './cases.js';
import type { Person } from './people.js';

/** Something that a person does, so many minutes from now. */
export interface Action {
  minutes: number;
  by: Person;
  run: (metadata: CommandMetadata) => Promise<unknown>;
}

const whoIsCalled: Partial<Record<ObligationCode, string>> = {
  'notify-traffic-control': 'Forgalmi vonalirányító',
  'notify-fleet-control': 'Mozdonyirányító',
  'notify-fire-service': '112',
};
const toldApart: ObligationCode[] = ['record-findings', 'ready-report'];

/** A case as its people live it: for a driver, within a shift of its own. */
export function actionsOf(made: Case, commands: CommandBus, timeAt: (minutes: number) => string): Action[] {
  const { hoursAgo, by, entry, recordedAfterMinutes = 3, report = {}, leaves = [], then = [] } = made;
  const happened = -hoursAgo * 60;
  const recorded = happened + recordedAfterMinutes;
  const [id, shift] = [randomUUID(), randomUUID()];
  const action = (minutes: number, run: Action['run']): Action => ({ minutes, by, run });

  let owed: Obligation[] = [];
  const recording = [
    action(recorded, async (metadata) => {
      const input = { ...entry, id, occurredAt: timeAt(happened) };
      const { state } = await commands.execute(new RecordOccurrence(input, metadata));
      owed = state.obligations.filter(
        ({ code, owner }) => (owner === 'driver' || owner === by) && !leaves.includes(code),
      );
    }),
    action(recorded + 2, async (metadata) => {
      for (const { code } of owed.filter(({ code }) => !(code in ownRoutes) && !toldApart.includes(code))) {
        const call = { code, notified: whoIsCalled[code], occurredAt: timeAt(happened + 3) };
        await commands.execute(new CompleteObligation(id, call, metadata));
      }
    }),
    action(happened + 150, async (metadata) => {
      if (!owed.some(({ code }) => code === 'written-report')) return;
      await commands.execute(new FileWrittenReport(id, report, metadata));
    }),
    ...then.map((step) => ({
      minutes: happened + step.hours * 60,
      by: step.by,
      run: (metadata: CommandMetadata) => commands.execute(step.command(id, metadata)),
    })),
  ];
  if (!by.startsWith('driver')) return recording;

  const { vehicle = '431 002', train } = entry;
  const reason = leaves.includes('written-report') ? 'Lejárt a szolgálati időm; holnap pótolom.' : undefined;
  return [
    action(happened - 200, (metadata) => commands.execute(new StartShift({ id: shift }, metadata))),
    action(happened - 180, (metadata) =>
      commands.execute(new TakeOver(shift, { vehicle, train, with: [] }, metadata)),
    ),
    ...recording,
    action(happened + 160, (metadata) =>
      commands.execute(new HandBack(shift, { vehicle, outcome: 'arrived' }, metadata)),
    ),
    action(happened + 170, (metadata) => commands.execute(new SignOff(shift, { reason }, metadata))),
  ];
}

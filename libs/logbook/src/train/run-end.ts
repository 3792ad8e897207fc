import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { instant, refuseFuture } from '#rulebook/input/time';
import { sameTrain } from '#rulebook/input/train-number';
import { Refusal } from '#rulebook/refusal';
import { actTime } from '#rulebook/trains/acts';
import { fill } from '#rulebook/wording';
import { ChangeCommand, CreateCommand, newId } from '../command.js';
import { splitStream, unknownEvent } from '../envelope.js';
import { Logbook, type Outcome, type StreamKind } from '../logbook.js';
import type { Withdrawal } from '../occurrence/withdraw.js';
import texts from '../texts.json' with { type: 'json' };

export const runEndSchema = z
  .object({
    id: z.guid(),
    train: z.string(),
    reason: z.string(),
    at: z.iso.datetime(),
    by: z.string(),
    withdrawal: z.object({ at: z.iso.datetime(), by: z.string(), reason: z.string() }).nullable(),
  })
  .meta({ id: 'RunEnd' });
export type RunEnd = z.infer<typeof runEndSchema>;

export type RunEndEvent =
  | { type: 'RunEnded'; data: { train: string; reason: string } }
  | { type: 'RunEndWithdrawn'; data: { train: string; reason: string; actAt: string } };

/** A dispatcher's word that a run is over. Each is a stream of its own, so that it can be withdrawn. */
export const runEnds: StreamKind<RunEnd, RunEndEvent> = {
  category: 'train',
  evolve(before, event) {
    const { actor: by, occurredAt, recordedAt } = event;
    const { train, reason } = event.data;
    if (event.type === 'RunEnded')
      return {
        id: splitStream(event.stream)[1],
        train,
        reason,
        at: actTime(occurredAt, recordedAt),
        by,
        withdrawal: null,
      };
    if (event.type !== 'RunEndWithdrawn' || !before) throw unknownEvent(event);
    return { ...before, withdrawal: { at: occurredAt, by, reason } };
  },
  missing: (id) => new Refusal(404, 'run-end-not-found', fill(texts.noSuchRunEnd, { id })),
};

export const runEndInputSchema = z.strictObject({
  reason: text(),
  occurredAt: instant.optional().describe('When the run ended, if that was earlier.'),
});
type Input = z.output<typeof runEndInputSchema> & { train: string };

export class EndRun extends CreateCommand<Input, Outcome<RunEnd>> {}

@CommandHandler(EndRun)
export class EndRunHandler {
  constructor(private readonly logbook: Logbook) {}

  execute(command: EndRun): Promise<Outcome<RunEnd>> {
    const {
      input: { train, reason, occurredAt },
      metadata,
    } = command;
    if (occurredAt) refuseFuture('occurredAt', occurredAt, metadata.now);
    const [id, mayRepeat] = newId(undefined, metadata);
    return this.logbook.create(runEnds, id, command, mayRepeat, () => ({
      type: 'RunEnded' as const,
      occurredAt,
      data: { train, reason },
    }));
  }
}

export class WithdrawRunEnd extends ChangeCommand<Withdrawal & { train: string }, Outcome<RunEnd>> {}

@CommandHandler(WithdrawRunEnd)
export class WithdrawRunEndHandler {
  constructor(private readonly logbook: Logbook) {}

  execute(command: WithdrawRunEnd): Promise<Outcome<RunEnd>> {
    const { id, input } = command;
    return this.logbook.change(runEnds, id, command, ({ train, at: actAt, withdrawal }): RunEndEvent => {
      if (!sameTrain(train, input.train)) throw runEnds.missing(id);
      if (withdrawal) throw new Refusal(409, 'withdrawn', texts.actWithdrawn);
      return { type: 'RunEndWithdrawn', data: { train, reason: input.reason, actAt } };
    });
  }
}

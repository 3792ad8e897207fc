import { Injectable, type Type } from '@nestjs/common';
import { CommandHandler } from '@nestjs/cqrs';
import { ChangeCommand, type CommandMetadata } from '../command.js';
import { type Decision, Logbook, type Outcome } from '../logbook.js';
import { Lookups } from '../lookups.js';
import type { OccurrenceEvent } from './events.js';
import { occurrences } from './evolve.js';
import type { Occurrence } from './occurrence.js';

export type Decided = Decision<OccurrenceEvent>;
export type OccurrenceOutcome = Outcome<Occurrence, OccurrenceEvent>;

/** A command on one recorded occurrence. */
export abstract class OccurrenceCommand<Input extends object> extends ChangeCommand<
  Input,
  OccurrenceOutcome
> {}

export type Decider<Input> = (
  occurrence: Occurrence,
  input: Input,
  metadata: CommandMetadata,
) => Decided | Promise<Decided>;

@Injectable()
export abstract class OccurrenceHandler<Input extends object> {
  protected abstract decide: Decider<Input>;

  constructor(protected readonly logbook: Logbook) {}

  execute(command: OccurrenceCommand<Input>): Promise<OccurrenceOutcome> {
    return this.logbook.change(occurrences, command.id, command, (occurrence, metadata) =>
      this.decide(occurrence, command.input, metadata),
    );
  }
}

/** The handler of a command whose decider needs nothing but the occurrence. */
export function handlerOf<Input extends object>(
  command: Type<OccurrenceCommand<Input>>,
  decider: Decider<Input>,
): Type {
  @CommandHandler(command)
  class Handler extends OccurrenceHandler<Input> {
    protected decide = decider;
  }
  return Handler;
}

/** The same for a decider that needs one answer of the read models too. */
export function handlerAsking<Input extends object, Answer>(
  command: Type<OccurrenceCommand<Input>>,
  ask: (occurrence: Occurrence, lookups: Lookups, now: string) => Promise<Answer>,
  decider: (occurrence: Occurrence, input: Input, metadata: CommandMetadata, answer: Answer) => Decided,
): Type {
  @CommandHandler(command)
  class Handler extends OccurrenceHandler<Input> {
    constructor(
      logbook: Logbook,
      private readonly lookups: Lookups,
    ) {
      super(logbook);
    }

    protected decide: Decider<Input> = async (occurrence, input, metadata) =>
      decider(occurrence, input, metadata, await ask(occurrence, this.lookups, metadata.now));
  }
  return Handler;
}

import { Injectable } from '@nestjs/common';
import { Command } from '@nestjs/cqrs';
import type { Asking } from '../actor.js';
import { Logbook, type Decision, type Outcome } from '../logbook.js';
import type { OccurrenceEvent } from './events.js';
import { occurrences } from './evolve.js';
import type { Occurrence } from './occurrence.js';

export type Decided = Decision<OccurrenceEvent>;

/** A command on one recorded occurrence. */
export abstract class OccurrenceCommand<Input extends object> extends Command<Outcome<Occurrence>> {
  constructor(
    readonly id: string,
    readonly input: Input,
    readonly asking: Asking,
  ) {
    super();
  }
}

@Injectable()
export abstract class OccurrenceHandler<Input extends object> {
  protected abstract decide: (
    occurrence: Occurrence,
    input: Input,
    asking: Asking,
  ) => Decided | Promise<Decided>;

  constructor(protected readonly logbook: Logbook) {}

  execute(command: OccurrenceCommand<Input>): Promise<Outcome<Occurrence>> {
    return this.logbook.change(occurrences, command.id, command, (occurrence, asking) =>
      this.decide(occurrence, command.input, asking),
    );
  }
}

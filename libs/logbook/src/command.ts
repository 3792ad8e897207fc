import { Command } from '@nestjs/cqrs';
import { v5 as derivedId, v7 as timeOrderedId } from 'uuid';
import type { Actor } from '#rulebook/vocabulary/actor';

/** Who gives a command, and when. */
export interface CommandMetadata {
  actor: Actor;
  now: string;
  idempotencyKey?: string;
}

/** A command that begins a stream. Its class's name is part of what tells a retry, so it never changes. */
export abstract class CreateCommand<Input extends object, Result> extends Command<Result> {
  constructor(
    readonly input: Input,
    readonly metadata: CommandMetadata,
  ) {
    super();
  }
}

/** A command that adds to the stream with this id. */
export abstract class ChangeCommand<Input extends object, Result> extends CreateCommand<Input, Result> {
  constructor(
    readonly id: string,
    input: Input,
    metadata: CommandMetadata,
  ) {
    super(input, metadata);
  }
}

const retriedCreations = '5f0c7a52-6f3b-4d55-9d0e-3c1b8f6a2e41';

/** The id of a new thing, and whether the same request sent again would get it too. */
export function newId(
  chosen: string | undefined,
  { actor, idempotencyKey }: CommandMetadata,
): [string, boolean] {
  if (chosen !== undefined) return [chosen, true];
  if (idempotencyKey === undefined) return [timeOrderedId(), false];
  return [derivedId(`${actor.id} ${idempotencyKey}`, retriedCreations), true];
}

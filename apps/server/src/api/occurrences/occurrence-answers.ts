import { Injectable } from '@nestjs/common';
import { type Command, CommandBus } from '@nestjs/cqrs';
import { z } from 'zod';
import { Accounts } from '#identity/accounts';
import type { CommandMetadata } from '#logbook/command';
import type { OccurrenceOutcome } from '#logbook/occurrence/occurrence-command';
import { warningsOf } from '#logbook/occurrence/warnings';
import {
  occurrenceView,
  type OccurrenceView,
  occurrenceViewSchema,
} from '#projections/occurrences/occurrence-view';
import type { WithRelations } from '#projections/occurrences/relations';
import { RelationsLookup } from '#projections/occurrences/relations-lookup';
import type { Page } from '#projections/page';
import { type Warning, warningSchema } from '#rulebook/takeover';
import type { Actor } from '#rulebook/vocabulary/actor';

export const occurrenceAnswerSchema = occurrenceViewSchema
  .extend({
    names: z
      .record(z.string(), z.string())
      .describe('Today’s names of the accounts that it mentions, by id.'),
    warnings: z
      .array(warningSchema)
      .describe(
        'In the answer to a command: a doubtful date, what of `done` was not taken, or whose agreement is awaited.',
      ),
  })
  .meta({ id: 'Occurrence' });
export type OccurrenceAnswer = z.infer<typeof occurrenceAnswerSchema>;

/** Turns occurrences into what the API says of them to one reader. */
@Injectable()
export class OccurrenceAnswers {
  constructor(
    private readonly commands: CommandBus,
    private readonly relations: RelationsLookup,
    private readonly accounts: Accounts,
  ) {}

  async of(occurrences: WithRelations[], reader: Actor): Promise<OccurrenceAnswer[]> {
    const now = new Date().toISOString();
    const views = occurrences.map((related) => occurrenceView(related, reader, now));
    const names = await this.namesIn(views, reader);
    return views.map((view) => named(view, names));
  }

  async page({ items, next }: Page<WithRelations>, reader: Actor): Promise<Page<OccurrenceAnswer>> {
    return { items: await this.of(items, reader), next };
  }

  /** Carries out a command on an occurrence, and answers with the changed occurrence. */
  async after(
    command: Command<OccurrenceOutcome> & { metadata: CommandMetadata },
  ): Promise<OccurrenceAnswer> {
    return this.ofOutcome(await this.commands.execute(command), command.metadata);
  }

  /** The event is written by now, so nothing here may fail the request. */
  async ofOutcome(
    { state, event }: OccurrenceOutcome,
    { actor, now }: CommandMetadata,
  ): Promise<OccurrenceAnswer> {
    const view = occurrenceView(await this.relations.around(state), actor, now);
    const names = await this.namesIn([view], actor).catch(() => new Map<string, string>());
    return named(view, names, warningsOf(event));
  }

  private async namesIn(views: OccurrenceView[], reader: Actor): Promise<Map<string, string>> {
    const others = views.flatMap(accountsIn).filter((id) => id !== reader.id);
    return (await this.accounts.names(others)).set(reader.id, reader.name);
  }
}

function accountsIn(view: OccurrenceView): string[] {
  const { alarmFindings, deferral, movePermit, repair, restoration, release, withdrawal } = view;
  const acts = [
    view.detachment,
    alarmFindings,
    deferral,
    movePermit,
    repair,
    restoration,
    release,
    withdrawal,
    view.withdrawalAgreed,
    ...view.pastActs,
  ];
  return [
    view.recordedBy,
    ...view.obligations.flatMap(({ settledBy }) => settledBy ?? []),
    ...[...acts, ...view.corrections, ...view.depotLimits, ...view.findings, ...view.attachments].flatMap(
      (act) => act?.by ?? [],
    ),
  ];
}

function named(view: OccurrenceView, names: Map<string, string>, warnings: Warning[] = []): OccurrenceAnswer {
  const known = accountsIn(view).filter((id) => names.has(id));
  return Object.assign(view, {
    names: Object.fromEntries(known.map((id) => [id, names.get(id)!])),
    warnings,
  });
}

import { Injectable } from '@nestjs/common';
import { CommandBus, type Command } from '@nestjs/cqrs';
import { z } from 'zod';
import { Accounts } from '#identity/accounts';
import type { Actor, Asking } from '#logbook/actor';
import type { Outcome } from '#logbook/logbook';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import { Glance } from '#projections/occurrences/glance';
import {
  occurrenceView,
  occurrenceViewSchema,
  type OccurrenceView,
} from '#projections/occurrences/occurrence-view';
import type { Surrounded } from '#projections/occurrences/surroundings';
import type { Page } from '#projections/page';
import { warningSchema, type Warning } from '#rulebook/takeover';

export const occurrenceAnswerSchema = occurrenceViewSchema
  .extend({
    names: z
      .record(z.string(), z.string())
      .describe('Today’s names of the accounts that it mentions, by id.'),
    warnings: z.array(warningSchema).describe('In the answer to a recording: what of `done` was not taken.'),
  })
  .meta({ id: 'Occurrence' });
export type OccurrenceAnswer = z.infer<typeof occurrenceAnswerSchema>;

/** Turns occurrences into what the API says of them to one reader. */
@Injectable()
export class OccurrenceAnswers {
  constructor(
    private readonly commands: CommandBus,
    private readonly glance: Glance,
    private readonly accounts: Accounts,
  ) {}

  async of(occurrences: Surrounded[], reader: Actor): Promise<OccurrenceAnswer[]> {
    const now = new Date().toISOString();
    const views = occurrences.map((surrounded) => occurrenceView(surrounded, reader, now));
    const names = await this.namesIn(views, reader);
    return views.map((view) => named(view, names));
  }

  async page({ items, next }: Page<Surrounded>, reader: Actor): Promise<Page<OccurrenceAnswer>> {
    return { items: await this.of(items, reader), next };
  }

  /** Carries out a command on an occurrence, and answers with the changed occurrence. */
  async after(command: Command<Outcome<Occurrence>> & { asking: Asking }): Promise<OccurrenceAnswer> {
    return this.ofOutcome(await this.commands.execute(command), command.asking);
  }

  /** The event is written by now, so nothing here may fail the request. */
  async ofOutcome({ state, event }: Outcome<Occurrence>, { actor, now }: Asking): Promise<OccurrenceAnswer> {
    const view = occurrenceView(await this.glance.around(state), actor, now);
    const names = await this.namesIn([view], actor).catch(() => new Map<string, string>());
    return named(view, names, event.type === 'OccurrenceRecorded' ? event.data.warnings : []);
  }

  private async namesIn(views: OccurrenceView[], reader: Actor): Promise<Map<string, string>> {
    const others = views.flatMap(accountsIn).filter((id) => id !== reader.id);
    return (await this.accounts.names(others)).set(reader.id, reader.name);
  }
}

function accountsIn(view: OccurrenceView): string[] {
  const { alarmFindings, deferral, movePermit, repair, restoration, release, withdrawal } = view;
  const acts = [alarmFindings, deferral, movePermit, repair, restoration, release, withdrawal];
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

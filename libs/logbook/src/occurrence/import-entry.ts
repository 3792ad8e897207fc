import { CommandHandler } from '@nestjs/cqrs';
import { unassessedImportRule } from '#rulebook/vehicle-status';
import type { Assessment } from '#rulebook/vocabulary/assessment';
import { notAssessed } from '#rulebook/vocabulary/editions';
import { mergeLimits, mergeTrainLimits } from '#rulebook/vocabulary/limits';
import { type Duty, obligationTerms } from '#rulebook/vocabulary/obligations';
import { CreateCommand } from '../command.js';
import { Logbook, unlessItExists } from '../logbook.js';
import { occurrences } from './evolve.js';
import type { Decided } from './occurrence-command.js';
import { referenceOf } from './reference.js';

export interface OldEntry {
  id: string;
  /** Twelve digits. */
  vehicle: string;
  occurredAt: string;
  description: string;
  place?: string;
  train?: string;
  open: boolean;
}

const repair: Duty = {
  code: 'repair',
  ...obligationTerms.repair,
  dueAt: null,
  clause: unassessedImportRule.clause,
  ownReading: true,
};

export function importEntry({ id, vehicle, occurredAt, description, place, train, open }: OldEntry): Decided {
  const rules = open ? [unassessedImportRule] : [];
  const assessment: Assessment = {
    rulebook: notAssessed,
    limits: mergeLimits(...rules.map(({ limits }) => limits ?? {})),
    trainLimits: mergeTrainLimits(),
    obligations: open ? [repair] : [],
    rules,
    details: {},
    settings: {},
  };
  return {
    type: 'EntryImported',
    occurredAt,
    data: {
      reference: referenceOf(id, occurredAt),
      kind: 'defect',
      vehicle,
      train: train ?? null,
      location: place === undefined ? null : { place },
      description,
      facts: { type: 'other' },
      driverLimits: null,
      shiftId: null,
      replaces: null,
      assessment,
      done: [],
      warnings: [],
    },
  };
}

/** One checked row of an old log. Gives whether it wrote: an id that exists is skipped. */
export class ImportEntry extends CreateCommand<OldEntry, boolean> {}

@CommandHandler(ImportEntry)
export class ImportEntryHandler {
  constructor(private readonly logbook: Logbook) {}

  execute(command: ImportEntry): Promise<boolean> {
    const { input } = command;
    return unlessItExists(
      this.logbook.create(occurrences, input.id, command, false, () => importEntry(input)),
    );
  }
}

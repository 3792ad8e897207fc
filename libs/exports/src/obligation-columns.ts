import type { ObligationView } from '#logbook/occurrence/obligation-view';
import { dueLabels, obligationStateLabels, ownerLabels } from '#rulebook/vocabulary/labels';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { column, type ExportColumn, type Named, timeCell } from './cells.js';
import texts from './texts.json' with { type: 'json' };

export const obligationColumns: ExportColumn<Named<ObligationView>>[] = [
  column(texts.reference, 14, ({ reference }) => reference),
  column(texts.vehicle, 18, ({ vehicle }) => vehicle && formatVehicleNumber(vehicle)),
  column(texts.train, 10, ({ train }) => train),
  column(texts.obligation, 42, ({ label }) => label),
  column(texts.state, 14, ({ state }) => obligationStateLabels[state]),
  column(texts.owner, 16, ({ owner }) => ownerLabels[owner]),
  column(texts.assignee, 22, ({ assignee, nameOf }) => assignee && nameOf(assignee)),
  column(texts.due, 24, ({ due }) => dueLabels[due]),
  column(texts.dueAt, 20, ({ dueAt }) => timeCell(dueAt)),
  column(texts.clause, 18, ({ clause }) => clause),
  column(texts.settledAt, 20, ({ settledAt }) => timeCell(settledAt)),
  column(texts.settledBy, 22, ({ settledBy, nameOf }) => settledBy && nameOf(settledBy)),
  column(texts.notified, 22, ({ notified }) => notified),
  column(texts.note, 40, ({ note }) => note),
  column(texts.code, 24, ({ code }) => code),
  column(texts.footplateId, 38, ({ occurrenceId }) => occurrenceId),
];

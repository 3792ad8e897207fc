import type { ObligationView } from '#logbook/occurrence/obligation';
import { dueLabels, obligationStateLabels, ownerLabels } from '#rulebook/labels';
import { formatVehicleNumber } from '#rulebook/vehicle-number';
import { column, type ExportColumn, type Named, timeCell } from './cells.js';

export const obligationColumns: ExportColumn<Named<ObligationView>>[] = [
  column({ hu: 'Hivatkozás', en: 'Reference' }, 14, ({ reference }) => reference),
  column({ hu: 'Pályaszám', en: 'Vehicle' }, 18, ({ vehicle }) => vehicle && formatVehicleNumber(vehicle)),
  column({ hu: 'Vonatszám', en: 'Train' }, 10, ({ train }) => train),
  column({ hu: 'Teendő', en: 'Obligation' }, 42, ({ label }, language) => label[language]),
  column({ hu: 'Állapot', en: 'State' }, 14, ({ state }, language) => obligationStateLabels[state][language]),
  column({ hu: 'Felelős', en: 'Owner' }, 16, ({ owner }, language) => ownerLabels[owner][language]),
  column({ hu: 'Felelős neve', en: 'Assignee' }, 22, ({ assignee, nameOf }) => assignee && nameOf(assignee)),
  column({ hu: 'Esedékes', en: 'Due' }, 24, ({ due }, language) => dueLabels[due][language]),
  column({ hu: 'Határidő', en: 'Due at' }, 20, ({ dueAt }) => timeCell(dueAt)),
  column({ hu: 'Előírás', en: 'Clause' }, 18, ({ clause }) => clause),
  column({ hu: 'Rendezve', en: 'Settled at' }, 20, ({ settledAt }) => timeCell(settledAt)),
  column({ hu: 'Rendezte', en: 'Settled by' }, 22, ({ settledBy, nameOf }) => settledBy && nameOf(settledBy)),
  column({ hu: 'Értesített', en: 'Notified' }, 22, ({ notified }) => notified),
  column({ hu: 'Megjegyzés', en: 'Note' }, 40, ({ note }) => note),
  column({ hu: 'Kód', en: 'Code' }, 24, ({ code }) => code),
  column({ hu: 'Footplate-azonosító', en: 'Footplate id' }, 38, ({ occurrenceId }) => occurrenceId),
];

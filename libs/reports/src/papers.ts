import type { Document, Letterhead } from './layout/document.js';
import { alarmSheet } from './papers/alarm-sheet.js';
import { dossier } from './papers/dossier.js';
import { operatingLog } from './papers/operating-log.js';
import { shiftReport } from './papers/shift-report.js';
import { statusSheet } from './papers/status-sheet.js';
import { writtenReport } from './papers/written-report.js';

/** Each kind of paper, from plain data to a document. They run in the worker, as wording thousands of times is slow. */
export const papers = {
  writtenReport,
  shiftReport,
  operatingLog,
  statusSheet,
  alarmSheet,
  dossier,
} satisfies Record<string, (data: never, letterhead: Letterhead) => Document>;

export type Paper = keyof typeof papers;
export type DataOf<P extends Paper> = Parameters<(typeof papers)[P]>[0];

export interface Order<P extends Paper = Paper> {
  paper: P;
  data: DataOf<P>;
  letterhead: Letterhead;
}

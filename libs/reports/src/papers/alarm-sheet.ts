import { describeTrainLimits } from '#rulebook/describe';
import { timeInWords } from '#rulebook/input/time';
import { type Level, levelLabels } from '#rulebook/rules/hot-box-alarm';
import type { TrainLimits } from '#rulebook/vocabulary/limits';
import { isOwed } from '#rulebook/vocabulary/obligations';
import { joined, type Text, type Wording } from '#rulebook/wording';
import { type Block, type Document, type Letterhead, styled } from '../layout/document.js';
import { attachmentsSection, photos } from '../parts/attachments.js';
import { consequences, particulars, stepLines } from '../parts/entry.js';
import { bulleted } from '../parts/limits.js';
import { obligationsOfOne } from '../parts/obligations.js';
import { byAt, labelled, nothing, ownReadingNote, trainNumber, words } from '../parts/phrases.js';
import type { Act, AttachmentRecord, LiveEntry } from '../records.js';
import texts from '../texts.json' with { type: 'json' };
import { box, fieldList, heading, paragraph, signatureBlock, titleBlock } from '../layout/blocks.js';

export interface AlarmSheet {
  entry: LiveEntry;
  level: Level;
  stopAt: string | null;
  fallbackStops: string[];
  /** What the alarm sets now for the vehicle that it names, and whether it still holds the train. */
  vehicleUnfit?: boolean;
  holdsTrain?: boolean;
  findings: (Act & { note: string; fitToRun: boolean; trainLimits: TrainLimits }) | null;
  attachments: AttachmentRecord[];
  asOf: string;
}

function readyReportOf({ obligations }: LiveEntry): Act | undefined {
  const latest = obligations.findLast(({ code }) => code === 'ready-report');
  return latest?.state === 'done' ? latest.settled : undefined;
}

/** HB 6.3: a train stopped by an alarm runs on only after the ready report. */
function standing({ entry, level, holdsTrain }: AlarmSheet): { sentence: Text | null; stamp?: Wording } {
  if (entry.state === 'withdrawn') return { sentence: texts.entryWithdrawn, stamp: texts.withdrawn };
  const ready = readyReportOf(entry);
  if (ready && holdsTrain) return { sentence: texts.heldUntilDetached, stamp: texts.inProgress };
  if (ready) return { sentence: labelled(texts.reportedReady, timeInWords(ready.at)) };
  if (level === 'none') return { sentence: null };
  return { sentence: texts.noReadyReportYet, stamp: texts.inProgress };
}

function findingsOf({ findings, entry }: AlarmSheet): Block[] {
  if (!findings) return [heading(texts.findingsInspection), paragraph(texts.noneOnRecord)];
  const verdict = findings.fitToRun ? texts.foundFit : texts.foundUnfit;
  const onTrain = describeTrainLimits(findings.trainLimits);
  const ready = readyReportOf(entry);
  const outdated =
    entry.obligations.some((owed) => owed.code === 'record-findings' && isOwed(owed)) &&
    texts.alarmCorrectedSince;
  return [
    heading(texts.findingsInspection),
    fieldList([
      [texts.result, [styled('strong', outdated), styled(outdated ? 'body' : 'strong', verdict)]],
      [texts.findings, findings.note],
      [texts.limitsOnRunningOn, onTrain.length > 0 && bulleted(onTrain)],
      [texts.recordedBy, byAt(findings)],
      [texts.readyReport, ready ? byAt(ready) : words.notYet],
    ]),
  ];
}

/** HB 6.3: the train, the measures taken and what the inspection found. */
export function alarmSheet(sheet: AlarmSheet, letterhead: Letterhead): Document {
  const { entry, level, stopAt, fallbackStops, findings, attachments, asOf } = sheet;
  const { sentence, stamp } = standing(sheet);
  const headline = joined([entry.train && trainNumber(entry.train), levelLabels[level] ?? level], ' – ');
  const notFit = (findings?.fitToRun === false || sheet.vehicleUnfit) && texts.unfitWarning;
  return {
    ...letterhead,
    title: texts.alarmSheet,
    reference: entry.reference,
    stamp,
    date: asOf,
    blocks: [
      titleBlock([texts.alarmSheet, styled('subtitle', joined([entry.reference, 'HB 6.3']))]),
      box({ heavy: true }, [
        styled('heading', headline),
        styled('strong', notFit),
        sentence,
        ...describeTrainLimits(findings?.trainLimits ?? {}).map((line) => styled('strong', line)),
      ]),
      heading(texts.trainAndAlarm),
      fieldList([
        ...particulars(entry),
        [texts.stopAt, stopAt],
        [texts.fallbackStops, fallbackStops.join(', ') || null],
      ]),
      ...obligationsOfOne(texts.measuresTaken, entry.obligations),
      ...findingsOf(sheet),
      ...consequences(entry),
      ...ownReadingNote([...entry.rules, ...entry.obligations]),
      ...(entry.steps.length > 0 ? [heading(texts.laterEvents), paragraph(stepLines(entry.steps))] : []),
      ...attachmentsSection(attachments),
      signatureBlock(words.budapestTime, [
        [texts.findingsRecordedBy, findings?.by ?? nothing],
        [words.time, findings ? timeInWords(findings.at) : nothing],
        [words.asOf, timeInWords(asOf)],
      ]),
      ...photos(attachments),
    ],
  };
}

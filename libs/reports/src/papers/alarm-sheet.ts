import { describeTrainLimits } from '#rulebook/describe';
import type { TrainLimits } from '#rulebook/limits';
import { levelLabels, type Level } from '#rulebook/rules/hot-box-alarm';
import type { Wording } from '#rulebook/wording';
import { joined, styled, type Block, type Document, type Letterhead, type Text } from '../layout/document.js';
import { attachmentsSection, photos } from '../parts/attachments.js';
import { consequences, particulars, stepLines } from '../parts/entry.js';
import { bulleted } from '../parts/limits.js';
import { isOwed, obligationsOfOne } from '../parts/obligations.js';
import { byAt, labelled, nothing, ownReadingNote, time, trainNumber, words } from '../parts/phrases.js';
import type { Act, AttachmentRecord, LiveEntry } from '../records.js';

export interface AlarmSheet {
  entry: LiveEntry;
  level: Level;
  stopAt: string | null;
  fallbackStops: string[];
  findings: (Act & { note: string; fitToRun: boolean; trainLimits: TrainLimits }) | null;
  attachments: AttachmentRecord[];
  asOf: string;
}

const title = { hu: 'Riasztási adatlap', en: 'Hot-box alarm data sheet' };

function readyReportOf({ obligations }: LiveEntry): Act | undefined {
  const latest = obligations.findLast(({ code }) => code === 'ready-report');
  return latest?.state === 'done' ? latest.settled : undefined;
}

/** HB 6.3: a train stopped by an alarm runs on only after the ready report. */
function standing({ entry, level }: AlarmSheet): { sentence: Text | null; stamp?: Wording } {
  if (entry.state === 'withdrawn') {
    const sentence = { hu: 'A bejegyzést visszavonták.', en: 'The entry has been withdrawn.' };
    return { sentence, stamp: { hu: 'VISSZAVONVA', en: 'WITHDRAWN' } };
  }
  const ready = readyReportOf(entry);
  if (ready) return { sentence: labelled({ hu: 'Készre jelentve', en: 'Reported ready' }, time(ready.at)) };
  if (level === 'none') return { sentence: null };
  const sentence = {
    hu: 'Készre jelentés még nincs: a megállított vonat addig nem közlekedhet tovább.',
    en: 'No ready report yet: once stopped, the train must not run on without it.',
  };
  return { sentence, stamp: { hu: 'FOLYAMATBAN', en: 'IN PROGRESS' } };
}

function findingsOf({ findings, entry }: AlarmSheet): Block[] {
  const heading: Block = {
    type: 'heading',
    text: { hu: 'A járművizsgálat megállapításai', en: 'Findings of the inspection' },
  };
  if (!findings) {
    return [heading, { type: 'paragraph', content: { hu: 'Nincs rögzítve.', en: 'None on record.' } }];
  }
  const verdict = findings.fitToRun
    ? { hu: 'A vizsgált jármű futóképes', en: 'The inspected vehicle is fit to run' }
    : { hu: 'A vizsgált jármű NEM futóképes', en: 'The inspected vehicle is NOT fit to run' };
  const onTrain = describeTrainLimits(findings.trainLimits);
  const ready = readyReportOf(entry);
  const outdated = entry.obligations.some((owed) => owed.code === 'record-findings' && isOwed(owed)) && {
    hu: 'A riasztást azóta helyesbítették; új vizsgálat szükséges.',
    en: 'The alarm has been corrected since; a new inspection is owed.',
  };
  return [
    heading,
    {
      type: 'fields',
      fields: [
        [
          { hu: 'Eredmény', en: 'Result' },
          [styled('strong', outdated), styled(outdated ? 'body' : 'strong', verdict)],
        ],
        [{ hu: 'Megállapítások', en: 'Findings' }, findings.note],
        [
          { hu: 'A továbbhaladás feltételei', en: 'Limits on running on' },
          onTrain.length > 0 && bulleted(onTrain),
        ],
        [{ hu: 'Rögzítette', en: 'Recorded by' }, byAt(findings)],
        [{ hu: 'Készre jelentés', en: 'Ready report' }, ready ? byAt(ready) : words.notYet],
      ],
    },
  ];
}

/** HB 6.3: the train, the measures taken and what the inspection found. */
export function alarmSheet(sheet: AlarmSheet, letterhead: Letterhead): Document {
  const { entry, level, stopAt, fallbackStops, findings, attachments, asOf } = sheet;
  const { sentence, stamp } = standing(sheet);
  const headline = joined([entry.train && trainNumber(entry.train), levelLabels[level] ?? level], ' – ');
  const notFit = findings?.fitToRun === false && {
    hu: 'A vizsgált jármű NEM futóképes.',
    en: 'The inspected vehicle is NOT fit to run.',
  };
  const steps: Block[] = [
    { type: 'heading', text: { hu: 'Későbbi események', en: 'Later events' } },
    { type: 'paragraph', content: stepLines(entry.steps) },
  ];
  return {
    ...letterhead,
    title,
    reference: entry.reference,
    stamp,
    date: asOf,
    blocks: [
      { type: 'title', content: [title, styled('subtitle', joined([entry.reference, 'HB 6.3']))] },
      {
        type: 'box',
        heavy: true,
        content: [
          styled('heading', headline),
          styled('strong', notFit),
          sentence,
          ...describeTrainLimits(findings?.trainLimits ?? {}).map((line) => styled('strong', line)),
        ],
      },
      { type: 'heading', text: { hu: 'A vonat és a riasztás', en: 'The train and the alarm' } },
      {
        type: 'fields',
        fields: [
          ...particulars(entry),
          [{ hu: 'Kijelölt megállítási hely', en: 'To be stopped at' }, stopAt],
          [{ hu: 'Ha ott nem állítható meg', en: 'Failing that, at' }, fallbackStops.join(', ') || null],
        ],
      },
      ...obligationsOfOne({ hu: 'Megtett intézkedések', en: 'Measures taken' }, entry.obligations),
      ...findingsOf(sheet),
      ...consequences(entry),
      ...ownReadingNote([...entry.rules, ...entry.obligations]),
      ...(entry.steps.length > 0 ? steps : []),
      ...attachmentsSection(attachments),
      {
        type: 'signature',
        fields: [
          [{ hu: 'A megállapításokat rögzítette', en: 'Findings recorded by' }, findings?.by ?? nothing],
          [words.time, findings ? time(findings.at) : nothing],
          [words.asOf, time(asOf)],
        ],
        note: words.budapestTime,
      },
      ...photos(attachments),
    ],
  };
}

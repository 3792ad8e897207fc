import type { ReactNode } from 'react';
import { describeFacts, describeLocation } from '#rulebook/describe';
import { obligationStateLabels } from '#rulebook/labels';
import { t, type Words } from '../../shell/language.js';
import { limitLines } from '../../ui/limits-panel.js';
import { Time, timeText } from '../../ui/time.js';
import { permitText } from '../vehicle/standing.js';
import { nameIn, type Occurrence } from './occurrence.js';

interface Step {
  at: string;
  by: string;
  what: string;
  text: string;
}

type Act = { at: string; by: string };
type Said = string | null | undefined | false;

function steps<Done extends Act>(
  acts: Done[] | Done | null,
  what: Words,
  say: (act: Done) => Said[],
): Step[] {
  return [acts ?? []].flat().map((act) => {
    const { at, by } = act as Done;
    return {
      at,
      by,
      what: t(what),
      text: say(act as Done)
        .filter(Boolean)
        .join('\n'),
    };
  });
}

/** What stands of the occurrence's past, oldest first. Every event is on its vehicle's timeline. */
function stepsOf(occurrence: Occurrence): Step[] {
  const { recordedAt, recordedBy, imported, obligations } = occurrence;
  const recorded = imported ? { hu: 'Importálva', en: 'Imported' } : { hu: 'Rögzítve', en: 'Recorded' };
  const ownSteps = ['repair', 'written-report', 'restore-equipment', 'record-findings'];
  return [
    ...steps({ at: recordedAt, by: recordedBy }, recorded, () => []),
    ...obligations
      .filter(({ state, code }) => state === 'waived' || (state === 'done' && !ownSteps.includes(code)))
      .flatMap(({ label, state, settledAt, settledBy, note, notified }) =>
        steps(
          { at: settledAt!, by: settledBy ?? recordedBy },
          `${t(obligationStateLabels[state] ?? state)}: ${label}`,
          () => [notified, note],
        ),
      ),
    ...steps(occurrence.corrections, { hu: 'Helyesbítés', en: 'Correction' }, ({ reason, before }) => [
      reason,
      `${t({ hu: 'Előtte', en: 'Before' })}: ${formerly(occurrence, before) || '–'}`,
    ]),
    ...steps(occurrence.depotLimits, { hu: 'Szigorítás', en: 'Limits tightened' }, ({ reason, rule }) => [
      limitLines(rule.limits ?? {}).join(' · '),
      reason,
    ]),
    ...steps(
      occurrence.alarmFindings,
      { hu: 'A vizsgálat eredménye', en: 'Findings of the inspection' },
      (act) => [act.note],
    ),
    ...steps(occurrence.deferral, { hu: 'Halasztás', en: 'Deferral' }, ({ until, reason }) => [
      `${t({ hu: 'Határidő', en: 'Until' })}: ${timeText(until)}`,
      reason,
    ]),
    ...steps(occurrence.movePermit, { hu: 'Egyszeri menetengedély', en: 'Move permit' }, (act) => [
      permitText(act),
    ]),
    ...steps(occurrence.repair, { hu: 'Javítás', en: 'Repair' }, ({ work }) => [work]),
    ...steps(occurrence.restoration, { hu: 'Visszakapcsolás', en: 'Restoration' }, ({ note }) => [note]),
    ...steps(occurrence.release, { hu: 'Üzembe adás', en: 'Release' }, ({ note }) => [note]),
    ...steps(occurrence.withdrawal, { hu: 'Visszavonás', en: 'Withdrawal' }, ({ reason }) => [reason]),
    ...steps(occurrence.report, { hu: 'Írásbeli jelentés', en: 'Written report' }, () => []),
    ...steps(occurrence.findings, { hu: 'Vizsgálati megállapítás', en: 'Finding' }, () => []),
    ...steps(occurrence.attachments, { hu: 'Melléklet', en: 'Attachment' }, ({ name }) => [name]),
  ].sort((one, other) => one.at.localeCompare(other.at));
}

function formerly({ kind }: Occurrence, before: Occurrence['corrections'][number]['before']): string {
  const { description, occurredAt, train, location, facts, driverLimits } = before;
  return [
    description,
    occurredAt && timeText(occurredAt),
    train && t({ hu: `${train} sz. vonat`, en: `train ${train}` }),
    location && t(describeLocation(location)),
    ...(facts ? describeFacts(kind, facts).map(({ label, value }) => `${t(label)}: ${t(value)}`) : []),
    ...limitLines(driverLimits ?? {}),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** With `since`, only what has happened after that state. */
export function History({ occurrence, since }: { occurrence: Occurrence; since?: Occurrence }): ReactNode {
  const keyOf = ({ at, what }: Step): string => at + what;
  const known = new Set(since ? stepsOf(since).map(keyOf) : []);
  const shown = stepsOf(occurrence).filter((step) => !known.has(keyOf(step)));
  if (shown.length === 0) {
    return (
      <p>
        {t({ hu: 'Olyan változás, amelyet Ön nem olvashat.', en: 'A change that is not yours to read.' })}
      </p>
    );
  }
  return (
    <ol className="steps">
      {shown.map(({ at, by, what, text }, index) => (
        <li key={index}>
          <strong>{what}</strong>
          {text && <p className="typed">{text}</p>}
          <p className="muted">
            <Time at={at} /> · {nameIn(occurrence, by)}
          </p>
        </li>
      ))}
    </ol>
  );
}

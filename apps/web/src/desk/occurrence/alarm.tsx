import { Flame } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Level, levelLabels } from '#rulebook/rules/hot-box-alarm';
import { fill } from '#rulebook/wording';
import { t } from '../../state/language.js';
import { Badge } from '../../ui/badges.js';
import { limitLines } from '../../ui/limits-panel.js';
import { Notice } from '../../ui/notice.js';
import texts from '../texts.json' with { type: 'json' };
import { type Occurrence, owes } from './occurrence.js';
import './alarm.css';

interface Details {
  level?: Level;
  stopAt?: string | null;
  fallbackStops?: string[];
}

const detailsOf = ({ assessment }: Occurrence): Details => assessment.details;

/** A level that this version does not know reads as the highest. */
export function levelOf(occurrence: Occurrence): Level {
  const { level } = detailsOf(occurrence);
  return level && level in levelLabels ? level : 'red';
}

/** After findings of "not fit to run", the ready report alone does not free the train. */
export const awaitsDetachment = ({ alarmFindings, detachment, release, trainLimits }: Occurrence): boolean =>
  alarmFindings?.fitToRun === false && !detachment && !release && trainLimits.trainTo === 'nowhere';

/** A hot-box alarm's level, where its train stops, and what the inspection found. */
export function AlarmOrders({ occurrence }: { occurrence: Occurrence }): ReactNode {
  const level = levelOf(occurrence);
  const { stopAt, fallbackStops = [] } = detailsOf(occurrence);
  const { alarmFindings, detachment, trainLimits } = occurrence;
  const held = owes(occurrence, 'ready-report');
  const fallback = fallbackStops.join(t(texts.or));
  return (
    <>
      <div className={`alarm level-${level}`}>
        <p className="alarm-level">
          <Flame /> {t(levelLabels[level])}
        </p>
        {level !== 'none' && (
          <p className="alarm-order">
            {stopAt ? t(fill(texts.stopAtPlace, { stopAt })) : t(texts.stopShortestWay)}
          </p>
        )}
        {fallback && <p>{t(fill(texts.failingAtHomeSignal, { fallback }))}</p>}
      </div>
      {alarmFindings && (
        <Notice tone={held || !alarmFindings.fitToRun ? 'warning' : 'info'}>
          <p>
            <strong>{t(texts.findings)}</strong>{' '}
            <Badge tone={alarmFindings.fitToRun ? 'neutral' : 'danger'}>
              {t(texts.fitToRunLabels[`${alarmFindings.fitToRun}`])}
            </Badge>{' '}
            {detachment && <Badge>{t(texts.detached)}</Badge>}
          </p>
          <p className="typed">{alarmFindings.note}</p>
          <p>{limitLines({}, held ? alarmFindings.trainLimits : trainLimits).join(' · ')}</p>
          {held && <strong>{t(texts.trainHeldUntilReported)}</strong>}
        </Notice>
      )}
      {awaitsDetachment(occurrence) && (
        <Notice tone="danger">
          <strong>{t(texts.heldUntilDetached)}</strong> {!held && t(texts.recordDetachmentAsFindings)}
        </Notice>
      )}
    </>
  );
}

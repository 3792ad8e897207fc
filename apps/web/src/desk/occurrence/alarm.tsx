import { Flame } from 'lucide-react';
import type { ReactNode } from 'react';
import { levelLabels, type Level } from '#rulebook/rules/hot-box-alarm';
import { t } from '../../shell/language.js';
import { Badge } from '../../ui/badges.js';
import { limitLines } from '../../ui/limits-panel.js';
import { Notice } from '../../ui/notice.js';
import './alarm.css';
import { fitToRunLabels } from './obligation-acts.js';
import { owes, type Occurrence } from './occurrence.js';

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

/** A hot-box alarm's level, where its train stops, and what the inspection found. */
export function AlarmOrders({ occurrence }: { occurrence: Occurrence }): ReactNode {
  const level = levelOf(occurrence);
  const { stopAt, fallbackStops = [] } = detailsOf(occurrence);
  const { alarmFindings, trainLimits } = occurrence;
  const held = owes(occurrence, 'ready-report');
  const fallback = fallbackStops.join(t({ hu: ' vagy ', en: ' or ' }));
  return (
    <>
      <div className={`alarm level-${level}`}>
        <p className="alarm-level">
          <Flame /> {t(levelLabels[level])}
        </p>
        {level !== 'none' && (
          <p className="alarm-order">
            {stopAt
              ? t({ hu: `Megállítás: ${stopAt}`, en: `Stop at ${stopAt}` })
              : t({ hu: 'Megállítás a legrövidebb úton', en: 'Stop by the shortest way' })}
          </p>
        )}
        {fallback && (
          <p>
            {t({
              hu: `Ha ez már nem lehetséges: ${fallback} bejárati jelzőjénél.`,
              en: `Failing that, at the home signal of ${fallback}.`,
            })}
          </p>
        )}
      </div>
      {alarmFindings && (
        <Notice tone={held || !alarmFindings.fitToRun ? 'warning' : 'info'}>
          <p>
            <strong>{t({ hu: 'A vizsgálat eredménye', en: 'Findings' })}</strong>{' '}
            <Badge tone={alarmFindings.fitToRun ? 'neutral' : 'danger'}>
              {t(fitToRunLabels[`${alarmFindings.fitToRun}`])}
            </Badge>
          </p>
          <p className="typed">{alarmFindings.note}</p>
          <p>{limitLines({}, held ? alarmFindings.trainLimits : trainLimits).join(' · ')}</p>
          {held && (
            <strong>
              {t({
                hu: 'A vonat csak készre jelentés után mehet tovább.',
                en: 'The train is held until it is reported ready.',
              })}
            </strong>
          )}
        </Notice>
      )}
    </>
  );
}

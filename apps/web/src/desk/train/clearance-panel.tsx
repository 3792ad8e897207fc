import type { ReactNode } from 'react';
import { shortNumber } from '#rulebook/vocabulary/vehicle-number';
import { fill } from '#rulebook/wording';
import type { Schema } from '../../api/client.js';
import { t } from '../../state/language.js';
import { Clause } from '../../ui/limits-panel.js';
import { Notice } from '../../ui/notice.js';
import { timeText } from '../../ui/time.js';
import { OccurrenceLink } from '../links.js';
import texts from '../texts.json' with { type: 'json' };
import { Causes } from './causes.js';
import { boundLines, verdictLook } from './verdict.js';

interface Props {
  clearance: Schema['Clearance'];
  stale?: boolean;
}

/** What a train may do, and which entries and clauses say so. */
export function ClearancePanel({ clearance, stale }: Props): ReactNode {
  const { verdict, causes, permits, afterDeparture } = clearance;
  const { tone, Icon, label } = verdictLook(verdict, stale);
  const lines = boundLines(clearance);
  return (
    <>
      <div className={`limits tone-${tone}`}>
        <p className="limits-verdict">
          <Icon />
          <strong>{label}</strong>
        </p>
        {verdict === 'clear' && <p>{t(texts.noAuthorityToMove)}</p>}
        {lines.length > 0 && (
          <ul>
            {lines.map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ul>
        )}
        {causes.length > 0 && (
          <div>
            <Causes causes={causes} />
          </div>
        )}
      </div>
      {permits.map(({ occurrenceId, vehicle, to, maxSpeedKmh, until }) => (
        <Notice key={occurrenceId}>
          <strong>
            {shortNumber(vehicle)}: {t(texts.movePermit)}
          </strong>
          <p className="typed">{t(fill(texts.permitTerms, { to, maxSpeedKmh, until: timeText(until) }))}</p>
        </Notice>
      ))}
      {afterDeparture.length > 0 && (
        <Notice>
          <strong>{t(texts.alsoOwedByAnyDriver)}</strong>
          <ul className="plain">
            {afterDeparture.map((duty, index) => (
              <li key={index}>
                <OccurrenceLink id={duty.occurrenceId}>{duty.label}</OccurrenceLink> <Clause {...duty} />
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}

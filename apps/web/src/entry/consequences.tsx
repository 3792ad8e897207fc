import type { ReactNode } from 'react';
import type { Assessment } from '#rulebook/assessment';
import { disclaimer } from '#rulebook/editions';
import { dueLabels, obligationLabels, ownerLabels } from '#rulebook/labels';
import { limitsAnything, type Limits, type TrainLimits } from '#rulebook/limits';
import { t } from '../shell/language.js';
import { LimitsPanel, Rules } from '../ui/limits-panel.js';
import { Notice } from '../ui/notice.js';
import type { Preview } from './assess-draft.js';

/** One entry's own limits. It never says "fit": other entries may bind the vehicle. */
export function EntryLimits(props: { limits: Limits; trainLimits: TrainLimits }): ReactNode {
  if (limitsAnything(props.limits) || limitsAnything(props.trainLimits)) return <LimitsPanel {...props} />;
  return (
    <Notice>{t({ hu: 'Ez a bejegyzés nem jár korlátozással.', en: 'This entry sets no limit.' })}</Notice>
  );
}

/** The limits, instructions and clauses that follow from what has been typed. */
export function Consequences({ preview }: { preview: Preview | null }): ReactNode {
  const title = t({ hu: 'Az utasítások szerint', en: 'What the rules say' });
  return (
    <section className="card consequences" aria-label={title}>
      <h2>{title}</h2>
      <div aria-live="polite">
        {preview ? (
          <PreviewLimits {...preview} />
        ) : (
          <p className="muted">
            {t({
              hu: 'Válaszoljon a kérdésekre, és itt megjelennek a korlátozások és a teendők.',
              en: 'Answer the questions, and the limits and instructions appear here.',
            })}
          </p>
        )}
      </div>
      {preview?.provisional && (
        <p className="muted">
          {t({
            hu: 'Amíg nincs meg minden válasz, a legszigorúbb eset látható.',
            en: 'Until every question is answered, this is the strictest case.',
          })}
        </p>
      )}
      {preview && <Rules rules={preview.assessment.rules} />}
      {preview && <Duties duties={preview.assessment.obligations} />}
      {preview && <p className="clause">{t(disclaimer)}</p>}
    </section>
  );
}

function PreviewLimits({ assessment, limits }: Preview): ReactNode {
  if (JSON.stringify(limits) === JSON.stringify(assessment.limits)) return <EntryLimits {...assessment} />;
  return (
    <LimitsPanel limits={limits} trainLimits={assessment.trainLimits}>
      <p>
        {t({
          hu: 'A jármű meglévő korlátozásaival együtt.',
          en: 'Together with what already limits the vehicle.',
        })}
      </p>
    </LimitsPanel>
  );
}

function Duties({ duties }: { duties: Assessment['obligations'] }): ReactNode {
  if (duties.length === 0) return null;
  return (
    <details>
      <summary>
        {t({ hu: 'Teendők', en: 'What will be owed' })} ({duties.length})
      </summary>
      <ul className="rules">
        {duties.map(({ code, owner, due, clause }) => (
          <li key={code}>
            {t(obligationLabels[code] ?? code)}
            <span className="clause">
              {[t(dueLabels[due] ?? due), owner !== 'driver' && t(ownerLabels[owner] ?? owner), clause]
                .filter(Boolean)
                .join(' · ')}
            </span>
          </li>
        ))}
      </ul>
    </details>
  );
}

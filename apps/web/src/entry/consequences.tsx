import type { ReactNode } from 'react';
import type { Assessment } from '#rulebook/vocabulary/assessment';
import { disclaimer } from '#rulebook/vocabulary/editions';
import { dueLabels, obligationLabels, ownerLabels } from '#rulebook/vocabulary/labels';
import { type Limits, limitsAnything, type TrainLimits } from '#rulebook/vocabulary/limits';
import { t } from '../state/language.js';
import { LimitsPanel, Rules } from '../ui/limits-panel.js';
import { Notice } from '../ui/notice.js';
import type { Preview } from './assess-draft.js';
import texts from './texts.json' with { type: 'json' };

/** One entry's own limits. It never says "fit": other entries may bind the vehicle. */
export function EntryLimits(props: { limits: Limits; trainLimits: TrainLimits }): ReactNode {
  if (limitsAnything(props.limits) || limitsAnything(props.trainLimits)) return <LimitsPanel {...props} />;
  return <Notice>{t(texts.entrySetsNoLimit)}</Notice>;
}

/** The limits, instructions and clauses that follow from what has been typed. */
export function Consequences({ preview }: { preview: Preview | null }): ReactNode {
  const title = t(texts.whatRulesSay);
  return (
    <section className="card consequences" aria-label={title}>
      <h2>{title}</h2>
      <div aria-live="polite">
        {preview ? (
          <PreviewLimits {...preview} />
        ) : (
          <p className="muted">{t(texts.answerQuestionsAndLimits)}</p>
        )}
      </div>
      {preview?.provisional && <p className="muted">{t(texts.untilEveryQuestionAnswered)}</p>}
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
      <p>{t(texts.togetherWithWhatAlready)}</p>
    </LimitsPanel>
  );
}

function Duties({ duties }: { duties: Assessment['obligations'] }): ReactNode {
  if (duties.length === 0) return null;
  return (
    <details>
      <summary>
        {t(texts.whatWillOwed)} ({duties.length})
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

import type { ReactNode } from 'react';
import type { Assessment } from '#rulebook/vocabulary/assessment';
import { obligationLabels } from '#rulebook/vocabulary/labels';
import { fill, type Wording } from '#rulebook/wording';
import { t } from '../state/language.js';
import { Notice } from '../ui/notice.js';
import type { Preview } from './assess-draft.js';
import texts from './texts.json' with { type: 'json' };

interface Figures {
  actualPercent?: number;
  requiredPercent?: number;
  heldBy?: keyof typeof texts.heldBy;
  handBrakes?: number;
  requiredHoldingT?: number;
  scotches?: number;
}

/** The types that are filled in for their answer, and that answer in short. */
const answers: Record<string, (assessment: Assessment) => (Wording | false | undefined)[]> = {
  'brake-calculation'({ details, trainLimits }) {
    const { actualPercent: actual = 0, requiredPercent: required = 0 } = details as Figures;
    const stands = actual < required ? texts.tooLittleBraking : texts.trainTooLong;
    return [
      fill(texts.brakePercentage, { actual, required }),
      trainLimits.trainTo === 'nowhere' ? stands : texts.enoughBraking,
    ];
  },
  'brake-test-due': ({ obligations }) => obligations.map(({ code }) => obligationLabels[code]),
  'train-secured'({ details }) {
    const { heldBy, handBrakes, requiredHoldingT, scotches } = details as Figures;
    return [
      heldBy && texts.heldBy[heldBy],
      handBrakes !== undefined && fill(texts.handBrakesNeeded, { handBrakes }),
      requiredHoldingT !== undefined && fill(texts.holdingWeightNeeded, { requiredHoldingT }),
      scotches !== undefined && fill(texts.scotchesNeeded, { scotches }),
    ];
  },
};

export const givesAnswer = (type = ''): boolean => Object.hasOwn(answers, type);

/** It stays in view among the questions, where a phone has no room for all that the rules say. */
export function WorkedResult({ type = '', preview }: { type?: string; preview?: Preview | null }): ReactNode {
  const assessment = givesAnswer(type) && preview && !preview.provisional ? preview.assessment : undefined;
  const lines = (assessment ? answers[type]!(assessment) : []).filter((line) => typeof line === 'object');
  return (
    <output className="worked-result" aria-label={t(texts.result)}>
      {lines.length > 0 && (
        <Notice tone={assessment?.trainLimits.trainTo === 'nowhere' ? 'danger' : 'info'}>
          {lines.map((line) => (
            <p key={line.en}>{t(line)}</p>
          ))}
        </Notice>
      )}
    </output>
  );
}

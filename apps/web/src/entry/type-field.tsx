import type { ReactNode } from 'react';
import type { CompanyRule } from '#rulebook/vocabulary/company-rules';
import { t } from '../state/language.js';
import { Choice } from '../ui/choices.js';
import { casesOf, companyType, findCases, titleOfCase, withCase } from './cases.js';
import type { Draft } from './draft.js';
import { Picker } from './picker.js';
import texts from './texts.json' with { type: 'json' };

interface Props {
  draft: Draft;
  onChange: (draft: Draft) => void;
  companyRules: CompanyRule[];
  series?: string | null;
}

const fewEnoughToStay = 3;

/** Which case of its kind the entry is. */
export function TypeField({ draft, onChange, companyRules, series }: Props): ReactNode {
  const cases = casesOf(draft.kind, companyRules, series).filter(({ type }) => type);
  const question = t(texts.whichCase);
  if (cases.length === 0) return null;
  if (cases.length <= fewEnoughToStay) {
    return (
      <Choice
        name="facts.type"
        label={question}
        options={cases.map(({ type, title }) => ({ value: type!, label: t(title) }))}
        value={draft.type}
        onChange={(value) =>
          onChange(
            withCase(
              draft,
              cases.find(({ type }) => type === value),
            ),
          )
        }
      />
    );
  }
  return (
    <Picker
      name={draft.type === companyType ? 'facts.rule' : 'facts.type'}
      question={question}
      tiles={cases}
      find={findCases}
      chosen={titleOfCase(draft, companyRules)}
      onChange={(chosen) => onChange(withCase(draft, chosen))}
    />
  );
}

import type { ReactNode } from 'react';
import { detectorsOf } from '#rulebook/vocabulary/detectors';
import { type Fact, unknown } from '#rulebook/vocabulary/fact';
import type { OperatorSettings } from '#rulebook/vocabulary/operator-settings';
import type { Wording } from '#rulebook/wording';
import { t } from '../state/language.js';
import { Checkbox, Choice, optionsOf } from '../ui/choices.js';
import { type Bound, type Labelled, Select, TextField } from '../ui/fields.js';
import { localInput } from '../ui/time.js';
import { longestWithoutSearch, Picker } from './picker.js';
import { holdsAll, searchable, wordsOf } from './search-words.js';
import texts from './texts.json' with { type: 'json' };

type Props = Bound<string> & { fact: Fact; settings: OperatorSettings };

/** Asks for one fact, as the rule declares it. */
export function FactField({ fact, settings, ...props }: Props): ReactNode {
  const label = t(fact.label) + (fact.unit ? ` (${fact.unit})` : '');
  const mayStayEmpty = !fact.required && fact.ifOmitted === undefined;
  const field = { ...props, label, hint: mayStayEmpty && t(texts.optional) };

  switch (fact.type) {
    case 'flag':
    case 'choice': {
      const labels: Record<string, Wording> = {
        ...(fact.options ?? texts.yesOrNo),
        ...(fact.mayBeUnknown && { [unknown]: texts.notKnown }),
        ...(mayStayEmpty && props.value !== '' && { '': texts.leaveOut }),
      };
      if (fact.required && Object.keys(fact.options ?? {}).length > longestWithoutSearch)
        return <LongChoice {...props} question={label} labels={labels} />;
      return <Choice {...field} options={optionsOf(labels)} value={props.value || String(fact.ifOmitted)} />;
    }
    // It was chosen as the entry's case.
    case 'company-rule':
      return null;
    case 'detector': {
      const options = [...detectorsOf(settings)].map(([value, { name }]) => ({ value, label: name }));
      return <Select {...field} options={[{ value: '', label: '' }, ...options]} />;
    }
    case 'number':
    case 'integer': {
      const isUnknown = props.value === unknown;
      return (
        <div className="measure">
          <TextField
            {...field}
            value={isUnknown ? '' : props.value}
            // A phone's number pad has no minus sign.
            inputMode={(fact.min ?? 0) < 0 ? 'text' : fact.type === 'number' ? 'decimal' : 'numeric'}
          />
          {fact.mayBeUnknown && fact.required && (
            <Checkbox
              label={
                <>
                  <span className="visually-hidden">{t(fact.label)}: </span>
                  {t(texts.notKnown)}
                </>
              }
              checked={isUnknown}
              onChange={(on) => props.onChange(on ? unknown : '')}
            />
          )}
        </div>
      );
    }
    case 'time':
      return <TimeField {...field} />;
    default:
      return <TextField {...field} inputMode={fact.type === 'text' ? 'text' : 'numeric'} />;
  }
}

function LongChoice(props: Bound<string> & { question: string; labels: Record<string, Wording> }): ReactNode {
  const { name, question, labels, value, onChange } = props;
  return (
    <Picker
      {...{ name, question }}
      keepsQuestion
      tiles={Object.entries(labels).map(([option, title]) => ({ option, title }))}
      find={(tiles, typed) => tiles.filter(({ title }) => holdsAll(searchable(title), wordsOf(typed)))}
      chosen={labels[value]}
      onChange={(tile) => onChange(tile?.option ?? '')}
    />
  );
}

/** A recorded moment keeps its seconds and its offset until it is changed. */
export function TimeField({ value, ...field }: Bound<string> & Labelled): ReactNode {
  return (
    <TextField {...field} type="datetime-local" value={value.endsWith('Z') ? localInput(value) : value} />
  );
}

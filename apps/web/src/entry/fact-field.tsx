import type { ReactNode } from 'react';
import { detectorsOf } from '#rulebook/detectors';
import { unknown, type Fact } from '#rulebook/fact';
import { t } from '../shell/language.js';
import { useStore } from '../shell/store.js';
import { Checkbox, Choice } from '../ui/choices.js';
import { Select, TextField } from '../ui/fields.js';
import { localInput } from '../ui/time.js';
import { operatorSettings } from './settings.js';

interface Props {
  name: string;
  value: string;
  onChange: (value: string) => void;
}

const notKnown = { hu: 'Nem ismert', en: 'Not known' };

/** Asks for one fact, as the rule declares it. */
export function FactField({ fact, ...props }: Props & { fact: Fact }): ReactNode {
  const settings = useStore(operatorSettings);
  const label = t(fact.label) + (fact.unit ? ` (${fact.unit})` : '');
  const mayStayEmpty = !fact.required && fact.ifOmitted === undefined;
  const field = { ...props, label, hint: mayStayEmpty && t({ hu: 'Nem kötelező', en: 'Optional' }) };

  switch (fact.type) {
    case 'flag':
    case 'choice': {
      const labels = {
        ...(fact.options ?? { true: { hu: 'Igen', en: 'Yes' }, false: { hu: 'Nem', en: 'No' } }),
        ...(fact.mayBeUnknown && { [unknown]: notKnown }),
        ...(mayStayEmpty && props.value !== '' && { '': { hu: 'Kihagyom', en: 'Leave out' } }),
      };
      const options = Object.entries(labels).map(([value, words]) => ({ value, label: t(words) }));
      return <Choice {...field} options={options} value={props.value || String(fact.ifOmitted)} />;
    }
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
                  {t(notKnown)}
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

/** A recorded moment keeps its seconds and its offset until it is changed. */
export function TimeField({ value, ...field }: Props & { label: string; hint?: ReactNode }): ReactNode {
  return (
    <TextField {...field} type="datetime-local" value={value.endsWith('Z') ? localInput(value) : value} />
  );
}

import { type ReactNode, useRef } from 'react';
import { rulesOf } from '#rulebook/chapters';
import type { Kind } from '#rulebook/vocabulary/assessment';
import { t } from '../state/language.js';
import { Button } from '../ui/button.js';
import { Choice } from '../ui/choices.js';
import texts from './texts.json' with { type: 'json' };

interface Props {
  kind: Kind;
  value: string | undefined;
  onChange: (type: string | undefined) => void;
}

const fewEnoughToStay = 3;

/** Which case of its kind the entry is. A long list folds away once one is chosen. */
export function TypeField({ kind, value, onChange }: Props): ReactNode {
  const touched = useRef(false);
  const options = rulesOf(kind).flatMap(({ type, title }) =>
    type ? [{ value: type, label: t(title) }] : [],
  );
  const question = t(texts.whichCase);
  if (options.length === 0) return null;
  if (options.length <= fewEnoughToStay) {
    return <Choice name="facts.type" label={question} options={options} value={value} onChange={onChange} />;
  }

  const choose = (type: string | undefined): void => {
    touched.current = true;
    onChange(type);
  };
  // The button that was pressed goes, so the focus moves to what takes its place.
  const takeFocus = (heading: HTMLElement | null): void => {
    if (!heading || !touched.current) return;
    touched.current = false;
    heading.focus({ preventScroll: true });
    heading.scrollIntoView({ block: 'center' });
  };
  const chosen = options.find((option) => option.value === value);
  return (
    <div className="stack">
      <div className="card-head">
        <h2 ref={takeFocus} tabIndex={-1}>
          {chosen?.label ?? question}
        </h2>
        {chosen && <Button onClick={() => choose(undefined)}>{t(texts.change)}</Button>}
      </div>
      {!chosen && (
        <div className="tiles">
          {options.map((option) => (
            <Button key={option.value} onClick={() => choose(option.value)}>
              {option.label}
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}

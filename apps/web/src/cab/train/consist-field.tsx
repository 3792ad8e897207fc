import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { t } from '../../state/language.js';
import { ActionButton, Button } from '../../ui/button.js';
import { Checkbox } from '../../ui/choices.js';
import { focusAtOnce, TextField } from '../../ui/fields.js';
import { subjectText } from '../subject-text.js';
import texts from '../texts.json' with { type: 'json' };
import type { Prospect } from './use-takeover.js';

interface Props extends Pick<Prospect, 'offered' | 'consistKnown'> {
  onTick: (vehicle: string, ticked: boolean) => void;
  /** The number that is being typed, to be added. */
  another: string;
  onType: (typed: string) => void;
  onAdd: () => Promise<void>;
}

/** The train's other vehicles, as the log last knew them. Taking over confirms the list. */
export function ConsistField({ offered, consistKnown, onTick, another, onType, onAdd }: Props): ReactNode {
  const [adding, setAdding] = useState(false);
  return (
    <fieldset className="field consist">
      <legend>{t(texts.coupledToIt)}</legend>
      <div className="consist">
        {offered.map(({ vehicle, ticked, heldByOther }) => (
          <Checkbox
            key={vehicle}
            label={[subjectText({ vehicle }), heldByOther && t(texts.heldByAnother)]
              .filter(Boolean)
              .join(' · ')}
            checked={ticked}
            onChange={(on) => onTick(vehicle, on)}
          />
        ))}
      </div>
      {offered.length === 0 && (
        <p className="muted">{t(consistKnown ? texts.noOtherVehicle : texts.consistNotKnown)}</p>
      )}
      {adding ? (
        <>
          <TextField
            name="with"
            label={t(texts.otherVehicle)}
            value={another}
            onChange={onType}
            autoCapitalize="characters"
            ref={focusAtOnce}
          />
          <ActionButton action={onAdd}>
            <Plus /> {t(texts.add)}
          </ActionButton>
        </>
      ) : (
        <Button onClick={() => setAdding(true)}>
          <Plus /> {t(texts.addAVehicle)}
        </Button>
      )}
    </fieldset>
  );
}

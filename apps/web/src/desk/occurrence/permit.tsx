import type { ReactNode } from 'react';
import { describePermit } from '#rulebook/history';
import { fill } from '#rulebook/wording';
import { t } from '../../state/language.js';
import { TextArea, TextField, useValues } from '../../ui/fields.js';
import { Notice } from '../../ui/notice.js';
import { posting } from '../command-dialog.js';
import { FarAhead } from '../far-ahead.js';
import { chosenDate, wholeNumber } from '../form-values.js';
import texts from '../texts.json' with { type: 'json' };
import { useVehicle } from '../vehicle/fleet.js';
import { words } from '../words.js';
import { ActDialog, type ActProps } from './act-dialog.js';
import { binds, type Occurrence } from './occurrence.js';

export function PermitMove(props: ActProps): ReactNode {
  const { vehicle, limits } = props.subject.data;
  const speeds = [limits.maxSpeedKmh, useVehicle(vehicle!).data?.maxSpeedKmh].flatMap((one) => one ?? []);
  const [values, bind] = useValues({ to: '', maxSpeedKmh: '', until: '', reason: '' });
  const send = posting('/occurrences/{id}/move-permit', () => ({
    ...values,
    maxSpeedKmh: wholeNumber('maxSpeedKmh', values.maxSpeedKmh),
    until: chosenDate('until', values.until),
  }));
  return (
    <ActDialog {...props} title={texts.permitOneMove} done={texts.movePermitted} send={send}>
      <TextField {...bind('to')} label={t(texts.destination)} hint={t(texts.permitServesOneMove)} />
      <div className="columns" style={{ '--column': '14rem' }}>
        <TextField
          {...bind('maxSpeedKmh')}
          inputMode="numeric"
          label={t(texts.topSpeedKmH)}
          hint={speeds.length > 0 && t(fill(texts.permitAtMost, { speed: Math.min(...speeds) }))}
        />
        <TextField {...bind('until')} type="datetime-local" label={t(texts.validUntilBudapestTime)} />
      </div>
      <FarAhead typed={values.until} />
      <TextArea {...bind('reason')} label={t(words.reason)} />
    </ActDialog>
  );
}

/** The last permit of an entry that still binds, and whether it may still be used. */
export function Permit({ occurrence }: { occurrence: Occurrence }): ReactNode {
  const { movePermit, permitStands } = occurrence;
  if (!movePermit || !binds(occurrence)) return null;
  return (
    <Notice tone={permitStands ? 'info' : 'warning'}>
      <strong>{t(permitStands ? texts.permitStands : texts.permitHasEnded)}</strong>
      <p className="typed">{t(describePermit(movePermit))}</p>
    </Notice>
  );
}

import { type ReactNode, useState } from 'react';
import { hasRole } from '#rulebook/vocabulary/actor';
import { reachLabels } from '#rulebook/vocabulary/labels';
import type { Reach } from '#rulebook/vocabulary/limits';
import { useAccount } from '../../api/session.js';
import { t } from '../../state/language.js';
import { Button } from '../../ui/button.js';
import { Checkbox, Choice, optionsOf } from '../../ui/choices.js';
import { Select, TextArea, TextField, useValues } from '../../ui/fields.js';
import { Notice } from '../../ui/notice.js';
import { posting, type Subject } from '../command-dialog.js';
import { wholeNumber } from '../form-values.js';
import texts from '../texts.json' with { type: 'json' };
import { ActDialog, type ActProps, useOpenAct } from './act-dialog.js';
import { awaitsDetachment } from './alarm.js';
import { Complete } from './obligation-acts.js';
import type { Occurrence } from './occurrence.js';

interface DetachedProps {
  value: boolean;
  onChange: (value: boolean) => void;
  /** Whether the train waits for it. */
  needed: boolean;
}

function Detached({ value, onChange, needed }: DetachedProps): ReactNode {
  return (
    <>
      <Checkbox label={t(texts.vehicleDetached)} checked={value} onChange={onChange} />
      {needed && !value && <Notice tone="warning">{t(texts.heldUntilDetached)}</Notice>}
    </>
  );
}

/** HB 6.3. Further findings start from the earlier ones' limits, so that none is lifted by an empty field. */
export function RecordFindings(props: ActProps): ReactNode {
  const { alarmFindings: earlier, vehicle, detachment } = props.subject.data;
  const initial = {
    note: '',
    fitToRun: (earlier?.fitToRun === false ? 'false' : undefined) as 'true' | 'false' | undefined,
    vehicle: '',
    detached: false,
    'trainLimits.maxSpeedKmh': String(earlier?.trainLimits.maxSpeedKmh ?? ''),
    'trainLimits.trainTo': (earlier?.trainLimits.trainTo ?? 'anywhere') as string,
  };
  const [values, bind] = useValues(initial);

  function findings() {
    const [speed, reach] = [values['trainLimits.maxSpeedKmh'].trim(), values['trainLimits.trainTo']];
    const untouched =
      speed === initial['trainLimits.maxSpeedKmh'] && reach === initial['trainLimits.trainTo'];
    const trainLimits = {
      ...earlier?.trainLimits,
      maxSpeedKmh: speed ? wholeNumber('trainLimits.maxSpeedKmh', speed) : null,
      trainTo: reach as Reach,
    };
    return {
      note: values.note,
      // The server names the field if it is missing.
      fitToRun: (values.fitToRun && values.fitToRun === 'true')!,
      vehicle: values.vehicle.trim() || undefined,
      detached: values.detached || undefined,
      trainLimits: untouched ? undefined : trainLimits,
    };
  }
  const send = props.obligation
    ? posting('/occurrences/{id}/obligations/{code}/completion', findings)
    : posting('/occurrences/{id}/alarm-findings', findings);
  const title = earlier ? texts.furtherFindings : texts.findingsInspection;
  const unfit = values.fitToRun === 'false';
  return (
    <ActDialog {...props} title={title} done={texts.findingsRecorded} send={send}>
      <TextArea {...bind('note')} label={t(texts.whatFoundAndDone)} />
      <Choice
        {...bind('fitToRun')}
        label={t(texts.vehicleCausedAlarm)}
        options={optionsOf(texts.fitToRunLabels)}
      />
      {vehicle === null && (
        <TextField
          {...bind('vehicle')}
          label={t(texts.vehicleInspected)}
          hint={t(texts.onlyIfTractionVehicle)}
        />
      )}
      <Detached {...bind('detached')} needed={unfit} />
      {detachment && unfit && !values.detached && <p className="muted">{t(texts.earlierDetachmentLapses)}</p>}
      <div className="columns" style={{ '--column': '14rem' }}>
        <TextField
          {...bind('trainLimits.maxSpeedKmh')}
          inputMode="numeric"
          label={t(texts.trainsTopSpeedKm)}
          hint={t(texts.onlyIfMustLimited)}
        />
        <Select
          {...bind('trainLimits.trainTo')}
          label={t(texts.howFarTrainMay)}
          options={optionsOf(reachLabels)}
        />
      </div>
    </ActDialog>
  );
}

export function ReportReady(props: ActProps): ReactNode {
  const [detached, setDetached] = useState(false);
  return (
    <Complete {...props} detached={detached}>
      {awaitsDetachment(props.subject.data) && <Detached value={detached} onChange={setDetached} needed />}
    </Complete>
  );
}

export function FurtherFindings({ subject }: { subject: Subject<Occurrence> }): ReactNode {
  const account = useAccount();
  const open = useOpenAct();
  if (!subject.data.alarmFindings || !hasRole(account, 'dispatcher')) return null;
  return (
    <div className="row">
      <Button onClick={() => open(RecordFindings, subject)}>{t(texts.furtherFindings)}</Button>
    </div>
  );
}

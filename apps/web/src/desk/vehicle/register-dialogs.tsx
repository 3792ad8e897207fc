import { type ReactNode, useState } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { type Equipment, equipmentLabels } from '#rulebook/vocabulary/equipment';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { fill } from '#rulebook/wording';
import { api, ask } from '../../api/client.js';
import { Problem } from '../../api/problem.js';
import { t } from '../../state/language.js';
import { Choices, optionsOf } from '../../ui/choices.js';
import { type Bind, TextArea, TextField, useValues } from '../../ui/fields.js';
import { CommandDialog, type CommandProps, posting, type SubjectProps } from '../command-dialog.js';
import { FarAhead } from '../far-ahead.js';
import { FormDialog } from '../form-dialog.js';
import { onDesk } from '../links.js';
import { changedFrom, chosenDate, wholeNumber } from '../form-values.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import type { Vehicle } from './fleet.js';
import { particularLabels, Particulars } from './particulars.js';

type RegisterProps = SubjectProps<Vehicle>;

interface Typed {
  maxSpeedKmh: string;
  series: string;
  depot: string;
  aliases: string;
  equipment: Equipment[];
}

const typedOf = (vehicle?: Vehicle): Typed => ({
  maxSpeedKmh: String(vehicle?.maxSpeedKmh ?? ''),
  series: vehicle?.series ?? '',
  depot: vehicle?.depot ?? '',
  aliases: vehicle?.aliases.join(', ') ?? '',
  equipment: vehicle?.equipment ?? [],
});

type Sent = Pick<Vehicle, 'series' | 'depot' | 'aliases' | 'equipment'> & { maxSpeedKmh: number };

const sentOf = (typed: Typed): Sent => ({
  maxSpeedKmh: wholeNumber('maxSpeedKmh', typed.maxSpeedKmh),
  series: typed.series.trim() || null,
  depot: typed.depot.trim() || null,
  aliases: typed.aliases.split(',').flatMap((alias) => alias.trim() || []),
  equipment: typed.equipment.length > 0 ? typed.equipment : null,
});

/** The API names the alias at fault by its place, and the form has one field for them all. */
function besideAliases(error: unknown): never {
  if (!(error instanceof Problem)) throw error;
  const errors = error.errors.map((one) => ({ ...one, field: one.field.replace(/\.\d+$/, '') }));
  throw new Problem(error.status, error.code, error.message, errors);
}

function ParticularsFields({ bind }: { bind: Bind<Typed> }): ReactNode {
  return (
    <>
      <div className="columns" style={{ '--column': '12rem' }}>
        <TextField
          {...bind('maxSpeedKmh')}
          label={`${t(particularLabels.maxSpeedKmh)} (km/h)`}
          inputMode="numeric"
        />
        <TextField {...bind('series')} label={t(words.series)} />
        <TextField {...bind('depot')} label={t(words.depot)} />
        <TextField
          {...bind('aliases')}
          label={t(particularLabels.aliases)}
          hint={t(texts.separateSeveralWithCommas)}
        />
      </div>
      <Choices
        {...bind('equipment')}
        label={t(particularLabels.equipment)}
        options={optionsOf(equipmentLabels)}
        hint={t(texts.leaveEmptyIfNot)}
      />
    </>
  );
}

type AddProps = Partial<RegisterProps> & { onClose: () => void };

export function AddVehicle({ subject, onClose }: AddProps): ReactNode {
  const [typed, bind] = useValues(typedOf());
  const [own, bindOwn] = useValues({
    number: formatVehicleNumber(subject?.data.number ?? ''),
    inspectionValidUntil: '',
  });
  async function add(): Promise<unknown> {
    const body = { ...sentOf(typed), ...own, inspectionValidUntil: own.inspectionValidUntil || null };
    const added = await ask(api.POST('/vehicles', { body })).catch(besideAliases);
    await subject?.refresh();
    if (!subject) navigate(onDesk(`/vehicles/${added.number}`));
    return added;
  }
  return (
    <FormDialog {...texts.addingVehicle} onSubmit={add} onClose={onClose}>
      <TextField {...bindOwn('number')} label={t(particularLabels.number)} placeholder="91 55 0431 001-1" />
      <ParticularsFields bind={bind} />
      <TextField {...bindOwn('inspectionValidUntil')} type="date" label={t(words.inspection)} />
      <FarAhead typed={own.inspectionValidUntil} />
    </FormDialog>
  );
}

/** Registers the new number, with the particulars of the old. */
export function RenumberVehicle({ subject: { data }, onClose }: RegisterProps): ReactNode {
  const [typed, bind] = useValues(typedOf(data));
  const [own, bindOwn] = useValues({ number: '', formerNumber: data.number });
  async function renumber(key: string): Promise<unknown> {
    const [body, headers] = [{ ...sentOf(typed), ...own }, { 'idempotency-key': key }];
    const added = await ask(api.POST('/vehicles', { headers, body })).catch(besideAliases);
    navigate(onDesk(`/vehicles/${added.number}`));
    return added;
  }
  return (
    <FormDialog {...texts.renumbering} onSubmit={renumber} onClose={onClose}>
      <p>{t(fill(texts.goesOnUnderNewNumber, { number: formatVehicleNumber(own.formerNumber) }))}</p>
      <TextField {...bindOwn('number')} label={t(texts.newNumber)} placeholder="91 55 0431 001-1" />
      <ParticularsFields bind={bind} />
    </FormDialog>
  );
}

function RegisterDialog(props: RegisterProps & CommandProps): ReactNode {
  const { number } = props.subject.data;
  return <CommandDialog {...props} path={{ number }} news={(_, now) => <Particulars vehicle={now} />} />;
}

export function EditVehicle(props: RegisterProps): ReactNode {
  const [opened] = useState(typedOf(props.subject.data));
  const [typed, bind] = useValues(opened);
  const [linked] = useState({ formerNumber: formatVehicleNumber(props.subject.data.formerNumber ?? '') });
  const [link, bindLink] = useValues(linked);
  const send: CommandProps['send'] = ({ expectedRevision, headers }) => {
    const params = { path: { number: props.subject.data.number } };
    const formerNumber =
      link.formerNumber === linked.formerNumber ? undefined : link.formerNumber.trim() || null;
    const body = { ...changedFrom(sentOf(opened), sentOf(typed)), formerNumber, expectedRevision };
    return ask(api.PATCH('/vehicles/{number}', { params, headers, body })).catch(besideAliases);
  };
  return (
    <RegisterDialog {...props} title={texts.theVehiclesParticulars} done={texts.particularsSaved} send={send}>
      <ParticularsFields bind={bind} />
      <TextField
        {...bindLink('formerNumber')}
        label={t(particularLabels.formerNumber)}
        hint={t(texts.formerNumberLinks)}
      />
    </RegisterDialog>
  );
}

export function InspectVehicle(props: RegisterProps): ReactNode {
  const [{ validUntil }, bind] = useValues({ validUntil: '' });
  const send = posting('/vehicles/{number}/inspections', () => ({
    validUntil: chosenDate('validUntil', validUntil),
  }));
  return (
    <RegisterDialog {...props} title={texts.recordAnInspection} done={texts.inspectionRecorded} send={send}>
      <TextField {...bind('validUntil')} type="date" label={t(words.inspection)} hint={t(texts.toEndDay)} />
      <FarAhead typed={validUntil} />
    </RegisterDialog>
  );
}

const retiring = { ...texts.retiring, route: '/vehicles/{number}/retirement', danger: true } as const;
const reinstating = { ...texts.reinstating, route: '/vehicles/{number}/reinstatement' } as const;

export function RetireOrReinstate(props: RegisterProps): ReactNode {
  const [{ route, hint, ...wording }] = useState(props.subject.data.retired ? reinstating : retiring);
  const [values, bind] = useValues({ reason: '' });
  return (
    <RegisterDialog {...props} {...wording} send={posting(route, () => values)}>
      <TextArea {...bind('reason')} label={t(words.reason)} hint={t(hint)} />
    </RegisterDialog>
  );
}

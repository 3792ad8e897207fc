import { useState, type ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { equipmentLabels, type Equipment } from '#rulebook/equipment';
import { formatVehicleNumber } from '#rulebook/vehicle-number';
import { api, ask } from '../../api/client.js';
import { Problem } from '../../api/problem.js';
import { t } from '../../shell/language.js';
import { Choices } from '../../ui/choices.js';
import { Dialog } from '../../ui/dialog.js';
import { TextArea, TextField } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';
import { toast } from '../../ui/toast.js';
import { CommandDialog, DialogButtons, type CommandProps, type Subject } from '../command-dialog.js';
import { optionsOf } from '../filters.js';
import { onDesk } from '../links.js';
import { changedFrom, chosenDate, useValues, wholeNumber, type Bind } from '../use-values.js';
import { words } from '../words.js';
import type { Vehicle } from './fleet.js';
import { particularLabels, Particulars } from './particulars.js';

export interface RegisterProps {
  subject: Subject<Vehicle>;
  onClose: () => void;
}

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
          hint={t({ hu: 'Többet vesszővel válasszon el.', en: 'Separate several with commas.' })}
        />
      </div>
      <Choices
        {...bind('equipment')}
        label={t(particularLabels.equipment)}
        options={optionsOf(equipmentLabels)}
        hint={t({ hu: 'Hagyja üresen, ha nem ismert.', en: 'Leave empty if it is not known.' })}
      />
    </>
  );
}

export function AddVehicle({
  subject,
  onClose,
}: Partial<RegisterProps> & { onClose: () => void }): ReactNode {
  const [typed, bind] = useValues(typedOf());
  const [own, bindOwn] = useValues({
    number: formatVehicleNumber(subject?.data.number ?? ''),
    inspectionValidUntil: '',
  });
  async function add(): Promise<void> {
    const body = { ...sentOf(typed), ...own, inspectionValidUntil: own.inspectionValidUntil || null };
    const { number } = await ask(api.POST('/vehicles', { body })).catch(besideAliases);
    await subject?.refresh();
    toast(t({ hu: 'A jármű bekerült a nyilvántartásba.', en: 'The vehicle is in the register.' }));
    onClose();
    if (!subject) navigate(onDesk(`/vehicles/${number}`));
  }
  return (
    <Dialog title={t({ hu: 'Új jármű', en: 'Add a vehicle' })} onClose={onClose}>
      <Form onSubmit={add}>
        <TextField {...bindOwn('number')} label={t(particularLabels.number)} placeholder="91 55 0431 001-1" />
        <ParticularsFields bind={bind} />
        <TextField {...bindOwn('inspectionValidUntil')} type="date" label={t(words.inspection)} />
        <DialogButtons submit={{ hu: 'Felvétel', en: 'Add' }} onClose={onClose} />
      </Form>
    </Dialog>
  );
}

function RegisterDialog(props: RegisterProps & CommandProps): ReactNode {
  return <CommandDialog {...props} news={(_, vehicle) => <Particulars vehicle={vehicle} />} />;
}

const paramsOf = ({ subject }: RegisterProps): { path: { number: string } } => ({
  path: { number: subject.data.number },
});

export function EditVehicle(props: RegisterProps): ReactNode {
  const [opened] = useState(typedOf(props.subject.data));
  const [typed, bind] = useValues(opened);
  return (
    <RegisterDialog
      {...props}
      title={{ hu: 'A jármű adatai', en: 'The vehicle’s particulars' }}
      submit={words.save}
      done={{ hu: 'Az adatokat mentettük.', en: 'The particulars are saved.' }}
      send={({ expectedRevision, headers }) => {
        const body = { ...changedFrom(sentOf(opened), sentOf(typed)), expectedRevision };
        return ask(api.PATCH('/vehicles/{number}', { params: paramsOf(props), headers, body })).catch(
          besideAliases,
        );
      }}
    >
      <ParticularsFields bind={bind} />
    </RegisterDialog>
  );
}

export function InspectVehicle(props: RegisterProps): ReactNode {
  const [{ validUntil }, bind] = useValues({ validUntil: '' });
  return (
    <RegisterDialog
      {...props}
      title={{ hu: 'Vizsga rögzítése', en: 'Record an inspection' }}
      submit={words.save}
      done={{ hu: 'A vizsgát rögzítettük.', en: 'The inspection is recorded.' }}
      send={({ expectedRevision, headers }) => {
        const body = { validUntil: chosenDate('validUntil', validUntil), expectedRevision };
        return ask(api.POST('/vehicles/{number}/inspections', { params: paramsOf(props), headers, body }));
      }}
    >
      <TextField
        {...bind('validUntil')}
        type="date"
        label={t(words.inspection)}
        hint={t({ hu: 'A megadott nap végéig.', en: 'To the end of that day.' })}
      />
    </RegisterDialog>
  );
}

const retiring = {
  route: '/vehicles/{number}/retirement',
  title: { hu: 'Kivonás az állományból', en: 'Retire the vehicle' },
  submit: { hu: 'Kivonás', en: 'Retire' },
  done: { hu: 'A járművet kivontuk az állományból.', en: 'The vehicle is retired.' },
  hint: {
    hu: 'A jármű ezután szolgálatképtelen. A naplója megmarad.',
    en: 'From then on the vehicle reads unfit. Its log is kept.',
  },
  danger: true,
} as const;

const reinstating = {
  route: '/vehicles/{number}/reinstatement',
  title: { hu: 'Visszavétel az állományba', en: 'Take the vehicle back' },
  submit: { hu: 'Visszavétel', en: 'Take back' },
  done: { hu: 'A jármű újra állományban van.', en: 'The vehicle is back in the fleet.' },
  hint: { hu: 'A nyitott bejegyzések korlátozásai megmaradnak.', en: 'Its open entries go on limiting it.' },
} as const;

export function RetireOrReinstate(props: RegisterProps): ReactNode {
  const [{ route, hint, ...wording }] = useState(props.subject.data.retired ? reinstating : retiring);
  const [values, bind] = useValues({ reason: '' });
  return (
    <RegisterDialog
      {...props}
      {...wording}
      send={({ expectedRevision, headers }) =>
        ask(api.POST(route, { params: paramsOf(props), headers, body: { ...values, expectedRevision } }))
      }
    >
      <TextArea {...bind('reason')} label={t(words.reason)} hint={t(hint)} />
    </RegisterDialog>
  );
}

import { ScanQrCode } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useLocation, useSearchParams } from 'wouter';
import { z } from 'zod';
import { parseInput } from '#rulebook/input/parse';
import { text } from '#rulebook/input/text';
import { instant } from '#rulebook/input/time';
import { trainNumber } from '#rulebook/input/train-number';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { trueTime } from '../api/clock.js';
import { fieldProblem } from '../api/problem.js';
import { TimeField } from '../entry/fact-field.js';
import { unlessBlank } from '../entry/typed-values.js';
import { t } from '../state/language.js';
import { Button } from '../ui/button.js';
import { Choice } from '../ui/choices.js';
import { TextField } from '../ui/fields.js';
import { Form, Submit } from '../ui/form.js';
import { Page } from '../ui/page.js';
import { AbandonedShift } from './abandoned-shift.js';
import { enqueue } from './device/queue.js';
import { Scanner } from './scanner.js';
import { identify, startShift } from './shift-acts.js';
import { useCab, useConnected, useStanding } from './standing/use-cab.js';
import texts from './texts.json' with { type: 'json' };
import { ConsistField } from './train/consist-field.js';
import { LapsingInspections, TrainCauses } from './train/train-causes.js';
import { TrainPanel } from './train/train-panel.js';
import { useTakeover } from './train/use-takeover.js';

const takeoverSchema = z.object({
  vehicle: text(60),
  train: trainNumber.optional(),
  expectedArrival: instant.optional(),
});

/** A status sheet's QR code leads here, with `?vehicle=`. */
export function TakeoverScreen(): ReactNode {
  const [query] = useSearchParams();
  const [, navigate] = useLocation();
  const { shift } = useCab();
  const connected = useConnected();
  const [vehicle, setVehicle] = useState(formatVehicleNumber(query.get('vehicle') ?? ''));
  const [train, setTrain] = useState(query.get('train') ?? '');
  const [coupled, setCoupled] = useState<Record<string, boolean>>({});
  const [another, setAnother] = useState('');
  const [run, setRun] = useState<'same' | 'new'>();
  const [arrival, setArrival] = useState('');
  const [scanning, setScanning] = useState(false);
  const standing = useStanding(vehicle);
  const prospect = useTakeover({
    shift: shift?.id ?? 'about-to-start',
    vehicle: standing.vehicle,
    train: trainNumber.safeParse(train).data,
    coupled,
    newRun: run && run === 'new',
  });
  const isNamed = Boolean(standing.status ?? (!connected && /\d{4}/.test(vehicle.replace(/\W/g, ''))));

  function changeVehicle(typed: string): void {
    setVehicle(typed);
    setCoupled({});
    setRun(undefined);
  }
  function changeTrain(typed: string): void {
    setTrain(typed);
    setRun(undefined);
  }
  const tick = (other: string, on: boolean): void => setCoupled((before) => ({ ...before, [other]: on }));
  async function add(): Promise<void> {
    tick(await identify(another, 'with'), true);
    setAnother('');
  }
  async function submit(): Promise<void> {
    const typed = parseInput(takeoverSchema, {
      vehicle,
      train: unlessBlank(train),
      expectedArrival: unlessBlank(arrival),
    });
    // The driver must see what that vehicle makes of the train before taking it over.
    if (unlessBlank(another)) return add();
    if (isNamed && prospect.askNewRun && !run) throw fieldProblem('newRun', texts.chooseTheRun);
    const number = await identify(typed.vehicle, 'vehicle');
    const shiftId = shift?.id ?? (await startShift());
    const { shown } = prospect.answers;
    const answers = isNamed ? prospect.answers : { shown };
    await enqueue({
      type: 'takeover',
      ...typed,
      ...answers,
      vehicle: number,
      shiftId,
      occurredAt: trueTime(),
    });
    navigate('/cab', { replace: true });
  }
  const panel = isNamed && (
    <div className="stack">
      <h2>{formatVehicleNumber(standing.vehicle)}</h2>
      <TrainPanel train={prospect.train} />
      <LapsingInspections train={prospect.train} arrival={instant.safeParse(arrival).data} />
    </div>
  );
  // Who came by the QR code has nothing to type, and sees the status first.
  const panelFirst = query.has('vehicle') && !query.has('train');
  // Once they have answered something, the result belongs beside the button.
  const panelLast = !panelFirst || train !== '' || run !== undefined || Object.keys(coupled).length > 0;
  return (
    <Page title={t(texts.takeOverVehicle)} back="/cab" narrow>
      {panelFirst && panel}
      <AbandonedShift onStart={startShift} />
      <div className="card">
        <Form onSubmit={submit}>
          <TextField
            name="vehicle"
            label={t(texts.vehicleNumber)}
            hint={t(texts.shortFullOrOld)}
            value={vehicle}
            onChange={changeVehicle}
            autoCapitalize="characters"
          />
          {'mediaDevices' in navigator && (
            <Button onClick={() => setScanning(true)}>
              <ScanQrCode /> {t(texts.scanQrCode)}
            </Button>
          )}
          <TextField name="train" label={t(texts.trainNumberIfAny)} value={train} onChange={changeTrain} />
          {train && (
            <TimeField
              name="expectedArrival"
              label={t(texts.expectedArrival)}
              hint={t(texts.optionalYouWarnedIfInspection)}
              value={arrival}
              onChange={setArrival}
            />
          )}
          {isNamed && (
            <ConsistField {...prospect} onTick={tick} another={another} onType={setAnother} onAdd={add} />
          )}
          {isNamed && prospect.askNewRun && (
            <Choice
              name="newRun"
              label={t(texts.sameRunOrNew)}
              hint={t(texts.newRunEndsLimits)}
              options={[
                { value: 'same', label: t(texts.sameRun) },
                { value: 'new', label: t(texts.newRun) },
              ]}
              value={run}
              onChange={setRun}
            />
          )}
          {panelLast && panel}
          <Submit large>{t(shift ? texts.takeOver : texts.startShiftAndTake)}</Submit>
        </Form>
      </div>
      {isNamed && <TrainCauses train={prospect.train} />}
      {scanning && (
        <Scanner
          onClose={() => setScanning(false)}
          onFound={(found) => changeVehicle(formatVehicleNumber(found))}
        />
      )}
    </Page>
  );
}

import { ScanQrCode } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useLocation, useSearchParams } from 'wouter';
import { z } from 'zod';
import { parseInput } from '#rulebook/input/parse';
import { text } from '#rulebook/input/text';
import { instant } from '#rulebook/input/time';
import { trainNumber } from '#rulebook/input/train-number';
import { formatVehicleNumber, readVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { TimeField } from '../entry/fact-field.js';
import { unlessBlank } from '../entry/typed-values.js';
import { t } from '../state/language.js';
import { Button } from '../ui/button.js';
import { TextField } from '../ui/fields.js';
import { Form, Submit } from '../ui/form.js';
import { Page } from '../ui/page.js';
import { Scanner } from './scanner.js';
import { startShift, takeOver } from './shift-acts.js';
import { useCab, useConnected, useStanding } from './standing/use-cab.js';
import texts from './texts.json' with { type: 'json' };
import { Causes, VehiclePanel } from './vehicle-panel.js';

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
  const [train, setTrain] = useState('');
  const [arrival, setArrival] = useState('');
  const [scanning, setScanning] = useState(false);
  const standing = useStanding(vehicle);

  async function submit(): Promise<void> {
    const typed = parseInput(takeoverSchema, {
      vehicle,
      train: unlessBlank(train),
      expectedArrival: unlessBlank(arrival),
    });
    readVehicleNumber(vehicle, 'vehicle');
    const shiftId = shift?.id ?? (await startShift());
    await takeOver({ ...typed, shiftId });
    navigate('/cab', { replace: true });
  }
  const panel = (standing.status ?? (!connected && /\d{4}/.test(vehicle.replace(/\W/g, '')))) && (
    <div className="stack">
      <h2>{formatVehicleNumber(standing.vehicle)}</h2>
      <VehiclePanel
        standing={standing}
        train={trainNumber.safeParse(train).data}
        expectedArrival={instant.safeParse(arrival).data}
      />
    </div>
  );
  // Who came by the QR code has nothing to type, and sees the status first.
  const panelFirst = query.has('vehicle');
  return (
    <Page title={t(texts.takeOverVehicle)} back="/cab" narrow>
      {panelFirst && panel}
      <div className="card">
        <Form onSubmit={submit}>
          <TextField
            name="vehicle"
            label={t(texts.vehicleNumber)}
            hint={t(texts.shortFullOrOld)}
            value={vehicle}
            onChange={setVehicle}
            autoCapitalize="characters"
          />
          {'mediaDevices' in navigator && (
            <Button onClick={() => setScanning(true)}>
              <ScanQrCode /> {t(texts.scanQrCode)}
            </Button>
          )}
          {!panelFirst && panel}
          <TextField name="train" label={t(texts.trainNumberIfAny)} value={train} onChange={setTrain} />
          {train && (
            <TimeField
              name="expectedArrival"
              label={t(texts.expectedArrival)}
              hint={t(texts.optionalYouWarnedIfInspection)}
              value={arrival}
              onChange={setArrival}
            />
          )}
          <Submit large>{t(shift ? texts.takeOver : texts.startShiftAndTake)}</Submit>
        </Form>
      </div>
      <Causes standing={standing} />
      {scanning && (
        <Scanner
          onClose={() => setScanning(false)}
          onFound={(found) => setVehicle(formatVehicleNumber(found))}
        />
      )}
    </Page>
  );
}

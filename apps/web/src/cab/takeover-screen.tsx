import { ScanQrCode } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useLocation, useSearchParams } from 'wouter';
import { z } from 'zod';
import { parseInput } from '#rulebook/input/parse';
import { text } from '#rulebook/input/text';
import { instant } from '#rulebook/input/time';
import { trainNumber } from '#rulebook/input/train-number';
import { formatVehicleNumber, readVehicleNumber } from '#rulebook/vehicle-number';
import { TimeField } from '../entry/fact-field.js';
import { unlessBlank } from '../entry/typed-values.js';
import { t } from '../shell/language.js';
import { Button } from '../ui/button.js';
import { TextField } from '../ui/fields.js';
import { Form, Submit } from '../ui/form.js';
import { Page } from '../ui/page.js';
import { Scanner } from './scanner.js';
import { startShift, takeOver } from './shift-acts.js';
import { useCab, useConnected, useStanding } from './standing/use-cab.js';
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
    <Page title={t({ hu: 'Jármű átvétele', en: 'Take over a vehicle' })} back="/cab" narrow>
      {panelFirst && panel}
      <div className="card">
        <Form onSubmit={submit}>
          <TextField
            name="vehicle"
            label={t({ hu: 'Pályaszám', en: 'Vehicle number' })}
            hint={t({
              hu: 'Rövid, teljes vagy régi: 431 001, V43 1001.',
              en: 'Short, full or old: 431 001, V43 1001.',
            })}
            value={vehicle}
            onChange={setVehicle}
            autoCapitalize="characters"
          />
          {'mediaDevices' in navigator && (
            <Button onClick={() => setScanning(true)}>
              <ScanQrCode /> {t({ hu: 'QR-kód beolvasása', en: 'Scan the QR code' })}
            </Button>
          )}
          {!panelFirst && panel}
          <TextField
            name="train"
            label={t({ hu: 'Vonatszám (ha van)', en: 'Train number (if any)' })}
            value={train}
            onChange={setTrain}
          />
          {train && (
            <TimeField
              name="expectedArrival"
              label={t({ hu: 'Várható érkezés', en: 'Expected arrival' })}
              hint={t({
                hu: 'Nem kötelező. Szólunk, ha a vizsga addig lejár.',
                en: 'Optional. You are warned if the inspection lapses before.',
              })}
              value={arrival}
              onChange={setArrival}
            />
          )}
          <Submit large>
            {t(
              shift
                ? { hu: 'Átveszem', en: 'Take over' }
                : { hu: 'Szolgálat kezdése és átvétel', en: 'Start a shift and take over' },
            )}
          </Submit>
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

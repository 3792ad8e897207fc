import { bodyOf, type Client } from './client.js';

let serial = 0;

/** A valid full number that no other call in this spec gives. The check digit is Luhn's. */
export function newVehicleNumber(start = `91550480${String(++serial).padStart(3, '0')}`): string {
  const doubled = [...start].map((digit, place) => Number(digit) * (2 - (place % 2))).join('');
  const sum = [...doubled].reduce((total, digit) => total + Number(digit), 0);
  return `${start}${(10 - (sum % 10)) % 10}`;
}

export async function registerVehicle(depot: Client, particulars = {}): Promise<string> {
  const vehicle = { number: newVehicleNumber(), maxSpeedKmh: 160, ...particulars };
  return bodyOf(await depot.post('/vehicles', vehicle), 201).number;
}

export const minutesFromNow = (minutes: number) => new Date(Date.now() + minutes * 60_000).toISOString();

const onTheLine = { setting: 'open-line', place: 'Gárdony – Kápolnásnyék' };

/** Occurrences as a client sends them. `more` is laid over each. */
export const entries = {
  mirel: (vehicle: string, more = {}) => ({
    ...{ kind: 'isolation', vehicle, location: onTheLine, description: 'Ok nélküli kényszerfékezés.' },
    ...{ facts: { type: 'failure', system: 'mirel', mirelCode: 'err 15' }, ...more },
  }),
  flat: (vehicle: string, lengthMm: number, more = {}) => ({
    ...{ kind: 'defect', vehicle, location: onTheLine, description: 'Kopog a második kerékpár.' },
    ...{ facts: { type: 'wheel-flat', lengthMm }, ...more },
  }),
  fire: (vehicle: string, more = {}) => ({
    ...{ kind: 'fire', vehicle, location: onTheLine, description: 'Ég a géptér.' },
    ...{ facts: { type: 'own-vehicle', extinguishable: true }, ...more },
  }),
  note: (vehicle: string, description: string, more = {}) => ({
    ...{ kind: 'log-entry', vehicle, description, facts: { type: 'note' }, ...more },
  }),
  alarm: (train: string, bearingLeftC: number, more = {}) => ({
    ...{ kind: 'hot-box-alarm', train, description: 'Riasztás.' },
    ...{ facts: { detector: 'odinnyes-szekesfehervar', axle: 3, bearingLeftC }, ...more },
  }),
};

export const record = async (by: Client, entry: object) => bodyOf(await by.post('/occurrences', entry), 201);

export const statusOf = async (reader: Client, vehicle: string, query = '') =>
  bodyOf(await reader.get(`/vehicles/${encodeURIComponent(vehicle)}${query}`), 200);

export async function repairAndRelease(depot: Client, id: string) {
  bodyOf(await depot.post(`/occurrences/${id}/repair`, { work: 'Kijavítva.' }), 200);
  return bodyOf(await depot.post(`/occurrences/${id}/release`), 200);
}

/** The codes of the obligations that are still owed, sorted. */
export const owed = ({ obligations }: { obligations: { code: string; state: string }[] }) =>
  obligations
    .filter(({ state }) => state === 'open' || state === 'overdue')
    .map(({ code }) => code)
    .sort();

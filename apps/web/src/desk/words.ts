import type { Wording } from '#rulebook/wording';
import { language } from '../shell/language.js';

/** Words that several desk screens share. */
export const words = {
  vehicle: { hu: 'Jármű', en: 'Vehicle' },
  train: { hu: 'Vonat', en: 'Train' },
  series: { hu: 'Sorozat', en: 'Series' },
  depot: { hu: 'Honállomás', en: 'Home depot' },
  state: { hu: 'Állapot', en: 'State' },
  time: { hu: 'Időpont', en: 'Time' },
  entry: { hu: 'Bejegyzés', en: 'Entry' },
  entries: { hu: 'Bejegyzések', en: 'Entries' },
  newEntry: { hu: 'Új bejegyzés', en: 'New entry' },
  limits: { hu: 'Korlátozások', en: 'Limits' },
  obligations: { hu: 'Teendők', en: 'Obligations' },
  reason: { hu: 'Indok', en: 'Reason' },
  note: { hu: 'Megjegyzés (nem kötelező)', en: 'Note (optional)' },
  search: { hu: 'Keresés', en: 'Search' },
  fleet: { hu: 'Járműpark', en: 'Fleet' },
  shifts: { hu: 'Szolgálatok', en: 'Shifts' },
  statistics: { hu: 'Statisztika', en: 'Statistics' },
  name: { hu: 'Név', en: 'Name' },
  actions: { hu: 'Műveletek', en: 'Actions' },
  save: { hu: 'Mentés', en: 'Save' },
  cancel: { hu: 'Mégse', en: 'Cancel' },
  inspection: { hu: 'Vizsga érvényes', en: 'Inspection valid until' },
  nothingFound: { hu: 'Nincs a szűrésnek megfelelő találat.', en: 'Nothing matches these filters.' },
} satisfies Record<string, Wording>;

export const numberText = (value: number, maximumFractionDigits = 0): string =>
  value.toLocaleString(language.get(), { maximumFractionDigits });

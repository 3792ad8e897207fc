import type { ReactNode } from 'react';
import { budapestDay } from '#rulebook/input/time';
import { useAccount } from '../session/session.js';
import { t } from '../shell/language.js';
import { DownloadButton } from '../ui/button.js';
import { searchOf } from './filters.js';
import { holds } from './roles.js';

const fileNames = {
  vehicles: { hu: 'jarmuvek', en: 'vehicles' },
  occurrences: { hu: 'bejegyzesek', en: 'entries' },
  obligations: { hu: 'teendok', en: 'obligations' },
};

/** The list that is on the screen, whole, as a spreadsheet. */
export function ExportButtons({
  what,
  filters,
}: {
  what: keyof typeof fileNames;
  filters: Record<string, string | undefined>;
}): ReactNode {
  if (!holds(useAccount(), 'depot', 'investigator')) return null;
  const name = `${t(fileNames[what])}-${budapestDay(new Date().toISOString())}`;
  return Object.entries({ xlsx: 'Excel', csv: 'CSV' }).map(([format, label]) => (
    <DownloadButton
      key={format}
      path={`/exports/${what}.${format}${searchOf(filters)}`}
      name={`${name}.${format}`}
    >
      {label}
    </DownloadButton>
  ));
}

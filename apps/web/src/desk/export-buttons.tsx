import type { ReactNode } from 'react';
import { budapestDay } from '#rulebook/input/time';
import { hasRole } from '#rulebook/vocabulary/actor';
import { useAccount } from '../api/session.js';
import { t } from '../state/language.js';
import { DownloadButton } from '../ui/button.js';
import { searchOf } from './filters.js';
import texts from './texts.json' with { type: 'json' };

type Props = { what: keyof typeof texts.fileNames; filters: Record<string, string | undefined> };

/** The list that is on the screen, whole, as a spreadsheet. */
export function ExportButtons({ what, filters }: Props): ReactNode {
  if (!hasRole(useAccount(), 'depot', 'investigator')) return null;
  const name = `${t(texts.fileNames[what])}-${budapestDay(new Date().toISOString())}`;
  const search = searchOf(filters);
  return Object.entries({ xlsx: 'Excel', csv: 'CSV' }).map(([format, label]) => (
    <DownloadButton key={format} path={`/exports/${what}.${format}${search}`} name={`${name}.${format}`}>
      {label}
    </DownloadButton>
  ));
}

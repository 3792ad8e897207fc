import './entry.css';
import { type ReactNode, useState } from 'react';
import { isBlank } from '#rulebook/input/text';
import type { Kind } from '#rulebook/vocabulary/assessment';
import { kindLabels } from '#rulebook/vocabulary/labels';
import { t } from '../state/language.js';
import { LinkButton } from '../ui/button.js';
import { type Case, casesOf, findCases } from './cases.js';
import { NothingFound, SearchField } from './search-field.js';
import { useSettings } from './settings.js';

interface Props {
  kinds: readonly Kind[];
  series?: string | null;
  addressOf: (found: Case) => string;
  /** Shown while nothing is typed. */
  children: ReactNode;
}

/** Finds a case for somebody who does not know which kind it belongs to. */
export function CaseSearch({ kinds, series, addressOf, children }: Props): ReactNode {
  const [typed, setTyped] = useState('');
  const { companyRules } = useSettings();
  function results(): ReactNode {
    const found = findCases(
      kinds.flatMap((kind) => casesOf(kind, companyRules, series)),
      typed,
    );
    if (found.length === 0) return <NothingFound />;
    return (
      <div className="tiles">
        {found.map((one) => (
          <LinkButton key={addressOf(one)} href={addressOf(one)}>
            <span>
              {t(one.title)} <span className="clause">{t(kindLabels[one.kind])}</span>
            </span>
          </LinkButton>
        ))}
      </div>
    );
  }
  return (
    <>
      <SearchField value={typed} onChange={setTyped} />
      {isBlank(typed) ? children : results()}
    </>
  );
}

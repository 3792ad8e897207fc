import './rules.css';
import { type ReactNode, useMemo } from 'react';
import { useSearchParams } from 'wouter';
import { isBlank } from '#rulebook/input/text';
import { disclaimer } from '#rulebook/vocabulary/editions';
import { t } from '../../state/language.js';
import { Card, Page } from '../../ui/page.js';
import type { Case } from '../cases.js';
import { NothingFound, SearchField } from '../search-field.js';
import { useSettings } from '../settings.js';
import { findRules, type Found } from './find-rules.js';
import { RuleSection } from './rule-section.js';
import { sectionsOf } from './sections.js';
import texts from './texts.json' with { type: 'json' };

interface Props {
  back?: string;
  /** Where an entry of a case is recorded. */
  addressOf?: (start: Case) => string;
}

const fewEnoughToOpen = 3;

/** Every rule, from the app's own code and the kept settings, so it needs no signal. */
export function RulesScreen({ back, addressOf }: Props): ReactNode {
  const [query, setQuery] = useSearchParams();
  const typed = query.get('q') ?? '';
  const settings = useSettings();
  const found = useMemo(() => findRules(sectionsOf(settings), typed), [settings, typed]);
  const searching = !isBlank(typed);
  const open = found.length <= fewEnoughToOpen;

  const list = (some: Found[]): ReactNode => (
    <div className="rule-sections">
      {some.map(({ section, outcomes }) => (
        <RuleSection
          key={`${section.key} ${open}`}
          {...{ section, outcomes, open }}
          namesChapter={searching}
          recordAt={section.start && addressOf?.(section.start)}
        />
      ))}
    </div>
  );
  const byChapter = (): ReactNode =>
    [...new Set(found.map(({ section }) => section.chapter))].map((chapter) => (
      <Card key={chapter.en} title={t(chapter)}>
        {list(found.filter(({ section }) => section.chapter === chapter))}
      </Card>
    ));
  return (
    <Page title={t(texts.rules)} back={back} narrow>
      <SearchField
        value={typed}
        placeholder={t(texts.wordsOrClause)}
        onChange={(q) => setQuery(q ? { q } : {}, { replace: true })}
      />
      <p className="clause">{t(texts.daggerMeans)}</p>
      {found.length === 0 ? <NothingFound /> : searching ? <Card>{list(found)}</Card> : byChapter()}
      <p className="clause">{t(disclaimer)}</p>
    </Page>
  );
}

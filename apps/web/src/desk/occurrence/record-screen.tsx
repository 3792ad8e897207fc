import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { navigate } from 'wouter/use-browser-location';
import { recordableKinds } from '#rulebook/permissions';
import { kindLabels } from '#rulebook/vocabulary/labels';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { fill } from '#rulebook/wording';
import { api, ask } from '../../api/client.js';
import { useAccount } from '../../api/session.js';
import { useGet } from '../../api/use-get.js';
import { CaseSearch } from '../../entry/case-search.js';
import { type Case, caseIn, queryOf, withCase } from '../../entry/cases.js';
import { type Draft, draftOf, newDraft } from '../../entry/draft.js';
import { EntryForm } from '../../entry/entry-form.js';
import { useSettings } from '../../entry/settings.js';
import { t } from '../../state/language.js';
import { LinkButton } from '../../ui/button.js';
import { Notice } from '../../ui/notice.js';
import { Page } from '../../ui/page.js';
import { Loaded, NotFound } from '../../ui/states.js';
import { toastDone } from '../../ui/toast.js';
import { searchOf, useFilters } from '../filters.js';
import { onDesk } from '../links.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';

export function RecordScreen(): ReactNode {
  const { kind: asked, vehicle, replaces } = useFilters('kind', 'vehicle', 'replaces');
  const kinds = recordableKinds(useAccount());
  const kind = kinds.find((one) => one === asked);
  const wrong = useGet('/occurrences/{id}', replaces ? { path: { id: replaces } } : null);
  const [[query], { companyRules }] = [useSearchParams(), useSettings()];
  const address = (chosen?: string, start?: Case): string =>
    onDesk(`/occurrences/new${searchOf({ kind: chosen, vehicle, replaces, ...(start && queryOf(start)) })}`);
  if (kinds.length === 0) return <NotFound />;

  const replacing = replaces && <Notice>{t(texts.entrysVehicleAndKind)}</Notice>;
  if (!kind) {
    return (
      <Page key="kinds" title={t(words.newEntry)} narrow>
        {replacing}
        <CaseSearch kinds={kinds} addressOf={(found) => address(found.kind, found)}>
          {kinds.map((one) => (
            <LinkButton key={one} large href={address(one)}>
              {t(kindLabels[one])}
            </LinkButton>
          ))}
        </CaseSearch>
      </Page>
    );
  }

  const start = caseIn(query, kind, companyRules);
  const form = (draft: Draft): ReactNode => (
    <EntryForm
      draft={start ? withCase(draft, start) : draft}
      onSubmit={async (input, id) => {
        const recorded = await ask(api.POST('/occurrences', { body: { ...input, id, replaces } }));
        toastDone(fill(texts.recordedAsReference, { reference: recorded.reference }), recorded);
        navigate(onDesk(`/occurrences/${recorded.id}`), { replace: true });
      }}
    />
  );
  return (
    <Page key={kind} title={t(kindLabels[kind])} subtitle={t(words.newEntry)} back={address()} narrow>
      {replacing}
      {replaces ? (
        <Loaded query={wrong}>
          {(before) =>
            form(draftOf({ ...before, kind, vehicle: null, facts: before.kind === kind ? before.facts : {} }))
          }
        </Loaded>
      ) : (
        form(newDraft(kind, { vehicle: formatVehicleNumber(vehicle ?? '') }))
      )}
    </Page>
  );
}

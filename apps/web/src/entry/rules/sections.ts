import { findingsOutcomes } from '#rulebook/alarm-findings';
import { chapters } from '#rulebook/chapters';
import { companyRule } from '#rulebook/rules/defects/company';
import { driversOwnLimits, generalRules } from '#rulebook/rules/general';
import { statusRules } from '#rulebook/status-rules';
import { doubt } from '#rulebook/strictest-reading';
import { trainRules } from '#rulebook/trains/rules';
import { type Kind, kinds } from '#rulebook/vocabulary/assessment';
import { kindLabels } from '#rulebook/vocabulary/labels';
import type { OperatorSettings } from '#rulebook/vocabulary/operator-settings';
import type { Consequence, Situation } from '#rulebook/vocabulary/rule';
import { fill, type Wording } from '#rulebook/wording';
import { type Case, companyCase, companyType } from '../cases.js';
import texts from './texts.json' with { type: 'json' };

/** A type, or a group of rules that belong to none. */
export interface Section {
  key: string;
  chapter: Wording;
  title: Wording;
  outcomes: Consequence[];
  /** How an entry of it starts. */
  start?: Case;
  series?: string[];
}

function ofKind(kind: Kind): Section[] {
  const [{ rules, everyType }, chapter] = [chapters[kind], kindLabels[kind]];
  const sections: Section[] = rules
    .filter(({ type }) => type !== companyType)
    .map(({ type, title, outcomes }) => ({
      ...{ key: `${kind}/${type}`, chapter, title, outcomes },
      start: { kind, type: type ?? undefined, answers: {}, title },
    }));
  if (!everyType?.outcomes.length) return sections;
  const title = fill(texts.inEveryCase, { kind: chapter });
  return [...sections, { key: kind, chapter, title, outcomes: everyType.outcomes }];
}

function ofCompany(settings: OperatorSettings): Section[] {
  const anywhere: Situation = {
    setting: 'station',
    byDriver: true,
    namesVehicle: true,
    vehicle: null,
    driverSetLimits: false,
    settings,
  };
  return settings.companyRules.map((rule) => ({
    key: `${companyType}/${rule.id}`,
    chapter: texts.ownRules,
    title: rule.title,
    outcomes: companyRule.outcomes.map((one) => ({
      ...one,
      ...one.workedOut?.({ rule: rule.id }, anywhere),
    })),
    start: companyCase(rule),
    series: rule.series,
  }));
}

const ofNoType = (title: Wording, outcomes: Consequence[]): Section => ({
  key: title.en,
  chapter: texts.forEveryEntry,
  title,
  outcomes,
});

/** The whole rulebook, in the order in which it is shown. */
export const sectionsOf = (settings: OperatorSettings): Section[] => [
  ...ofCompany(settings),
  ...kinds.flatMap(ofKind),
  ofNoType(texts.generalRules, [...generalRules, driversOwnLimits, doubt]),
  ofNoType(texts.afterInspection, Object.values(findingsOutcomes)),
  ofNoType(texts.vehicleStatus, Object.values(statusRules)),
  ofNoType(texts.trainClearance, Object.values(trainRules)),
];

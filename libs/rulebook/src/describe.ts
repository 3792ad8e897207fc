import { ruleFor } from './chapters.js';
import { formatTime } from './input/time.js';
import texts from './texts.json' with { type: 'json' };
import type { Facts, Kind } from './vocabulary/assessment.js';
import { shippedDetectors } from './vocabulary/detectors.js';
import { type Fact, type FactValue, unknown } from './vocabulary/fact.js';
import { banLabels, fitnessLabels, kindLabels, reachLabels, settingLabels } from './vocabulary/labels.js';
import { type Limits, mergeLimits, type Reach, type TrainLimits } from './vocabulary/limits.js';
import type { Location } from './vocabulary/occurrence-input.js';
import { fill, inBoth, listed, verbatim, type Wording } from './wording.js';

// Stored events outlive rules, so whatever is not known here is shown as it was stored.
function entryOf<Value>(table: Record<string, Value> | undefined, key: unknown): Value | undefined {
  return table && Object.hasOwn(table, String(key)) ? table[String(key)] : undefined;
}

/** The facts that tell one occurrence of a type from another at a glance. */
const namingFacts = ['system', 'item', 'component', 'test', 'brake', 'defect', 'event', 'subject'];

export function titleOf(kind: Kind, facts: Facts): Wording {
  const rule = ruleFor(kind, facts.type);
  if (!rule) {
    const label = entryOf(kindLabels, kind) ?? verbatim(kind);
    return facts.type === undefined ? label : inBoth((language) => `${label[language]}: ${facts.type}`);
  }
  if (facts.ruleTitleHu !== undefined)
    return { hu: String(facts.ruleTitleHu), en: String(facts.ruleTitleEn) };
  const name = namingFacts.find((candidate) => facts[candidate] !== undefined);
  if (name === undefined) return rule.title;
  const value = describeValue(rule.facts[name], facts[name] as FactValue);
  return inBoth((language) => `${rule.title[language]}: ${value[language]}`);
}

export function describeFacts(kind: Kind, facts: Facts): { name: string; label: Wording; value: Wording }[] {
  const declared = ruleFor(kind, facts.type)?.facts;
  // In the rule's order: a database need not keep the order of an object's keys.
  const names = new Set([...Object.keys(declared ?? {}), ...Object.keys(facts)]);
  if (declared) for (const name of ['type', 'ruleTitleHu', 'ruleTitleEn']) names.delete(name);
  if (facts.mirelCodeTyped === facts.mirelCode) names.delete('mirelCodeTyped');
  return [...names].flatMap((name) => {
    const value = entryOf(facts, name);
    if (value === undefined) return [];
    const fact = entryOf(declared, name);
    const label = fact?.label ?? (name === 'mirelCodeTyped' ? texts.errorCodeTyped : verbatim(name));
    return [{ name, label, value: describeValue(fact, value) }];
  });
}

function describeValue(fact: Fact | undefined, value: FactValue): Wording {
  if (value === unknown && fact?.mayBeUnknown) return texts.notKnown;
  if (typeof value === 'boolean') return value ? texts.yes : texts.no;
  if (typeof value === 'number') {
    const en = fact?.unit ? `${value} ${fact.unit}` : String(value);
    return { hu: en.replace('.', ','), en };
  }
  if (fact?.type === 'time') return inBoth((language) => formatTime(value, language));
  if (fact?.type === 'detector') return verbatim(entryOf(shippedDetectors, value)?.name ?? value);
  return entryOf(fact?.options, value) ?? verbatim(value);
}

const atMost = (kmh: number): Wording => fill(texts.atMostKmhKm, { kmh });

function reachLines(how: Wording, reach: Reach = 'anywhere'): Wording[] {
  if (reach === 'anywhere') return [];
  const label =
    entryOf(reachLabels, reach) ?? inBoth((language) => `${reachLabels.nowhere[language]} (${reach})`);
  return [inBoth((language) => `${how[language]}: ${label[language].toLowerCase()}`)];
}

const unknownBan = (ban: string): Wording => fill(texts.banThisVersionDoes, { ban });

/** One line a limit. `restricted` has no line of its own: the others say how. */
export function describeLimits(limits: Partial<Limits>): Wording[] {
  const { fitness, maxSpeedKmh, maxSpeedOverPointsKmh: points, bans = [] } = limits;
  const lines: Wording[] = [];
  if (fitness === 'unfit' || fitness === 'unknown') lines.push(fitnessLabels[fitness]);
  if (maxSpeedKmh != null) lines.push(atMost(maxSpeedKmh));
  if (points != null) lines.push(fill(texts.atMostPointsKm, { points }));
  if (limits.speedSetElsewhere) {
    lines.push(texts.speedPerFOr);
  }
  return [
    ...lines,
    ...reachLines(texts.withATrain, limits.trainTo),
    ...reachLines(texts.lightEngine, limits.aloneTo),
    ...bans.map((ban) => entryOf(banLabels, ban) ?? unknownBan(ban)),
  ];
}

export function describeTrainLimits({
  maxSpeedKmh,
  trainTo,
  speedSetElsewhere,
}: Partial<TrainLimits>): Wording[] {
  const speed = maxSpeedKmh == null ? [] : [fill(texts.thisTrain, { maxSpeedKmh })];
  return [
    ...speed,
    ...(speedSetElsewhere ? [texts.thisTrainPerF2] : []),
    ...reachLines(texts.describeThisTrain, trainTo),
  ];
}

/** Empty when nothing is known. */
export function describeLocation(location: Location | undefined): Wording {
  const { setting, place, line, section } = location ?? {};
  const parts = [
    setting && (entryOf(settingLabels, setting) ?? verbatim(setting)),
    place && verbatim(place),
    line && fill(texts.lineLine, { line }),
    section && fill(texts.sectionSection, { section }),
  ].filter((part) => typeof part === 'object');
  return inBoth((language) => parts.map((part) => part[language]).join(', '));
}

export function limitsInWords({ fitness, ...limits }: Partial<Limits>): Wording {
  return listed([fitnessLabels[mergeLimits({ fitness, ...limits }).fitness], ...describeLimits(limits)]);
}

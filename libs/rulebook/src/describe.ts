import type { Facts, Kind } from './assessment.js';
import { ruleFor } from './chapters.js';
import { shippedDetectors } from './detectors.js';
import { type Fact, type FactValue, unknown } from './fact.js';
import { formatTime } from './input/time.js';
import { banLabels, fitnessLabels, kindLabels, reachLabels, settingLabels } from './labels.js';
import type { Limits, Reach, TrainLimits } from './limits.js';
import type { Location } from './occurrence-input.js';
import type { Language, Wording } from './wording.js';

// Stored events outlive rules, so whatever is not known here is shown as it was stored.

const verbatim = (value: unknown): Wording => ({ hu: String(value), en: String(value) });
const inBoth = (word: (language: Language) => string): Wording => ({ hu: word('hu'), en: word('en') });

function entryOf<Value>(table: Record<string, Value> | undefined, key: unknown): Value | undefined {
  return table && Object.hasOwn(table, String(key)) ? table[String(key)] : undefined;
}

/** The facts that tell one occurrence of a type from another at a glance. */
const namingFacts = ['system', 'item', 'component', 'test'];

export function titleOf(kind: Kind, facts: Facts): Wording {
  const rule = ruleFor(kind, facts.type);
  if (!rule) {
    const label = entryOf(kindLabels, kind) ?? verbatim(kind);
    return facts.type === undefined ? label : inBoth((language) => `${label[language]}: ${facts.type}`);
  }
  const name = namingFacts.find((candidate) => facts[candidate] !== undefined);
  if (name === undefined) return rule.title;
  const value = describeValue(rule.facts[name], facts[name] as FactValue);
  return inBoth((language) => `${rule.title[language]}: ${value[language]}`);
}

const asTyped = { hu: 'A hibakód, ahogy beírták', en: 'The error code as typed' };

export function describeFacts(kind: Kind, facts: Facts): { name: string; label: Wording; value: Wording }[] {
  const declared = ruleFor(kind, facts.type)?.facts;
  // In the rule's order: a database need not keep the order of an object's keys.
  const names = new Set([...Object.keys(declared ?? {}), ...Object.keys(facts)]);
  if (declared) names.delete('type');
  if (facts.mirelCodeTyped === facts.mirelCode) names.delete('mirelCodeTyped');
  return [...names].flatMap((name) => {
    const value = entryOf(facts, name);
    if (value === undefined) return [];
    const fact = entryOf(declared, name);
    const label = fact?.label ?? (name === 'mirelCodeTyped' ? asTyped : verbatim(name));
    return [{ name, label, value: describeValue(fact, value) }];
  });
}

function describeValue(fact: Fact | undefined, value: FactValue): Wording {
  if (value === unknown && fact?.mayBeUnknown) return { hu: 'Nem ismert', en: 'Not known' };
  if (typeof value === 'boolean') return value ? { hu: 'Igen', en: 'Yes' } : { hu: 'Nem', en: 'No' };
  if (typeof value === 'number') {
    const en = fact?.unit ? `${value} ${fact.unit}` : String(value);
    return { hu: en.replace('.', ','), en };
  }
  if (fact?.type === 'time') return inBoth((language) => formatTime(value, language));
  if (fact?.type === 'detector') return verbatim(entryOf(shippedDetectors, value)?.name ?? value);
  return entryOf(fact?.options, value) ?? verbatim(value);
}

const atMost = (kmh: number): Wording => ({ hu: `Legfeljebb ${kmh} km/h`, en: `At most ${kmh} km/h` });

function reachLines(how: Wording, reach: Reach = 'anywhere'): Wording[] {
  if (reach === 'anywhere') return [];
  const label =
    entryOf(reachLabels, reach) ?? inBoth((language) => `${reachLabels.nowhere[language]} (${reach})`);
  return [inBoth((language) => `${how[language]}: ${label[language].toLowerCase()}`)];
}

const unknownBan = (ban: string): Wording => ({
  hu: `Tilalom, amelyet ez a változat nem ismer (${ban})`,
  en: `A ban that this version does not know (${ban})`,
});

/** One line a limit. `restricted` has no line of its own: the others say how. */
export function describeLimits(limits: Partial<Limits>): Wording[] {
  const { fitness, maxSpeedKmh, maxSpeedOverPointsKmh: points, bans = [] } = limits;
  const lines: Wording[] = [];
  if (fitness === 'unfit' || fitness === 'unknown') lines.push(fitnessLabels[fitness]);
  if (maxSpeedKmh != null) lines.push(atMost(maxSpeedKmh));
  if (points != null)
    lines.push({ hu: `Váltókon legfeljebb ${points} km/h`, en: `At most ${points} km/h over points` });
  if (limits.speedSetElsewhere) {
    lines.push({
      hu: 'Sebesség az F.2. vagy külön rendelkezés szerint',
      en: 'Speed per F.2 or by special order',
    });
  }
  return [
    ...lines,
    ...reachLines({ hu: 'Vonattal', en: 'With a train' }, limits.trainTo),
    ...reachLines({ hu: 'Mozdonyvonatként', en: 'Light engine' }, limits.aloneTo),
    ...bans.map((ban) => entryOf(banLabels, ban) ?? unknownBan(ban)),
  ];
}

export function describeTrainLimits({ maxSpeedKmh, trainTo }: Partial<TrainLimits>): Wording[] {
  const speed =
    maxSpeedKmh == null
      ? []
      : [{ hu: `Ez a vonat: legfeljebb ${maxSpeedKmh} km/h`, en: `This train: at most ${maxSpeedKmh} km/h` }];
  return [...speed, ...reachLines({ hu: 'Ez a vonat', en: 'This train' }, trainTo)];
}

/** Empty when nothing is known. */
export function describeLocation(location: Location | undefined): Wording {
  const { setting, place, line, section } = location ?? {};
  const parts = [
    setting && (entryOf(settingLabels, setting) ?? verbatim(setting)),
    place && verbatim(place),
    line && { hu: `${line} sz. vonal`, en: `line ${line}` },
    section && { hu: `${section} szelvény`, en: `section ${section}` },
  ].filter((part) => typeof part === 'object');
  return inBoth((language) => parts.map((part) => part[language]).join(', '));
}

// Prints docs/rules.md.
import { findingsOutcomes } from '../dist/libs/rulebook/src/alarm-findings.js';
import { kinds } from '../dist/libs/rulebook/src/vocabulary/assessment.js';
import { chapters } from '../dist/libs/rulebook/src/chapters.js';
import { describeLimits, describeTrainLimits } from '../dist/libs/rulebook/src/describe.js';
import { termsOf } from '../dist/libs/rulebook/src/vocabulary/duties.js';
import { books, disclaimer, rulebookVersion } from '../dist/libs/rulebook/src/vocabulary/editions.js';
import { dueLabels, kindLabels, obligationLabels } from '../dist/libs/rulebook/src/vocabulary/labels.js';
import { obligationCodes, obligationTerms } from '../dist/libs/rulebook/src/vocabulary/obligations.js';
import { subjectOf } from '../dist/libs/rulebook/src/vocabulary/occurrence-input.js';
import { defaultSettings } from '../dist/libs/rulebook/src/vocabulary/operator-settings.js';
import { driversOwnLimits, generalRules } from '../dist/libs/rulebook/src/rules/general.js';
import { doubt } from '../dist/libs/rulebook/src/strictest-reading.js';
import { statusRules } from '../dist/libs/rulebook/src/status-rules.js';

import { trainRules } from '../dist/libs/rulebook/src/trains/rules.js';

import { coverage } from './rules-coverage.js';

const code = (value) => `\`${String(value)}\``;
const list = (items) => items.map((item) => `- ${item}`).join('\n');
const { immediatelyMinutes, reportWithoutShiftHours } = defaultSettings.deadlines;

/** docs/rules.md, as Prettier would format it. */
function rulesPage() {
  const blocks = [
    '# Rules',
    '<!-- Generated from libs/rulebook by `npm run docs:rules`. Change the rule, not this page. -->',
    `**${disclaimer.en}**`,
    `This is version ${rulebookVersion} of the rules. They follow these editions; check them against those in force on your railway.`,
    table(
      ['cited as', 'instruction', 'edition'],
      books.map(({ cited, title, edition }) => [cited, title, edition.en]),
    ),
    'F.2, the traffic instruction, is not among them. Where it sets the speed, Footplate sets `speedSetElsewhere` and invents no figure. A railway can add its figures in the [settings file](../settings.example.yaml), which can never loosen a figure of the books.',
    'A railway can add [rules of its own](company-rules.md). [What is covered](#what-is-covered) says which chapters have no type, and why.',
    '## Reading this page',
    list([
      '**†** marks our own cautious reading where the clause is silent (`ownReading` in the API). E.1’s parts reuse clause numbers, so the part is always cited.',
      'Every case that fits applies. Limits merge field by field: the strictest wins, and bans add up.',
      'A vehicle’s limits (`limits`) last until its release. Those of “this train” (`trainLimits`) bind that run, until the duty that they name is done.',
      'The destination is that of the train on which the fault arose. With a train, the depot is the nearest one, and never beyond the destination.',
      'A fact marked **?** may be given as `"unknown"`. The strictest case then applies, as it does with no `location.setting`. An optional flag that is left out is false unless said otherwise.',
      'An entry that _settles_ a duty completes it on the entries that owed it earlier on [the same run](trains.md#tests-and-calculations).',
      'An assessment is stored with the version and the settings that made it. Later rules never rewrite it.',
    ]),
    `Kinds: ${kinds.map((kind) => `[${kind}](#${kind})`).join(', ')}.`,
    '## General rules',
    'These come on top of each type’s own, unless it says otherwise. Only a driver owes a written report. Of the T, E and K brake tests only the fullest is owed †.',
    list([...generalRules, driversOwnLimits, doubt].map(caseOf)),
    ...kinds.flatMap(chapterOf),
    '## After a hot-box inspection',
    'The findings replace the limits that the alarm put on a named vehicle.',
    list(Object.values(findingsOutcomes).map(caseOf)),
    '## A vehicle’s status',
    'It merges the stored limits of the occurrences that still bind the vehicle, and these.',
    list(Object.values(statusRules).map(caseOf)),
    '## A train’s clearance',
    'It merges the limits of every vehicle in the [train](trains.md), those of its run, its duties, and these.',
    list(Object.values(trainRules).map(caseOf)),
    '## What is covered',
    ...coverage.flatMap(({ book, rows }) => [
      `### ${book}`,
      table(
        ['chapter', 'types', 'left out, and why'],
        rows.map(([chapter, types, leftOut = '']) => [
          chapter,
          types.split(' ').filter(Boolean).map(typeNamed).join(', '),
          leftOut,
        ]),
      ),
    ]),
    '## Obligations',
    `Owner and due time hold unless a rule gives others. A driver’s obligation is owed by whoever recorded the occurrence. By default, “immediately” is overdue ${immediatelyMinutes} minutes after recording †, and “by sign-off” after ${reportWithoutShiftHours} hours when there is no shift †. A deadline counts from when the occurrence happened, unless its rule says otherwise.`,
    table(
      ['code', 'what', 'owner', 'due'],
      obligationCodes.map((one) => {
        const { owner, due } = obligationTerms[one];
        return [code(one), obligationLabels[one].en, owner, dueLabels[due].en.toLowerCase()];
      }),
    ),
  ];
  return `${blocks.join('\n\n')}\n`;
}

/** Stops on a type that does not exist, so that the table cannot go stale. */
function typeNamed(name) {
  if (kinds.some((kind) => kind === name || chapters[kind].rules.some(({ type }) => type === name)))
    return code(name);
  throw new Error(`scripts/rules-coverage.js names ${name}, which is no kind and no type.`);
}

function chapterOf(kind) {
  const { rules, everyType } = chapters[kind];
  const { en, hu } = kindLabels[kind];
  return [
    `## ${kind}`,
    `${en} (_${hu}_). It must name its ${code(subjectOf(kind))}.`,
    ...rules.flatMap(ruleOf),
    ...(everyType ? [`### Every ${kind}`, ...provisionsOf(everyType)] : []),
  ];
}

function ruleOf(rule) {
  const heading = rule.type === null ? [] : [`### ${code(rule.type)}: ${rule.title.en} (_${rule.title.hu}_)`];
  const report = rule.reportItems
    ? [`Items of its written report: ${rule.reportItems.map(code).join(', ')}.`]
    : [];
  return [...heading, ...provisionsOf(rule), ...report];
}

function provisionsOf({ facts = {}, outcomes }) {
  const asked = Object.entries(facts).map(([name, fact]) => factOf(name, fact));
  return [...(asked.length > 0 ? ['Facts:', list(asked), 'Cases:'] : []), list(outcomes.map(caseOf))];
}

function factOf(name, fact) {
  const range = fact.max === undefined ? fact.type : `${fact.min} to ${fact.max} ${fact.unit ?? ''}`.trim();
  const terms = [
    fact.options ? Object.keys(fact.options).map(code).join(', ') : range,
    !fact.required && 'optional',
    fact.ifOmitted === true && 'true if left out',
    fact.askedWhen && `asked when ${fact.askedWhen.map(conditionOf).join(', or ')}`,
  ];
  return `${code(name)}${fact.mayBeUnknown ? ' **?**' : ''}: ${fact.label.en} (${terms.filter(Boolean).join('; ')})`;
}

function conditionOf({ fact, is, above }) {
  return `${code(fact)} is ${is ? is.map(code).join(' or ') : `over ${above}`}`;
}

function caseOf(consequence) {
  const { clause, ownReading, text, limits = {}, trainLimits = {}, until, waives, settles } = consequence;
  const bounds = [...describeLimits(limits), ...describeTrainLimits(trainLimits)].map(({ en }) => en);
  const owed = termsOf(consequence).map((terms) => owedOf(terms, consequence));
  return [
    `**${clause}**${ownReading ? ' †' : ''} ${text.en}`,
    bounds.length > 0 && `  - ${bounds.join('. ')}.`,
    until && `  - This train’s limit ends with ${code(until)}.`,
    owed.length > 0 && `  - Owed: ${owed.join(', ')}.`,
    settles && `  - Settles: ${settles.map(code).join(', ')}.`,
    waives && `  - The general rules do not add ${waives.map(code).join(', ')}.`,
  ]
    .filter(Boolean)
    .join('\n');
}

function owedOf(terms, { clause, ownReading }) {
  const usual = obligationTerms[terms.code];
  const notes = [
    terms.owner !== usual.owner && `by the ${terms.owner}`,
    terms.due !== usual.due && dueLabels[terms.due].en.toLowerCase(),
    terms.minutes && (terms.minutes % 60 === 0 ? `${terms.minutes / 60} h` : `${terms.minutes} min`),
    terms.forDoubt && 'for doubt',
    terms.clause !== clause && terms.clause,
  ].filter(Boolean);
  const mark = terms.ownReading && !ownReading ? ' †' : '';
  return `${code(terms.code)}${mark}${notes.length > 0 ? ` (${notes.join('; ')})` : ''}`;
}

function table(head, rows) {
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((row) => row[column]?.length ?? 0)));
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n');
}

process.stdout.write(rulesPage());

import { z } from 'zod';
import type { Facts, Kind } from './assessment.js';
import { ruleFor } from './chapters.js';
import { missing } from './input/issue-wording.js';
import { isBlank, optionalText } from './input/text.js';
import { notAMirelCode, readMirelCode } from './mirel-code.js';
import type { Location } from './occurrence-input.js';
import { type FieldError, InvalidInput, type Wording } from './wording.js';

export const reportItemLabels = {
  necessity: { hu: 'Miért kellett kiiktatni', en: 'Why isolating was necessary' },
  symptom: { hu: 'A hibajelenség', en: 'The symptom' },
  mirelCode: { hu: 'A Mirel hibakódja', en: 'Mirel error code' },
  mirelCodeUnavailable: { hu: 'Miért nincs hibakód', en: 'Why there is no error code' },
  location: { hu: 'A jármű helye vagy mozgási körzete', en: 'Where the vehicle was or moved' },
  concurrentActivity: { hu: 'Egyidejűleg végzett tevékenység', en: 'What was being done at the time' },
  signalAspect: { hu: 'A közelített jelző jelzése', en: 'Aspect of the signal ahead' },
  otherFactors: {
    hu: 'Egyéb, az ok kiderítését segítő körülmény',
    en: 'Anything else that helps to find the cause',
  },
  narrative: { hu: 'Az esemény leírása', en: 'What happened' },
  lineFault: { hu: 'A felsővezetéki hiba helye és jellege', en: 'Place and nature of the line fault' },
  damageExtent: { hu: 'Az áramszedő sérülésének mértéke', en: 'Extent of the damage to the pantograph' },
  cause: { hu: 'A zárlat oka', en: 'Cause of the short circuit' },
} satisfies Record<string, Wording>;
export type ReportItemName = keyof typeof reportItemLabels;
const itemNames = Object.keys(reportItemLabels) as ReportItemName[];

export const writtenReportInputSchema = z
  .strictObject(
    Object.fromEntries(itemNames.map((name) => [name, optionalText().optional()])) as {
      [Name in ReportItemName]: z.ZodOptional<z.ZodString>;
    },
  )
  .extend({ mirelCode: z.union([optionalText(40), z.int()]).optional() });
export type WrittenReportInput = z.output<typeof writtenReportInputSchema>;

export interface Reported {
  kind: Kind;
  facts: Facts;
  description: string;
  location?: Location;
}

export interface ReportField {
  name: ReportItemName;
  label: Wording;
  required: boolean;
  prefilled?: string;
  clause?: string;
}

export interface ReportItem {
  name: string;
  label: Wording;
  value: string;
  clause?: string;
}

/** E.1 IV/A 5.9.7, IV/B 4.7.6. */
const alwaysRequired: ReportItemName[] = ['necessity', 'symptom', 'location'];
/** E.1 asks for these too, so a report shows them even when there was nothing to say. */
const shownEmpty: ReportItemName[] = ['concurrentActivity', 'signalAspect', 'otherFactors'];

/** What the report asks for. A Mirel's report needs one of `mirelCode` and `mirelCodeUnavailable` besides. */
export function reportForm({ kind, facts, description, location }: Reported): ReportField[] {
  const items = (ruleFor(kind, facts.type)?.reportItems ?? []).filter(
    (name) => facts.system === 'mirel' || !name.startsWith('mirelCode'),
  );
  const held: Partial<Record<ReportItemName, string>> = {
    location: [location?.place, location?.line, location?.section].filter(Boolean).join(', '),
    mirelCode: String(facts.mirelCode ?? ''),
  };
  const clause = clauseOf(kind, facts);
  const fields = items.map((name) => ({
    name,
    label: reportItemLabels[name],
    required: alwaysRequired.includes(name),
    ...(held[name] ? { prefilled: held[name] } : {}),
    clause,
  }));
  const narrative = { name: 'narrative', label: reportItemLabels.narrative, clause: 'E.1 I 1.6.1' } as const;
  return kind === 'isolation' && fields.length > 0
    ? [...fields, { ...narrative, required: false }]
    : [{ ...narrative, required: true, prefilled: description }, ...fields];
}

function clauseOf(kind: Kind, { system }: Facts): string {
  if (kind === 'overhead-fault') return 'E.1 I 6.3.5.6';
  if (system === 'indusi') return 'E.1 IV/B 4.7.6';
  // For vigilance and ETCS the books list no items; asking for the same ones is our own reading.
  return system === 'evm' || system === 'mirel' ? 'E.1 IV/A 5.9.7' : 'E.1 I 1.6.1';
}

/** The report as it is filed: what was typed, and else what the occurrence holds. Throws InvalidInput. */
export function completeReport(occurrence: Reported, input: WrittenReportInput): ReportItem[] {
  const form = reportForm(occurrence);
  const typed = new Map(
    itemNames
      .map((name) => [name, String(input[name] ?? '')] as const)
      .filter(([, value]) => !isBlank(value)),
  );
  const values = new Map(form.map(({ name, prefilled }) => [name, typed.get(name) ?? prefilled ?? '']));

  const errors: FieldError[] = [
    ...[...typed.keys()].filter((name) => !values.has(name)).map((field) => ({ field, message: notAsked })),
    ...form
      .filter(({ name, required }) => required && !values.get(name))
      .map(({ name }) => ({ field: name, message: missing })),
  ];
  const typedCode = values.get('mirelCode');
  if (typedCode) {
    const code = readMirelCode(typedCode);
    if (code) values.set('mirelCode', code);
    else errors.push({ field: 'mirelCode', message: notAMirelCode });
  } else if (typedCode === '' && !values.get('mirelCodeUnavailable')) {
    errors.push({ field: 'mirelCode', message: codeOrReason });
  }
  if (errors.length > 0) throw new InvalidInput(errors);

  return form
    .map(({ name, label, clause }) => ({ name, label, value: values.get(name) ?? '', clause }))
    .filter(({ name, value }) => value !== '' || shownEmpty.includes(name));
}

const notAsked = {
  hu: 'Ennek a jelentésnek nincs ilyen rovata; írja a leírásba (narrative).',
  en: 'This report has no such item; put it in the narrative.',
};
const codeOrReason = {
  hu: 'Adja meg a Mirel hibakódját, vagy azt, hogy miért nincs (mirelCodeUnavailable). E.1 IV/A 5.9.7.',
  en: 'Give the Mirel’s error code, or the reason why there is none (mirelCodeUnavailable). E.1 IV/A 5.9.7.',
};

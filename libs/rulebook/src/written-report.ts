import { z } from 'zod';
import { ruleFor } from './chapters.js';
import { missing } from './input/issue-wording.js';
import { isBlank, optionalText } from './input/text.js';
import texts from './texts.json' with { type: 'json' };
import type { Facts, Kind } from './vocabulary/assessment.js';
import { reportItemLabels, type ReportItemName } from './vocabulary/labels.js';
import { notAMirelCode, readMirelCode } from './vocabulary/mirel-code.js';
import type { Location } from './vocabulary/occurrence-input.js';
import { type FieldError, InvalidInput, type Wording } from './wording.js';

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
  /** A form insists on it, though the API takes a report without. */
  insisted?: true;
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
/** E.1 I 6.3.5.6 asks these of the call; that the written report repeats them is our own reading. */
const insistedOn: ReportItemName[] = ['lineFault', 'damageExtent'];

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
    ...(insistedOn.includes(name) && { insisted: true as const }),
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
export function completeReport(
  occurrence: Reported,
  input: WrittenReportInput,
  { inAForm = false } = {},
): ReportItem[] {
  const form = reportForm(occurrence);
  const typed = new Map(
    itemNames
      .map((name) => [name, String(input[name] ?? '')] as const)
      .filter(([, value]) => !isBlank(value)),
  );
  const values = new Map(form.map(({ name, prefilled }) => [name, typed.get(name) ?? prefilled ?? '']));

  const errors: FieldError[] = [
    ...[...typed.keys()]
      .filter((name) => !values.has(name))
      .map((field) => ({ field, message: texts.thisReportNoSuch })),
    ...form
      .filter(({ name, required, insisted }) => (required || (inAForm && insisted)) && !values.get(name))
      .map(({ name }) => ({ field: name, message: missing })),
  ];
  const typedCode = values.get('mirelCode');
  if (typedCode) {
    const code = readMirelCode(typedCode);
    if (code) values.set('mirelCode', code);
    else errors.push({ field: 'mirelCode', message: notAMirelCode });
  } else if (typedCode === '' && !values.get('mirelCodeUnavailable')) {
    errors.push({ field: 'mirelCode', message: texts.giveMirelsErrorCode });
  }
  if (errors.length > 0) throw new InvalidInput(errors);

  return form
    .map(({ name, label, clause }) => ({ name, label, value: values.get(name) ?? '', clause }))
    .filter(({ name, value }) => value !== '' || shownEmpty.includes(name));
}

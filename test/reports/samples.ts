import { render } from '#reports/layout/render';
import { papers } from '#reports/papers';
import { mergeLimits, mergeTrainLimits } from '#rulebook/vocabulary/limits';
import { readPdf } from './read-pdf.js';

export const both = (text: string) => ({ hu: text, en: text });
export const at = (clock: string) => `2026-03-14T${clock}:00.000Z`;
export const act = (clock: string) => ({ by: 'Minta Ödön', at: at(clock) });

export const obligation = (code: string, changes = {}) => ({
  code,
  owner: 'driver',
  due: 'immediately',
  dueAt: at('05:50'),
  state: 'open',
  clause: 'E.1 I 6.1',
  ...changes,
});

export const entry = (changes = {}) => ({
  reference: 'REF-1',
  kind: 'defect',
  title: both('Laposkerék'),
  facts: [],
  vehicle: '915504310011',
  train: '8612',
  location: null,
  occurredAt: at('05:42'),
  recorded: act('05:45'),
  description: 'Kopogó hang.',
  limits: mergeLimits(),
  trainLimits: mergeTrainLimits(),
  rules: [],
  obligations: [],
  state: 'open',
  steps: [],
  ...changes,
});

export const vehicle = (limits = {}, changes = {}) => ({
  number: '915504310011',
  series: '431',
  depot: 'Példafalva',
  aliases: ['V43 1001'],
  inspectionValidUntil: null,
  limits: mergeLimits(limits),
  ...changes,
});

export const compose = (paper: string, data: object, letterhead = {}) =>
  papers[paper](data, { language: 'en', operatorName: 'Példa Vasút Zrt.', ...letterhead });

export const print = async (paper: string, data: object, letterhead = {}) =>
  readPdf(await render(compose(paper, data, letterhead)));

import { type ReactNode, useState } from 'react';
import { fill } from '#rulebook/wording';
import { t } from '../../state/language.js';
import { optionsOf } from '../../ui/choices.js';
import { Select, TextField } from '../../ui/fields.js';
import { Card } from '../../ui/page.js';
import texts from '../texts.json' with { type: 'json' };
import type { Options, Report } from './send-file.js';

interface Props {
  report: Report;
  options: Options;
  onChange: (options: Options) => void;
}

const automatic = { '': texts.automatic };
const dateOrders = { ...automatic, dmy: texts.dayFirstApril, mdy: texts.monthFirstMarch };
const encodings = {
  ...automatic,
  'utf-8': 'UTF-8',
  'windows-1250': 'Windows-1250',
  'iso-8859-2': 'ISO 8859-2',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
};

/** Which column holds what, and the other things that a file can leave in doubt. */
export function Mapping({ report, options, onChange }: Props): ReactNode {
  const { fields, columns, file, unknownStates } = report;
  const [headerRow, setHeaderRow] = useState('');
  const letterOf = (name: string): string | null =>
    options.mapping && name in options.mapping
      ? options.mapping[name]!
      : (columns.find(({ field }) => field === name)?.letter ?? null);

  function map(name: string, letter: string | null): void {
    // A column holds one thing, so whatever had it lets it go.
    const freed = fields.filter((other) => letter !== null && letterOf(other.name) === letter);
    const mapping = { ...options.mapping, ...Object.fromEntries(freed.map((other) => [other.name, null])) };
    onChange({ ...options, mapping: { ...mapping, [name]: letter } });
  }
  const choices = [
    { value: '', label: t(texts.notInFile) },
    ...columns.map(({ letter, heading }) => ({
      value: letter,
      label: heading ? `${letter}: ${heading}` : letter,
    })),
  ];
  const stateWords = [...new Set([...Object.keys(options.states ?? {}), ...unknownStates])].sort();
  function applyHeaderRow(): void {
    const typed = headerRow.trim() || undefined;
    if (typed !== options.headerRow) onChange({ ...options, headerRow: typed });
  }

  return (
    <Card title={t(texts.columns)}>
      <div className="columns" style={{ '--column': '17rem' }}>
        {columns.length > 0 &&
          fields.map(({ name, label, required }) => (
            <Select
              key={name}
              name={name}
              label={required ? `${label} (${t(texts.required)})` : label}
              hint={
                <span className="clamped">
                  {columns.find(({ letter }) => letter === letterOf(name))?.samples.join(' · ')}
                </span>
              }
              options={choices}
              value={letterOf(name) ?? ''}
              onChange={(letter) => map(name, letter || null)}
            />
          ))}
        {stateWords.map((word) => (
          <Select
            key={word}
            name="states"
            label={t(fill(texts.whatStateWordMeans, { word }))}
            options={optionsOf(texts.stateMeanings)}
            value={options.states?.[word] ?? ''}
            onChange={(meaning) =>
              meaning && onChange({ ...options, states: { ...options.states, [word]: meaning } })
            }
          />
        ))}
      </div>
      <h3>{t(texts.readingTheFile)}</h3>
      <div className="columns" style={{ '--column': '17rem' }}>
        {file && file.sheets.length > 1 && (
          <Select
            name="sheet"
            label={t(texts.sheet)}
            hint={file.sheet}
            options={[
              ...optionsOf(automatic),
              ...file.sheets.map((sheet) => ({ value: sheet, label: sheet })),
            ]}
            value={options.sheet ?? ''}
            onChange={(sheet) => onChange({ ...options, sheet, mapping: undefined })}
          />
        )}
        <TextField
          name="headerRow"
          inputMode="numeric"
          label={t(texts.rowHeadingsNone)}
          placeholder={String(file?.headerRow ?? '')}
          value={headerRow}
          onChange={setHeaderRow}
          onBlur={applyHeaderRow}
          onKeyDown={({ key }) => key === 'Enter' && applyHeaderRow()}
        />
        <Select
          name="dateOrder"
          label={t(texts.datesSuchAs)}
          options={optionsOf(dateOrders)}
          value={options.dateOrder ?? ''}
          onChange={(dateOrder) => onChange({ ...options, dateOrder })}
        />
        {file?.format !== 'xlsx' && (
          <Select
            name="encoding"
            label={t(texts.encoding)}
            hint={file?.encoding}
            options={optionsOf(encodings)}
            value={options.encoding ?? ''}
            onChange={(encoding) => onChange({ ...options, encoding })}
          />
        )}
      </div>
    </Card>
  );
}

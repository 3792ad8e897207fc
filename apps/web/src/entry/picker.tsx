import { type ReactNode, useId, useRef, useState } from 'react';
import { isBlank } from '#rulebook/input/text';
import type { Wording } from '#rulebook/wording';
import { t } from '../state/language.js';
import { Button } from '../ui/button.js';
import { FieldNotes } from '../ui/fields.js';
import { useFieldError } from '../ui/form.js';
import { NothingFound, SearchField } from './search-field.js';
import texts from './texts.json' with { type: 'json' };

interface Props<Tile> {
  /** The API's name for it. */
  name: string;
  question: string;
  /** The question stays in view above its answer. */
  keepsQuestion?: boolean;
  tiles: Tile[];
  find: (tiles: Tile[], typed: string) => Tile[];
  chosen: Wording | undefined;
  onChange: (tile: Tile | undefined) => void;
}

export const longestWithoutSearch = 10;

/** One of a long list, with the everyday ones first. The list folds away once one is chosen. */
export function Picker<Tile extends { title: Wording; everyday?: boolean }>(props: Props<Tile>): ReactNode {
  const { name, question, keepsQuestion, tiles, find, chosen, onChange } = props;
  const [typed, setTyped] = useState('');
  const [id, error, touched] = [useId(), useFieldError(name), useRef(false)];

  const choose = (tile: Tile | undefined): void => {
    touched.current = true;
    setTyped('');
    onChange(tile);
  };
  // The button that was pressed goes, so the focus moves to what takes its place.
  const takeFocus = (heading: HTMLElement | null): void => {
    if (!heading || !touched.current) return;
    touched.current = false;
    heading.focus({ preventScroll: true });
    heading.scrollIntoView({ block: chosen ? 'center' : 'start' });
  };
  const tilesOf = (some: Tile[]): ReactNode =>
    some.length > 0 && (
      <div className="tiles">
        {some.map((tile, place) => (
          <Button key={place} onClick={() => choose(tile)}>
            {t(tile.title)}
          </Button>
        ))}
      </div>
    );
  function list(): ReactNode {
    if (!isBlank(typed)) return tilesOf(find(tiles, typed)) || <NothingFound />;
    const everyday = tiles.filter((tile) => tile.everyday);
    return (
      <>
        {tilesOf(everyday)}
        {everyday.length > 0 && <h3>{t(texts.otherCases)}</h3>}
        {tilesOf(tiles.filter((tile) => !tile.everyday))}
      </>
    );
  }
  const Heading = keepsQuestion ? 'h3' : 'h2';
  return (
    <div className="stack picker" data-field={name}>
      <div className="card-head">
        <Heading ref={takeFocus} tabIndex={-1}>
          {chosen && keepsQuestion && <span className="clause">{question}</span>}
          {chosen ? t(chosen) : question}
        </Heading>
        {chosen && (
          <Button
            aria-label={keepsQuestion ? `${t(texts.change)}: ${question}` : undefined}
            onClick={() => choose(undefined)}
          >
            {t(texts.change)}
          </Button>
        )}
      </div>
      <FieldNotes id={id} error={error} />
      {!chosen && tiles.length > longestWithoutSearch && <SearchField value={typed} onChange={setTyped} />}
      {!chosen && list()}
    </div>
  );
}

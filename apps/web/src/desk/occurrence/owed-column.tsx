import type { Owner } from '#rulebook/obligations';
import { isOwed } from '../../entry/is-owed.js';
import type { Column } from '../table.js';
import { words } from '../words.js';
import { Due } from './obligation-line.js';
import type { Occurrence } from './occurrence.js';

/** What one role still owes on each entry. */
export const owedColumn = (owner: Owner): Column<Occurrence> => ({
  head: words.obligations,
  cell({ obligations }) {
    const owed = obligations.filter((one) => one.owner === owner && isOwed(one));
    if (owed.length === 0) return null;
    return (
      <ul className="plain">
        {owed.map((one) => (
          <li key={one.id}>
            {one.label}
            {one.dueAt && (
              <p className="muted">
                <Due obligation={one} />
              </p>
            )}
          </li>
        ))}
      </ul>
    );
  },
});

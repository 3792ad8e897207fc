import { type ComponentType, createContext, type ReactNode, useContext, useState } from 'react';
import { shortNumber } from '#rulebook/vocabulary/vehicle-number';
import { fill } from '#rulebook/wording';
import { t } from '../../state/language.js';
import { CommandDialog, type CommandProps, type Subject, type SubjectProps } from '../command-dialog.js';
import texts from '../texts.json' with { type: 'json' };
import { History } from './history.js';
import type { Obligation, Occurrence } from './occurrence.js';

export interface ActProps extends SubjectProps<Occurrence> {
  /** The one that it settles, if any. */
  obligation?: Obligation;
}
export type Act = ComponentType<ActProps>;

type Open = (Dialog: Act, subject: Subject<Occurrence>, obligation?: Obligation) => void;
const Opener = createContext<Open>(() => undefined);
export const useOpenAct = (): Open => useContext(Opener);

/** Holds the open dialog apart from its button, which a colleague's change can take off the screen at any time. */
export function Acts({ children }: { children: ReactNode }): ReactNode {
  const [open, setOpen] = useState<Omit<ActProps, 'onClose'> & { Dialog: Act }>();
  return (
    <Opener value={(Dialog, subject, obligation) => setOpen({ Dialog, subject, obligation })}>
      {children}
      {open && <open.Dialog {...open} onClose={() => setOpen(undefined)} />}
    </Opener>
  );
}

export function ActDialog({ children, ...props }: ActProps & CommandProps): ReactNode {
  const { id, title, reference, vehicle, train } = props.subject.data;
  return (
    <CommandDialog
      {...props}
      news={(before, after) => <History occurrence={after} since={before} />}
      path={{ id, code: props.obligation?.code }}
    >
      <p className="muted">
        {vehicle && <strong>{shortNumber(vehicle)} · </strong>}
        {title} · <span className="reference">{reference}</span>
        {train && ` · ${t(fill(texts.trainNumbered, { train }))}`}
      </p>
      {children}
    </CommandDialog>
  );
}

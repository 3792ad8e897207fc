import { createContext, useContext, useState, type ComponentType, type ReactNode } from 'react';
import { shortNumber } from '#rulebook/vehicle-number';
import { t } from '../../shell/language.js';
import { CommandDialog, type CommandProps, type Subject } from '../command-dialog.js';
import { History } from './history.js';
import type { Obligation, Occurrence } from './occurrence.js';

export interface ActProps {
  subject: Subject<Occurrence>;
  /** The one that it settles, if any. */
  obligation?: Obligation;
  onClose: () => void;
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
      {open && (
        <open.Dialog subject={open.subject} obligation={open.obligation} onClose={() => setOpen(undefined)} />
      )}
    </Opener>
  );
}

export interface Request {
  params: { path: { id: string } };
  headers: Record<string, string>;
}

type Props = ActProps &
  Omit<CommandProps, 'send'> & { send: (request: Request, expectedRevision: number) => Promise<unknown> };

export function ActDialog({ send, children, ...props }: Props): ReactNode {
  const { id, title, reference, vehicle, train } = props.subject.data;
  return (
    <CommandDialog
      {...props}
      news={(before, after) => <History occurrence={after} since={before} />}
      send={({ expectedRevision, headers }) => send({ params: { path: { id } }, headers }, expectedRevision)}
    >
      <p className="muted">
        {vehicle && <strong>{shortNumber(vehicle)} · </strong>}
        {title} · {reference}
        {train && ` · ${t({ hu: `${train} sz. vonat`, en: `train ${train}` })}`}
      </p>
      {children}
    </CommandDialog>
  );
}

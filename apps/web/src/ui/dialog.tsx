import { X } from 'lucide-react';
import { type PropsWithChildren, type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { t } from '../state/language.js';
import { Button } from './button.js';
import texts from './texts.json' with { type: 'json' };

type Props = PropsWithChildren<{ title: string; onClose: () => void }>;

/** Modal for as long as it is rendered. The browser traps the focus, and gives it back. */
export function Dialog({ title, onClose, children }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const element = dialog.current!;
    element.showModal();
    element.querySelector<HTMLElement>('input, textarea, select')?.focus();
    return () => element.close();
  }, []);
  return (
    <dialog ref={dialog} aria-labelledby={id} onCancel={onClose}>
      <div className="card-head">
        <h2 id={id}>{title}</h2>
        <Button tone="quiet" aria-label={t(texts.close)} onClick={onClose}>
          <X />
        </Button>
      </div>
      {children}
    </dialog>
  );
}

import { X } from 'lucide-react';
import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { t } from '../shell/language.js';
import { Button } from './button.js';

/** Modal for as long as it is rendered. The browser traps the focus, and gives it back. */
export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose: () => void;
  children: ReactNode;
}): ReactNode {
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
        <Button tone="quiet" aria-label={t({ hu: 'Bezárás', en: 'Close' })} onClick={onClose}>
          <X />
        </Button>
      </div>
      {children}
    </dialog>
  );
}

import { X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { t } from '../state/language.js';
import { store, useStore } from '../state/store.js';
import { Notice } from './notice.js';
import texts from './texts.json' with { type: 'json' };

const shown = store<{ text: string; tone: 'success' | 'danger' } | null>(null);

/** Good news goes by itself; a failure stays until it is dismissed. */
export function toast(text: string, tone: 'success' | 'danger' = 'success'): void {
  shown.set({ text, tone });
}

export function Toasts(): ReactNode {
  const current = useStore(shown);
  useEffect(() => () => shown.set(null), []);
  useEffect(() => {
    if (current?.tone !== 'success') return;
    const timer = setTimeout(() => shown.set(null), 5000);
    return () => clearTimeout(timer);
  }, [current]);
  const dismiss = (
    <button
      type="button"
      className="button quiet"
      aria-label={t(texts.dismiss)}
      onClick={() => shown.set(null)}
    >
      <X />
    </button>
  );
  return (
    <div className="toasts" role="status">
      {current && (
        <Notice tone={current.tone} action={dismiss}>
          {current.text}
        </Notice>
      )}
    </div>
  );
}

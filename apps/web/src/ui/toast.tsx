import { X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { t, type Words } from '../state/language.js';
import { store, useStore } from '../state/store.js';
import { Notice, type Tone } from './notice.js';
import texts from './texts.json' with { type: 'json' };

const shown = store<{ text: string; tone: Tone } | null>(null);

/** Good news goes by itself; a warning or a failure stays until it is dismissed. */
export function toast(text: string, tone: Tone = 'success'): void {
  shown.set({ text, tone });
}

/** Says that a command is done, with whatever its answer warns of. */
export function toastDone(done: Words, answer: unknown): void {
  const { warnings = [] } = (answer ?? {}) as { warnings?: { text: Words }[] };
  const said = [done, ...warnings.map(({ text }) => text)];
  toast(said.map(t).join(' '), warnings.length > 0 ? 'warning' : 'success');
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

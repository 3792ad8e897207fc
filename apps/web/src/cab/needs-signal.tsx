import { type ComponentType, lazy, type ReactNode } from 'react';
import { t } from '../state/language.js';
import { Button } from '../ui/button.js';
import { Page } from '../ui/page.js';
import texts from './texts.json' with { type: 'json' };

/** A screen that is of no use without a signal is downloaded when it is first opened. */
export function onDemand<Props>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  return lazy(async () => ({ default: await load().catch(() => NeedsSignal) })) as ComponentType<Props>;
}

export function NeedsSignal(): ReactNode {
  return (
    <Page title={t(texts.thisNeedsSignal)} back="/cab" narrow>
      <Button onClick={() => location.reload()}>{t(texts.tryAgain)}</Button>
    </Page>
  );
}

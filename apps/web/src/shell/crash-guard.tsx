import { Component, type ReactNode } from 'react';
import { t } from '../state/language.js';
import { Button } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import texts from './texts.json' with { type: 'json' };

interface Props {
  path: string;
  children: ReactNode;
}

/** Stands in for a screen that could not be downloaded or drawn, until the address changes. */
export class CrashGuard extends Component<Props, { crashed: boolean }> {
  override state = { crashed: false };

  static override getDerivedStateFromError(): { crashed: boolean } {
    return { crashed: true };
  }

  override componentDidUpdate(before: Props): void {
    if (this.state.crashed && before.path !== this.props.path) this.setState({ crashed: false });
  }

  override render(): ReactNode {
    if (!this.state.crashed) return this.props.children;
    return (
      <Page title={t(texts.thisScreenCannotShown)} narrow>
        <Notice tone="danger">{t(texts.thereMayNoConnection)}</Notice>
        <Button onClick={() => location.reload()}>{t(texts.reload)}</Button>
      </Page>
    );
  }
}

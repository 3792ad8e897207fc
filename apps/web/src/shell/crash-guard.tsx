import { Component, type ReactNode } from 'react';
import { Button } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { t } from './language.js';

interface Props {
  path: string;
  children: ReactNode;
}

/** Stands in for a screen that could not be downloaded or drawn, until the address changes. */
export class CrashGuard extends Component<Props, { crashed: boolean }> {
  override state = { crashed: false };

  static getDerivedStateFromError(): { crashed: boolean } {
    return { crashed: true };
  }

  override componentDidUpdate(before: Props): void {
    if (this.state.crashed && before.path !== this.props.path) this.setState({ crashed: false });
  }

  override render(): ReactNode {
    if (!this.state.crashed) return this.props.children;
    return (
      <Page title={t({ hu: 'Az oldal nem jeleníthető meg', en: 'This screen cannot be shown' })} narrow>
        <Notice tone="danger">
          {t({
            hu: 'Lehet, hogy nincs kapcsolat, vagy új változat érkezett. Amit már rögzített, az megvan.',
            en: 'There may be no connection, or a new version has arrived. What you have recorded is safe.',
          })}
        </Notice>
        <Button onClick={() => location.reload()}>{t({ hu: 'Újratöltés', en: 'Reload' })}</Button>
      </Page>
    );
  }
}

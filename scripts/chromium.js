import { existsSync } from 'node:fs';
import path from 'node:path';

/** Playwright's launch options for the Chromium that CHROMIUM_PATH names, or else the one on PATH. */
export function chromiumOptions() {
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) =>
      ['chromium', 'chromium-browser', 'google-chrome'].map((name) => path.join(folder, name)),
    );
  const executablePath = process.env.CHROMIUM_PATH ?? onPath.find(existsSync);
  if (!executablePath) throw new Error('Install Chromium (apt-get install chromium), or set CHROMIUM_PATH.');
  return { executablePath, args: ['--disable-gpu', '--disable-quic'] };
}

import { readFileSync } from 'node:fs';

// This file runs from dist/apps/server/src/cli.
const manifest = new URL('../../../../../package.json', import.meta.url);

export const { version } = JSON.parse(readFileSync(manifest, 'utf8')) as { version: string };

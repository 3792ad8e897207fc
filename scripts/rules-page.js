import { writeFileSync } from 'node:fs';
import { buildServer } from './build-server.js';

await buildServer();
const { rulesPage } = await import('../dist/apps/server/src/rulebook/rules-page.js');
writeFileSync('docs/rules.md', rulesPage());

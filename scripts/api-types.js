// Writes the web app's API types from the OpenAPI document. Given a running server's address, prints them instead.
import { writeFileSync } from 'node:fs';
import openapiTypes, { astToString } from 'openapi-typescript';
import { buildServer } from './build-server.js';
import { withServer } from './with-server.js';

const prefix = '/api/v1';

async function typesOf(url) {
  const document = await (await fetch(`${url}/openapi.json`)).json();
  const routes = Object.entries(document.paths).filter(([route]) => route.startsWith(prefix));
  document.paths = Object.fromEntries(
    routes.map(([route, methods]) => [route.slice(prefix.length), methods]),
  );
  const types = astToString(await openapiTypes(document, { alphabetize: true, defaultNonNullable: false }));
  return `// Generated from /openapi.json by \`npm run api:types\`.\n${types}`;
}

if (process.argv[2]) process.stdout.write(await typesOf(process.argv[2]));
else {
  buildServer();
  writeFileSync('apps/web/src/api/schema.generated.ts', await withServer([], /ready at \S+\s/, typesOf));
}

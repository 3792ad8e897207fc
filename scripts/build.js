import { buildServer } from './build-server.js';
import { buildWeb } from './build-web.js';
import { install } from './install.js';

// Each step does nothing if it is up to date, and imports its tools only once they are installed.
const steps = [install, buildServer, buildWeb];

try {
  for (const step of steps) await step();
} catch (error) {
  console.error(error.message ?? error);
  process.exitCode = 1;
}

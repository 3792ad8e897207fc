import { Module } from '@nestjs/common';
import { Registry } from 'prom-client';
import { readSettings } from './settings.js';
import { Startup } from './startup.js';
import { construct, environmentToken, logToken, provide, settingsToken } from './tokens.js';

const demoSettings = { operatorName: 'Minta Vasút Zrt.' };

const providers = [
  provide(Startup, [], () => Startup.current),
  provide(environmentToken, [Startup], ({ environment }) => environment),
  provide(settingsToken, [environmentToken], ({ settingsFile, demo }) =>
    readSettings(settingsFile, demo ? demoSettings : {}),
  ),
  provide(logToken, [Startup], ({ log }) => log),
  // What /metrics shows. No label may hold personal data.
  construct(Registry),
];

@Module({ providers, exports: providers })
export class SettingsModule {}

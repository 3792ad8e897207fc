import { readFileSync } from 'node:fs';
import { bookThresholds } from '#rulebook/vocabulary/detectors';
import { operatorSettingsSchema } from '#rulebook/vocabulary/operator-settings';
import { readSettings } from '../../apps/server/src/runtime/settings.js';
import { settingsFile } from '../support/server.js';

describe('settings.example.yaml', () => {
  test('changes nothing as it stands, so no made-up figure can reach a driver', async () => {
    expect(await readSettings('settings.example.yaml')).toEqual(await readSettings(undefined));
  });

  test('shows every setting, and parses with its examples switched on', async () => {
    const text = readFileSync('settings.example.yaml', 'utf8').replace(/^#> /gm, '');
    const settings = await readSettings(settingsFile(text));

    expect(text.match(/^\w+(?=:)/gm)).toEqual([
      ...Object.keys(operatorSettingsSchema.shape),
      'oidc',
      'notifications',
    ]);
    expect(settings.f2SpeedsKmh.mirel).toBe(15);
    expect(Object.keys(settings.mirelCodes)).toEqual(['ERR15', 'ERR07']);
    expect(settings.detectors['alsofalu-felsofalu'].thresholds).toEqual(bookThresholds);
    expect(settings.oidc?.roles.depot).toContain('telephely');
    expect(settings.notifications.webhooks[0].types).toHaveLength(4);
  });
});

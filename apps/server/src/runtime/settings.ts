import { readFile } from 'node:fs/promises';
import { LineCounter, parseDocument } from 'yaml';
import type { z } from 'zod';
import { oidcSettingsSchema } from '#identity/oidc/oidc-settings';
import { parseInput } from '#rulebook/input/parse';
import { operatorSettingsSchema } from '#rulebook/vocabulary/operator-settings';
import { causeOf, OperatorError } from '#database/errors';
import { notificationSettingsSchema } from '#notifications/notification-settings';

/** The rulebook's settings, and the keys that only the server reads. */
const settingsSchema = operatorSettingsSchema.safeExtend({
  oidc: oidcSettingsSchema.optional(),
  notifications: notificationSettingsSchema.prefault({}),
});
export type Settings = z.output<typeof settingsSchema>;

export async function readSettings(file: string | undefined, withoutFile: object = {}): Promise<Settings> {
  if (file === undefined) return parseInput(settingsSchema, withoutFile);
  try {
    return parseInput(
      settingsSchema,
      withoutEmptySections(parseYaml(plainLayout(decode(await readFile(file))))),
    );
  } catch (error) {
    throw new OperatorError(`Settings file ${file}: ${causeOf(error)}`);
  }
}

/** Windows tools write UTF-16, and mark it so. Any other encoding would have to be guessed. */
function decode(bytes: Buffer): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error('its accented letters cannot be read. Save it as UTF-8.');
  }
}

/** Lines copied from a web page are laid out with no-break spaces, which YAML takes for letters. */
function plainLayout(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/^[ \u00a0-]*(?:[\w-]+:[ \u00a0]+)?/gm, (lead) => lead.replaceAll('\u00a0', ' '));
}

/** A section whose lines are all commented out is as good as absent. */
function withoutEmptySections(settings: unknown): object {
  if (settings === null) return {};
  if (typeof settings !== 'object' || Array.isArray(settings)) {
    throw new Error('it must hold keys and values, such as "operatorName: …".');
  }
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== null));
}

/** Names the faulty line and does not quote it, because it may hold a secret. */
function parseYaml(text: string): unknown {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) throw new Error(`line ${lineCounter.linePos(fault.pos[0]).line}: ${fault.message}`);
  return document.toJS();
}

/**
 * A secret that the settings file holds, or whose environment variable it names under `key`. Only a server
 * asks for it, so that commands such as `backup` run without its secrets.
 */
export function secretSetting(
  written: string | undefined,
  variable: string | undefined,
  key: string,
): string | undefined {
  if (variable === undefined) return written;
  const secret = process.env[variable];
  if (!secret) throw new OperatorError(`Settings: the environment variable that ${key} names is not set.`);
  return secret;
}

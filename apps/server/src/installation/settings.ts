import { readFile } from 'node:fs/promises';
import { LineCounter, parseDocument } from 'yaml';
import type { z } from 'zod';
import { oidcSettingsSchema } from '#identity/oidc/oidc-settings';
import { parseInput } from '#rulebook/input/parse';
import { operatorSettingsSchema } from '#rulebook/operator-settings';
import { causeOf, Mistake } from '../cli/mistake.js';

/** The rulebook's settings, and the keys that only the server reads. */
const settingsSchema = operatorSettingsSchema.safeExtend({ oidc: oidcSettingsSchema.optional() });
export type Settings = z.output<typeof settingsSchema>;

export async function readSettings(file: string | undefined): Promise<Settings> {
  if (file === undefined) return parseInput(settingsSchema, {});
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(await readFile(file));
    return parseInput(settingsSchema, parseYaml(text) ?? {});
  } catch (error) {
    throw new Mistake(`Settings file ${file}: ${causeOf(error)}`);
  }
}

/** Names the faulty line and does not quote it, because it may hold a secret. */
function parseYaml(text: string): unknown {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) throw new Error(`line ${lineCounter.linePos(fault.pos[0]).line}: ${fault.message}`);
  return document.toJS();
}

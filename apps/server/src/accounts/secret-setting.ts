import { Mistake } from '../cli/mistake.js';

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
  if (!secret) throw new Mistake(`Settings: the environment variable that ${key} names is not set.`);
  return secret;
}

import { createPrivateKey, generateKeyPairSync, type KeyObject, randomUUID } from 'node:crypto';
import { link, mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { codeOf } from '#database/errors';
import { syncFolder } from '#database/sync-folder';

/** This process cannot sign: the key file is missing, unreadable or another log's. */
export class KeyUnusable extends Error {}

/** The Ed25519 private key in a PKCS #8 PEM file, or null if there is no such file. */
export async function readKeyFile(file: string): Promise<KeyObject | null> {
  let key: KeyObject;
  try {
    key = createPrivateKey(await readFile(file));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return null;
    throw new KeyUnusable(`Cannot read a private key from ${file} (${codeOf(error)}).`);
  }
  if (key.asymmetricKeyType !== 'ed25519') throw new KeyUnusable(`${file} is not an Ed25519 key.`);
  return key;
}

/** Of several processes that find no file at once, one writes it and all get that key. */
export async function readOrCreateKeyFile(file: string): Promise<KeyObject> {
  const existing = await readKeyFile(file);
  if (existing) return existing;
  await writeUnlessPresent(file, generateKeyPairSync('ed25519').privateKey);
  return (await readKeyFile(file))!;
}

/** Puts the key in the file. Another key that was there is never destroyed: this says where it went. */
export async function installKey(file: string, key: KeyObject): Promise<string | undefined> {
  const present = await readKeyFile(file).catch(() => 'unreadable' as const);
  if (present !== 'unreadable' && present?.equals(key)) return undefined;
  const setAside = present ? `${file}.replaced-${Date.now()}` : undefined;
  if (setAside) await rename(file, setAside);
  await writeUnlessPresent(file, key);
  return setAside;
}

/** The file appears whole or not at all, and is on disk before anything is signed with it. */
async function writeUnlessPresent(file: string, key: KeyObject): Promise<void> {
  const draft = `${file}.${randomUUID()}`;
  try {
    await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
    await writeFile(draft, key.export({ type: 'pkcs8', format: 'pem' }), {
      flag: 'wx',
      mode: 0o600,
      flush: true,
    });
    await link(draft, file).catch((error: unknown) =>
      // Some file systems have no hard links.
      codeOf(error) === 'EEXIST' ? undefined : rename(draft, file),
    );
    await syncFolder(path.dirname(file));
  } catch (error) {
    throw new KeyUnusable(`Cannot write the signing key to ${file} (${codeOf(error)}).`);
  } finally {
    await rm(draft, { force: true }).catch(() => undefined);
  }
}

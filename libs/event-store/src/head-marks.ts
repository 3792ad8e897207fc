import { closeSync, mkdirSync, openSync, readdirSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { syncFolder } from '#database/sync-folder';
import type { Position } from './event-store.js';

/** An event that the log was seen to hold, and must hold for good. */
export interface Mark {
  position: Position;
  eventId: string;
  /** When it was seen, in milliseconds. */
  seenAt: number;
}

const nameOf = ({ position, eventId, seenAt }: Mark): string => `${position}_${eventId}_${seenAt}`;
const markName = /^(\d{1,19})_([\da-f-]{36})_(\d{1,15})$/;

/**
 * Marks, kept outside the database as the names of empty files. A rename is atomic, needs no free space, and lets
 * any number of processes share a folder. They are read from all the folders, and kept in the first that takes them.
 */
export class HeadMarks {
  /** Why marks cannot be kept. */
  trouble: Error | null = null;
  private readonly unsynced = new Set<string>();
  /** Those in a folder that cannot be written. */
  private readonly indelible = new Set<string>();

  constructor(private folders: string[]) {}

  list(): Mark[] {
    return this.folders.flatMap(namesIn).flatMap((name) => {
      const [, position, eventId, seenAt] = markName.exec(name) ?? [];
      return eventId && !this.indelible.has(name)
        ? { position: BigInt(position!), eventId, seenAt: Number(seenAt) }
        : [];
    });
  }

  /** Once this returns the mark outlives the process. Never throws: a full disk here must not stop recording. */
  keep(mark: Mark, inPlaceOf?: Mark): void {
    for (const folder of this.folders) {
      try {
        place(folder, mark, inPlaceOf);
        this.unsynced.add(folder);
        this.trouble = null;
        if (folder !== this.folders[0]) this.folders = [...new Set([folder, ...this.folders])];
        return;
      } catch (error) {
        this.trouble = error as Error;
      }
    }
  }

  forget(mark: Mark): void {
    for (const folder of this.folders) {
      try {
        rmSync(path.join(folder, nameOf(mark)), { force: true });
      } catch {
        this.indelible.add(nameOf(mark));
      }
    }
  }

  /** Makes the marks outlast a power cut too. */
  async sync(): Promise<void> {
    const folders = [...this.unsynced];
    this.unsynced.clear();
    for (const folder of folders) await syncFolder(folder).catch((error: Error) => (this.trouble = error));
  }
}

function place(folder: string, mark: Mark, inPlaceOf: Mark | undefined): void {
  const file = path.join(folder, nameOf(mark));
  try {
    if (inPlaceOf) return renameSync(path.join(folder, nameOf(inPlaceOf)), file);
  } catch {
    // Another process has put a later mark in its place.
  }
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  closeSync(openSync(file, 'w', 0o600));
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

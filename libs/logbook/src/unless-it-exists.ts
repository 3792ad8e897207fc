import { RevisionConflict } from '#event-store/event-store';

/** Whether the stream was begun; false if it was there already. */
export async function unlessItExists(creation: Promise<unknown>): Promise<boolean> {
  try {
    await creation;
    return true;
  } catch (error) {
    if (error instanceof RevisionConflict) return false;
    throw error;
  }
}

/** The little that checking needs to know of an event. Its bytes may have been tampered with. */
export interface Envelope {
  id?: unknown;
  stream?: unknown;
  revision?: unknown;
  type?: unknown;
  data?: { sha256?: unknown; name?: unknown } | null;
}

export function readEnvelope(bytes: Buffer): Envelope {
  try {
    return Object(JSON.parse(bytes.toString())) as Envelope;
  } catch {
    return {};
  }
}

/** The file that the event attached, if it did. */
export function attachmentIn({ type, data }: Envelope): { sha256: string; name: string } | null {
  return type === 'FileAttached' ? { sha256: String(data?.sha256), name: String(data?.name) } : null;
}

/** People count from 1. */
export function nameEvent(index: number, id: string): string {
  return `no. ${index + 1} (${id})`;
}

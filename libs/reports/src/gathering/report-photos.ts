import { Injectable } from '@nestjs/common';
import { AttachmentStore } from '#evidence/attachments/attachment-store';
import { EvidenceFault } from '#evidence/evidence-fault';
import { preparePhoto } from '../photo.js';
import type { AttachmentRecord } from '../records.js';

/** Further photos are only listed, so that a report stays small enough to send. */
const mostPhotos = 20;
const shownTypes = ['image/jpeg', 'image/png'];

@Injectable()
export class ReportPhotos {
  constructor(private readonly store: AttachmentStore) {}

  /** The lists of one paper, with the pictures of those that are photos. One file is in memory at a time. */
  async addTo(...lists: AttachmentRecord[][]): Promise<AttachmentRecord[][]> {
    const attachments = lists.flat();
    const photos = attachments.filter(({ mediaType }) => shownTypes.includes(mediaType)).slice(0, mostPhotos);
    const listed: AttachmentRecord[] = [];
    for (const attachment of attachments) {
      listed.push(photos.includes(attachment) ? await this.withPhoto(attachment) : attachment);
    }
    return lists.map(({ length }) => listed.splice(0, length));
  }

  private async withPhoto(attachment: AttachmentRecord): Promise<AttachmentRecord> {
    try {
      return { ...attachment, photo: await preparePhoto(await this.store.read(attachment.sha256)) };
    } catch (error) {
      if (error instanceof EvidenceFault) return { ...attachment, damaged: true };
      throw error;
    }
  }
}

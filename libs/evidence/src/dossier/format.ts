/** The files that every dossier of format 1 holds. docs/evidence.md describes them. */
export const dossierFiles = {
  events: 'events.jsonl',
  proofs: 'proofs.jsonl',
  checkpoint: 'checkpoint.txt',
  key: 'public-key.txt',
  sums: 'SHA256SUMS',
  signature: 'SHA256SUMS.sig',
} as const;

/** The first line of what is signed. It holds spaces, as no log's name does, so it cannot pass for a checkpoint. */
export const formatLine = 'Footplate dossier 1';

export const signedText = (sha256OfSums: string): string => `${formatLine}\n${sha256OfSums}\n`;

/** One line of proofs.jsonl. It is about the line of events.jsonl that has the same number. */
export interface ProofLine {
  index: number;
  id: string;
  /** Base64, as is each hash of the proof. */
  leafHash: string;
  proof: string[];
}

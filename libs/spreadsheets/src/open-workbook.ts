import type { Encoding } from './csv/encodings.js';
import { unreadable, type Workbook } from './sheet.js';

export interface ReadOptions {
  /** The most that an XLSX file may unpack to. */
  mostUnpackedBytes: number;
  /** For a CSV file that does not mark its own. */
  encoding?: Encoding;
  /** The separator that finds the most headings is taken to be the file's. */
  isHeading?: (text: string) => boolean;
}

const otherFormats = /^(?:%PDF|\x89PNG|\xff\xd8\xff|GIF8|Rar!|7z\xbc\xaf|\{\\rtf)/s;
const markup = /^(?:\xef\xbb\xbf)?\s*(?:<\?xml|<!doctype|<html|<table|mime-version:)/i;

/** Opens a CSV or XLSX file. Its content tells which, for names and media types often lie. */
export async function openWorkbook(bytes: Buffer, options: ReadOptions): Promise<Workbook> {
  const start = bytes.toString('latin1', 0, 64);
  if (bytes.length === 0) throw unreadable('A fájl üres.', 'The file is empty.');
  if (start.startsWith('PK') && bytes[2]! < 9) {
    return (await import('./xlsx/read-xlsx.js')).readXlsx(bytes, options.mostUnpackedBytes);
  }
  if (start.startsWith('\xd0\xcf\x11\xe0')) {
    if (bytes.includes('EncryptedPackage', 0, 'utf16le')) {
      throw unreadable(
        'A munkafüzetet jelszó védi. Mentse el jelszó nélkül.',
        'The workbook is protected by a password. Save it without one.',
      );
    }
    throw unreadable(
      'Ez régi (.xls) Excel-fájl. Nyissa meg, és mentse el .xlsx formátumban.',
      'This is an old Excel file (.xls). Open it and save it as .xlsx.',
    );
  }
  if (markup.test(start) || otherFormats.test(start)) {
    throw unreadable(
      'Ez nem CSV- vagy XLSX-fájl. Ha az Excel megnyitja, mentse el .xlsx formátumban.',
      'This is neither a CSV nor an XLSX file. If Excel opens it, save it as .xlsx.',
    );
  }
  return (await import('./csv/read-csv.js')).readCsv(bytes, options);
}

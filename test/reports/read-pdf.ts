import { getDocumentProxy } from 'unpdf';

// pdf.js expects the iterator helpers, which Node 20 lacks.
if (!('Iterator' in globalThis)) {
  const prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  for (const method of ['filter', 'find', 'some']) {
    prototype[method] = function (test) {
      return [...this][method](test);
    };
  }
  Object.assign(globalThis, { Iterator: { prototype } });
}

export interface Run {
  text: string;
  left: number;
  right: number;
  top: number;
  bottom: number;
  size: number;
  /** Page furniture and repeated table headers. */
  artifact: boolean;
}

/** What pdf.js finds in a PDF. */
export async function readPdf(bytes: Uint8Array) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const [, , width, height] = page.view;
    const { items } = await page.getTextContent({ includeMarkedContent: true, disableNormalization: true });
    const runs: Run[] = [];
    let artifact = false;
    for (const item of items) {
      if ('tag' in item && item.tag) artifact = item.tag === 'Artifact';
      if (!('str' in item) || item.str.trim() === '') continue;
      const [size, , , , left, baseline] = item.transform;
      // DejaVu Sans reaches 0.93 of its size above the baseline and 0.24 below.
      const [top, bottom] = [height - baseline - 0.93 * size, height - baseline + 0.24 * size];
      runs.push({ text: item.str, left, right: left + item.width, top, bottom, size, artifact });
    }
    pages.push({ width, height, runs, text: textOf(runs), structure: await page.getStructTree() });
  }
  const { info, metadata } = await pdf.getMetadata();
  const runs = pages.flatMap((page) => page.runs);
  const read = { pages, info, metadata, text: textOf(runs.filter((run) => !run.artifact)) };
  await pdf.loadingTask.destroy();
  return read;
}
export type ReadPdf = Awaited<ReturnType<typeof readPdf>>;

const textOf = (runs: Run[]) => runs.map((run) => run.text.trim()).join(' ');

export const withoutSpaces = (text: string) => text.replace(/\s/g, '');

/** Text within 12 mm of the paper's edge, or on top of other text. */
export function layoutFaults({ pages }: ReadPdf): string[] {
  const margin = 34;
  return pages.flatMap(({ width, height, runs }, page) =>
    runs.flatMap((run, index) => {
      const outside =
        run.left < margin || run.right > width - margin || run.top < margin || run.bottom > height - margin;
      const under = runs.find(
        (other, otherIndex) =>
          otherIndex > index &&
          Math.min(run.right, other.right) - Math.max(run.left, other.left) > 0.1 &&
          Math.min(run.bottom, other.bottom) - Math.max(run.top, other.top) > 0.1,
      );
      if (outside) return [`page ${page + 1}: "${run.text}" is in the margin`];
      return under ? [`page ${page + 1}: "${run.text}" overlaps "${under.text}"`] : [];
    }),
  );
}

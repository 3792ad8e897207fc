export const largestFileMiB = 50;
export const mostUnpackedBytes = 500 * 2 ** 20;
export const mostRows = 500_000;
/** Past this, faults are only counted: a wrong column would otherwise make an answer larger than the file. */
export const mostErrorsListed = 10_000;

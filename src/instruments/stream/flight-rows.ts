const NEWLINE = 0x0a;
/** Long text and binary data give their length in bytes, and may contain newlines. */
const SIZED_ROW = /^[\da-f]+:[TAOobUSsLlGgMmV]([\da-f]+),/;
const MAX_HEADER_BYTES = 32;

/** Splits bytes into whole Flight rows, and the start of a row that is not yet complete. */
export function splitRows(bytes: Uint8Array): { rows: Uint8Array[]; rest: Uint8Array } {
  const rows: Uint8Array[] = [];
  let rest = bytes;
  for (;;) {
    const header = SIZED_ROW.exec(String.fromCharCode(...rest.subarray(0, MAX_HEADER_BYTES)));
    const end = header
      ? header[0].length + parseInt(header[1] ?? '', 16)
      : rest.indexOf(NEWLINE) + 1;
    if (end === 0 || end > rest.length) return { rows, rest };
    rows.push(rest.slice(0, end));
    rest = rest.subarray(end);
  }
}

import { crc32 } from "node:zlib";

const endMark = Buffer.from("PK\x05\x06", "latin1");
const zip64LocatorMark = 0x07064b50;
const entryMark = 0x02014b50;

/** The CRC-32 of each entry, in the order of the zip's central directory. fflate does not look at them. */
function checksumsOf(bytes: Uint8Array): number[] {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = zip.lastIndexOf(endMark, -22);
  if (end < 0) throw new Error("it is cut short");
  const isZip64 = end >= 20 && zip.readUInt32LE(end - 20) === zip64LocatorMark;
  let at = zip.readUInt32LE(isZip64 ? zip.readUInt32LE(end - 12) + 48 : end + 16);
  const checksums: number[] = [];
  while (at + 46 <= end && zip.readUInt32LE(at) === entryMark) {
    checksums.push(zip.readUInt32LE(at + 16));
    at += 46 + zip.readUInt16LE(at + 28) + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  return checksums;
}

/** The files of a zip that `wants` chooses by their name and size. Throws if one of them is damaged. */
export async function unzip(
  bytes: Uint8Array,
  wants: (name: string, size: number) => boolean,
): Promise<[string, Uint8Array][]> {
  const { unzipSync } = await import("fflate");
  const checksums = checksumsOf(bytes).values();
  const expected = new Map<string, number | undefined>();
  const files = unzipSync(bytes, {
    filter({ name, originalSize }) {
      expected.set(name, checksums.next().value);
      return wants(name, originalSize);
    },
  });
  const entries = Object.entries(files);
  const [damaged] = entries.find(([name, content]) => crc32(content) !== expected.get(name)) ?? [];
  if (damaged) throw new Error(`it is damaged: \`${damaged}\` does not have its checksum`);
  return entries;
}

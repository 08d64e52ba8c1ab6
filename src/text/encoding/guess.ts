import { analyse } from "chardet";
import { certain } from "../../base/certain.ts";
import { codePageNamed } from "./code-pages.ts";
import type { Encoding } from "./encoding.ts";
import { countForeignWords, oddityOf } from "./oddity.ts";

interface CodePage {
  readonly name: string;
  /** What chardet may call it besides. */
  readonly alias?: string;
  readonly isLatin?: true;
  /** For a page with two bytes to a character: the codes of its everyday characters, and its lowest second byte. */
  readonly everyday?: { readonly from: number; readonly to: number; readonly lowestSecond: number };
}

/** Where two fit equally well, the earlier one is taken. */
const CODE_PAGES: readonly CodePage[] = [
  { name: "windows-1252", alias: "ISO-8859-1", isLatin: true },
  { name: "windows-1251" },
  { name: "windows-1250", alias: "ISO-8859-2", isLatin: true },
  { name: "windows-1254", alias: "ISO-8859-9", isLatin: true },
  { name: "windows-1257", isLatin: true },
  { name: "windows-1258", isLatin: true },
  { name: "ISO-8859-2", alias: "windows-1250", isLatin: true },
  { name: "Shift_JIS", everyday: { from: 0x8140, to: 0x9872, lowestSecond: 0x40 } },
  { name: "EUC-KR", everyday: { from: 0xa1a1, to: 0xc8fe, lowestSecond: 0xa1 } },
  { name: "GB18030", everyday: { from: 0xa1a1, to: 0xd7f9, lowestSecond: 0xa1 } },
  { name: "Big5", everyday: { from: 0xa140, to: 0xc67e, lowestSecond: 0x40 } },
  { name: "EUC-JP", everyday: { from: 0xa1a1, to: 0xcfd3, lowestSecond: 0xa1 } },
  { name: "windows-1253", alias: "ISO-8859-7" },
  { name: "windows-1255", alias: "ISO-8859-8" },
  { name: "windows-1256" },
  { name: "windows-874" },
  { name: "KOI8-R" },
];

const SAMPLE_BYTES = 32 * 1024;
/** Oddities that are this close say nothing about which reading is right. */
const ODDITY_TOLERANCE = 0.1;

interface Reading {
  readonly page: CodePage;
  readonly encoding: Encoding;
  readonly oddity: number;
  /** chardet's, from 0 to 100. */
  readonly confidence: number;
}

/** What speaks for and against the usual code page. */
interface Doubt extends Pick<Reading, "oddity" | "confidence"> {
  readonly isWestern: boolean;
  readonly highBytes: number;
  readonly hasForeignWords: boolean;
}

/**
 * The code page of bytes that are not Unicode. chardet compares them with the frequent letters of each language, which
 * tells little about a few names. So `usual` stays, unless it gives nonsense or chardet has much against it.
 */
export function guessCodePage(bytes: Buffer, usual: Encoding): Encoding {
  const sample = sampleOf(bytes);
  const readings = readingsOf(sample);
  const text = usual.decode(sample);
  const doubt: Doubt = {
    isWestern: usual.name === "windows-1252",
    highBytes: sample.filter((byte) => byte >= 0x80).length,
    oddity: oddityOf(text),
    confidence: readings.find(({ page }) => page.name === usual.name)?.confidence ?? 0,
    hasForeignWords: countForeignWords(text) >= 2,
  };
  const better = readings.filter((other) => isFarLessOdd(other, doubt) || isFarLikelier(other, doubt));
  const lowest = Math.min(...better.map((other) => other.oddity));
  const [best] = better
    .filter((other) => other.oddity <= lowest + ODDITY_TOLERANCE)
    .sort((one, other) => other.confidence - one.confidence || one.oddity - other.oddity);
  return best === undefined || best.encoding.decode(sample) === text ? usual : best.encoding;
}

function isFarLessOdd({ page, oddity, confidence }: Reading, usual: Doubt): boolean {
  if (usual.oddity <= ODDITY_TOLERANCE || oddity > usual.oddity / 2) return false;
  if (page.isLatin) return oddity <= ODDITY_TOLERANCE && confidence >= usual.confidence;
  if (page.everyday) return usual.highBytes >= 3;
  // In some alphabet of one byte to a letter, any few Western signs spell a word.
  return usual.highBytes >= 4 && (confidence > 0 || !usual.isWestern);
}

function isFarLikelier({ oddity, confidence }: Reading, usual: Doubt): boolean {
  if (oddity > usual.oddity + ODDITY_TOLERANCE / 2) return false;
  if (usual.hasForeignWords) return confidence > usual.confidence;
  return usual.highBytes >= 20 && confidence >= usual.confidence * 1.5 + 10;
}

/** The values that hold high bytes, without the keys and numbers around them, which are the same in any language. */
function sampleOf(bytes: Buffer): Buffer {
  const first = bytes.findIndex((byte) => byte >= 0x80);
  const start = Math.max(0, first - 100);
  const values = bytes.toString("latin1", start, start + 32 * SAMPLE_BYTES).split(/[\t\r\n,;:"<>=]+/);
  const text = ` ${values.filter((value) => /[\x80-\xff]/.test(value)).join(" ")} `;
  // A cut at a space cannot split a character.
  const end = text.lastIndexOf(" ", SAMPLE_BYTES);
  return Buffer.from(end > 0 ? text.slice(0, end + 1) : text, "latin1");
}

/** The code pages in which every byte of the sample means something. */
function readingsOf(sample: Buffer): Reading[] {
  const matches = analyse(sample);
  return CODE_PAGES.flatMap((page) => {
    const encoding = certain(codePageNamed(page.name), `the code page ${page.name}`);
    const text = encoding.decode(sample);
    if (text.includes("\ufffd")) return [];
    const match = matches.find(({ name }) => name === page.name || name === page.alias);
    const oddity = oddityOf(text, (character) => isRare(encoding.encode(character), page));
    return [{ page, encoding, oddity, confidence: match?.confidence ?? 0 }];
  });
}

function isRare(character: Buffer, { everyday }: CodePage): boolean {
  if (everyday === undefined) return false;
  if (character.length !== 2) return true;
  const code = character.readUInt16BE();
  return code < everyday.from || code > everyday.to || code % 256 < everyday.lowestSecond;
}

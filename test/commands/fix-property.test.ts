import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { project } from "../support/project.ts";
import { seededRandom } from "../support/random.ts";

const SCHEMA = {
  authors: "id ID; surname text NOT NULL",
  books:
    "id ID; author_id bigint -> authors; headline text NOT NULL; quantity int; quality int; state int; price decimal(8,2)",
};
const STATES = ["pending", "shipped", "shopped", "returned"];
const LABELS = ["robert", "roberta", "marianne", "user_1", "user_2", "zoë_müller"];
const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
];

/** A place where a mistake may be planted: the right text, and the wrong ones to choose from. */
const place = (right, ...wrong) => ({ right, wrong });

function slips(word, random) {
  const at = random.between(1, word.length - 2);
  const [head, letter, next, tail] = [word.slice(0, at), word[at], word[at + 1], word.slice(at + 2)];
  return [head + next + tail, head + letter + letter + next + tail, head + next + letter + tail].filter(
    (slip) => slip !== word && ![...LABELS, ...STATES, "quality", "quantity"].includes(slip),
  );
}

/** A valid file as pieces of fixed text and places. */
function randomBooks(random) {
  const end = random.pick(["\n", "\r\n"]);
  const word = (text) => place(text, ...slips(text, random));
  return Array.from({ length: random.between(1, 6) }, (_, row) => {
    const isFlow = random.chance(0.3);
    const quote = random.pick(["", "", "'", '"']);
    const number = String(random.between(1, 99));
    const cells = random.shuffled([
      [word("headline"), [`'Quantiy, nil and robrt ${row}'`]],
      ...random.some([
        [word("author"), [quote, word(random.pick(LABELS)), quote]],
        [word("quantity"), [isFlow ? number : place(number, `${number},`)]],
        [word("quality"), [place("null", "nil")]],
        [word("state"), [quote, word(random.pick(STATES)), quote]],
        [word("price"), ["12.50"]],
      ]),
    ]);
    const written = cells.map(([key, value]) => [key, ":", " ".repeat(random.between(1, 3)), ...value]);
    const head = `${random.pick(["", `# quantiy: 3,${end}`])}book_${row}:${random.pick(["", ` &b${row}`])}`;
    return isFlow
      ? [head, " { ", ...written.flatMap((cell, index) => [index > 0 ? ", " : "", ...cell]), ` }${end}`]
      : [head, end, ...written.flatMap((cell) => ["  ", ...cell, random.pick(["", "  # é"]), end])];
  }).flat();
}

it("gives back the original bytes of each planted mistake, or leaves the place alone", async () => {
  const library = await project("sqlite", SCHEMA, {
    "/fixload.yml": `sets: {books: {enums: {state: [${STATES}]}}}`,
    "authors.yml": LABELS.map((label) => `${label}: {surname: X}\n`).join(""),
  });
  const path = join(library.folder, "fixtures/books.yml");
  const counts = { planted: 0, mended: 0 };
  for (let seed = 1; seed <= 150; seed++) {
    const random = seededRandom(seed);
    const encode = random.pick(ENCODINGS);
    const pieces = randomBooks(random).map((piece) => {
      if (typeof piece === "string") return { right: piece, written: piece };
      return { right: piece.right, written: (random.chance(0.15) && random.pick(piece.wrong)) || piece.right };
    });
    rmSync(path, { force: true });
    library.write({ "books.yml": encode(pieces.map(({ written }) => written).join("")) });
    await library.perform({ command: "fix" });

    const bytes = readFileSync(path);
    const text = bytes.toString(bytes[0] === 0xff ? "utf16le" : "utf8").replace(/^\ufeff/, "");
    const choices = pieces.map(({ right, written }) =>
      right === written ? RegExp.escape(right) : `(${RegExp.escape(written)}|${RegExp.escape(right)})`,
    );
    const [, ...outcomes] =
      new RegExp(`^${choices.join("")}$`).exec(text) ??
      expect.fail(`seed ${seed} gave:\n${text}\nfrom:\n${pieces.map(({ written }) => written).join("")}`);
    expect(bytes, `seed ${seed}`).toEqual(encode(text));
    const planted = pieces.filter(({ right, written }) => right !== written);
    counts.planted += planted.length;
    counts.mended += planted.filter(({ right }, index) => outcomes[index] === right).length;
    expect((await library.perform({ command: "fix" })).edits, `seed ${seed}`).toEqual([]);
  }
  // To leave every place alone would pass the checks above.
  expect(counts.mended).toBeGreaterThan(counts.planted / 2);
});

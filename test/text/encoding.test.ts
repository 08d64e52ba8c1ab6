import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { decodeFile, decodeText, findCodePage } from "../../src/text/decode.ts";
import { replaceRanges } from "../../src/text/replace-ranges.ts";

const csvOf = (names) => `id,name\r\n${names.map((name, index) => `${index + 1},${name}\r\n`).join("")}`;

describe("guesses", () => {
  it.each([
    ["cp932", ["山田太郎", "佐藤花子"]],
    ["cp932", ["東京", "大阪"]],
    ["cp932", ["こんにちは、世界", "テスト用のデータです"]],
    ["cp932", ["ABC株式会社", "ソフトウェア開発部"]],
    ["euc-jp", ["これはテストのためのデータです", "東京の本社と大阪のサポートセンター"]],
    ["gbk", ["北京的总部", "上海的客户服务中心"]],
    ["gbk", ["张三", "李四", "王五", "赵六"]],
    ["gbk", ["这是一个测试用的数据，请不要在生产环境中使用。"]],
    ["big5", ["台北的總公司", "高雄的客戶服務中心"]],
    ["gbk", ["订单已经发货请注意查收"]],
    ["cp932", ["テスト"]],
    ["big5", ["陳大文", "林小明"]],
    ["euc-kr", ["서울 본사", "부산 고객 지원 센터"]],
    ["euc-kr", ["김철수", "이영희", "박민수"]],
    ["cp1250", ["Łódź", "Wrocław", "Białystok", "Częstochowa"]],
    ["cp1250", ["Příliš žluťoučký kůň úpěl ďábelské ódy", "Jiří Dvořák přijel do Českých Budějovic"]],
    [
      "cp1250",
      [
        "Jiří Dvořák je ředitel, který se stará o prodej",
        "Večeře pro všechny přátele a děti je připravena",
        "Město má několik nových středisek pro veřejnost",
      ],
    ],
    ["cp1251", ["Иван Петров", "Москва"]],
    ["cp1251", ["ИВАН", "ПЕТР"]],
    ["cp1251", ["Київ", "Львівська область", "Їжак і ґудзик"]],
    ["cp1251", ["Иван", "Пётр", "Мария", "Ольга", "Сергей", "Анна", "Дмитрий", "Елена"]],
    ["koi8-r", ["Иван Петров живет в Москве", "Это тестовые данные для проверки"]],
    ["cp1253", ["Γιώργος Παπαδόπουλος", "Η Αθήνα είναι η πρωτεύουσα της Ελλάδας"]],
    [
      "cp1254",
      [
        "Işık Çağlar İstanbul'da yaşıyor ve çalışıyor",
        "Müşteri hizmetleri için bir kayıt oluşturuldu",
        "Ayşe Yılmaz siparişlerini değiştirdi",
      ],
    ],
    ["cp1255", ["שלום עולם", "המשרד הראשי של החברה נמצא בתל אביב"]],
    ["cp1256", ["مرحبا بالعالم", "المكتب الرئيسي في القاهرة"]],
    [
      "cp1257",
      [
        "Jānis Bērziņš dzīvo Rīgā un strādā par skolotāju",
        "Šis ir pārbaudes ieraksts, kas paredzēts lietotājiem",
        "Kārlis Kalniņš meklē ceļu uz mājām pie Ķekavas",
      ],
    ],
    ["cp874", ["สวัสดีครับ", "สำนักงานใหญ่อยู่ที่กรุงเทพมหานคร"]],
  ])("%s from %j", async (codePage, names) => {
    const text = csvOf(names);
    expect(await decodeFile(iconv.encode(text, codePage))).toMatchObject({ text, toldBy: "guess" });
  });
});

describe("keeps reading as before", () => {
  const WESTERN =
    `Zoë Müller José Åsa Björk Ærø Søren façade naïve São João coração niño ¿Qué? ¡Olé! Straße Größe ÄÖÜ åäö
    æøå École élève crème brûlée l’été “quoted” ‘so’ … — –– €5 £10 ¥ 5€ €€€ ©2024 Acme® Brand™ 20°C m² µg ½ ¼×¾ ±3 §4 nº 1ª
    Þór Guðrún Ísland ÉTÉ Œuvre cœur Šimon «oui» col·legi città perché più Ñandú Hämäläinen Jyväskylä Françoise • ¶ d´Ávila`.split(
      /\s+/,
    );

  it("Western text, however little of it there is", async () => {
    const names = fc.array(fc.array(fc.constantFrom(...WESTERN), { minLength: 1, maxLength: 3 }), {
      minLength: 1,
      maxLength: 30,
    });
    const samples = [...WESTERN.map((word) => [[word]]), ...fc.sample(names, { seed: 1, numRuns: 300 })];
    for (const sample of samples) {
      const bytes = iconv.encode(csvOf(sample.map((words) => words.join(" "))), "cp1252");
      expect((await decodeFile(bytes)).text).toBe(decodeText(bytes).text);
    }
  });

  it("Russian text", async () => {
    const words =
      "Иван Петров ООО Ромашка москва ул. Ленина дом №5 ТЕСТ привет «Заря» ёлка Санкт-Петербург IT-отдел заказ".split(
        " ",
      );
    for (const sample of fc.sample(fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 20 }), {
      seed: 1,
      numRuns: 200,
    })) {
      const text = csvOf(sample);
      const bytes = iconv.encode(text, "cp1251");
      if (decodeText(bytes).text === text) expect((await decodeFile(bytes)).text).toBe(text);
    }
  });
});

it("takes the user's code page only for a file that is not Unicode", async () => {
  const chosen = await findCodePage("cp850");
  expect(await decodeFile(iconv.encode("Zoë", "cp850"), { chosen })).toMatchObject({ text: "Zoë", toldBy: "option" });
  expect(await decodeFile(Buffer.from("Zoë"), { chosen })).toMatchObject({ text: "Zoë", toldBy: "bytes" });
});

it.each(["nonsense", "base64", "utf-16le", "utf-7"])("knows no code page %s", async (name) => {
  expect(await findCodePage(name)).toBeUndefined();
});

describe("replaces ranges", () => {
  async function mend(bytes, hints = {}) {
    const decoded = await decodeFile(bytes, hints);
    const ranges = Array.from(decoded.text.matchAll(/nmae/g), ({ index }) => ({
      start: index,
      end: index + 4,
      text: "the name",
    }));
    return replaceRanges(bytes, decoded, ranges.toReversed());
  }

  it.each([
    ["utf8", "\ufeff\ufeffnmae: Zoë 😀\r\nnmae: é\x1a"],
    ["utf16le", "\ufeffnmae: 😀\nnmae: é"],
    ["utf16be", "nmae: 😀\nnmae: é"],
    ["utf32le", "\ufeffnmae: 😀\nnmae: é"],
    ["utf32be", "\ufeffnmae: 😀\nnmae: é"],
    ["cp1252", "nmae: Zoë €\nnmae: é"],
    ["cp932", "nmae: 東京の本社\nnmae: 大阪"],
  ])("in %s", async (name, text) => {
    expect(await mend(iconv.encode(text, name))).toEqual(iconv.encode(text.replaceAll("nmae", "the name"), name));
  });

  it.each([
    ["UTF-8 with a stray byte", "Zo\xc3\xab Zo\xeb Zo\xc3\xab nmae \xe9", undefined],
    ["a character that its code page can write in two ways", "\xed\x40 \xfa\x5c nmae", "cp932"],
  ])("and keeps the bytes of %s", async (_, bytes, name) => {
    const chosen = name && (await findCodePage(name));
    expect((await mend(Buffer.from(bytes, "latin1"), { chosen })).toString("latin1")).toBe(
      bytes.replace("nmae", "the name"),
    );
  });

  it("but not with text that the code page lacks", async () => {
    const bytes = Buffer.from("Zoë", "latin1");
    expect(replaceRanges(bytes, await decodeFile(bytes), [{ start: 0, end: 1, text: "東" }])).toBeUndefined();
  });
});

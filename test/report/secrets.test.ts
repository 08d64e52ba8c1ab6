import { expect, test } from "vitest";
import { Secrets } from "../../src/report/secrets.ts";
import { reportFilledWith } from "./samples.ts";

test("a password is scrubbed as it is, from a URL and from JSON", () => {
  const secrets = new Secrets();
  expect([secrets.add('p@ss"1 x'), secrets.add('p@ss"1 x')]).toEqual([true, false]);
  expect(secrets.scrub('p@ss"1 x, p%40ss%221%20x, p@ss\\"1 x')).toBe("***, ***, ***");
});

test.each(["", "test", "root", "postgres", "password", "1234"])("%j is hidden only where it is a password", (word) => {
  const secrets = new Secrets();
  expect(secrets.add(word)).toBe(false);
  const stars = "*".repeat(word.length);
  expect(secrets.scrub(`${word}/fixtures postgres://u:${word}@h/app_${word} PGPASSWORD=${word}`)).toBe(
    `${word}/fixtures postgres://u:${stars}@h/app_${word} PGPASSWORD=${stars}`,
  );
});

test("a web address with a port is left alone", () => {
  expect(new Secrets().scrub("http://localhost:3000/@ann")).toBe("http://localhost:3000/@ann");
});

test("a finding loses it everywhere, and its columns stay right", () => {
  const secrets = new Secrets();
  secrets.add("hunter22");
  const [found] = secrets.scrubReport(reportFilledWith("a hunter22 b")).findings;
  const scrubbed = { message: "a *** b", excerpt: "a ******** b" };
  expect(found).toMatchObject({ ...scrubbed, help: "a *** b", related: scrubbed });
});

import type { TemplateModel } from "../../model/application.ts";

/** Each step doubles the time, and hashing cannot be stopped once it has begun. */
const HIGHEST_BCRYPT_COST = 15;

export interface Project {
  readonly models: readonly TemplateModel[];
  readonly roots: readonly string[];
  readonly pathOf: (path: string) => string;
}

export function answererFor({ models }: Project): (question: readonly string[]) => Promise<string> {
  return (question) => answerQuestion(question, models);
}

/** What Ruby asks of Node, because the embedded Ruby has no means to work it out. A rejection is raised in Ruby. */
async function answerQuestion(
  [topic, subject = "", detail = ""]: readonly string[],
  models: readonly TemplateModel[],
): Promise<string> {
  switch (topic) {
    case "model":
      return JSON.stringify(models.find(({ name }) => name === subject));
    case "zone":
      return (await import("./zone-periods.ts")).zoneIdentifier(subject) ?? "";
    case "periods":
      return (await import("./zone-periods.ts"))
        .periodsOfYear(subject, Number(detail))
        .map(({ start, offset, isDaylight, abbreviation }) => [start, offset, isDaylight, abbreviation].join(" "))
        .join("\n");
    case "bcrypt":
      return bcrypt(subject, detail);
    default:
      throw new Error(`unknown question ${topic}`);
  }
}

async function bcrypt(secret: string, salt: string): Promise<string> {
  const { getRounds, hash } = await import("bcryptjs");
  if (getRounds(salt) <= HIGHEST_BCRYPT_COST) return hash(secret, salt);
  throw new Error(`a cost above ${HIGHEST_BCRYPT_COST} needs the bcrypt gem`);
}

import { randomBytes } from "node:crypto";
import type { Copier } from "../../engines/copier.ts";
import { DATABASE_NAME } from "../../engines/hosting.ts";

/**
 * A private copy is named `fixload_test_GROUP_RANDOM`. Copies that would each need the same slow work, such as applying
 * the schema, form a group. The work is done once, in a template named `fixload_test_GROUP`, which lasts while the
 * group has a copy.
 */
const COPY = new RegExp(`^${DATABASE_NAME}_[\\da-f]{12}_[\\da-f]{12}$`);
const TEMPLATE = new RegExp(`^${DATABASE_NAME}_[\\da-f]{12}$`);

/** Work that the copies of a group share. */
export interface SharedWork {
  /** In hexadecimal. Work with the same digest has the same result. */
  readonly digest: string;
  /** Does it in a fresh copy of the source. If it throws, that copy is never used. */
  perform(template: string): Promise<void>;
}

/** A copy of a copier's source that lasts until it is removed, or until its process has ended and another finds it. */
export class PrivateCopy {
  readonly name: string;
  readonly #template: string;
  readonly #copier: Copier;
  readonly #work: SharedWork | undefined;

  constructor(copier: Copier, work: SharedWork | undefined) {
    const random = (): string => randomBytes(6).toString("hex");
    this.#template = `${DATABASE_NAME}_${work?.digest.slice(0, 12) ?? random()}`;
    this.name = `${this.#template}_${random()}`;
    this.#copier = copier;
    this.#work = work;
  }

  async make(): Promise<void> {
    const copier = this.#copier;
    await copier.hold(this.name);
    await copier.exclusively(async () => {
      const remaining = await dropLeftovers(copier);
      if (this.#work === undefined) return;
      if (!remaining.includes(this.#template)) {
        await copier.copy(copier.source, this.#template);
        await this.#work.perform(this.#template);
      }
      // The template has its first copy before anyone else can look, so one without a copy is known to be left over.
      await copier.copy(this.#template, this.name);
    });
    if (this.#work === undefined) await copier.copy(copier.source, this.name);
  }

  async remove(): Promise<void> {
    await this.#copier.drop(this.name);
    if (this.#work !== undefined) await this.#copier.exclusively(() => dropLeftovers(this.#copier));
  }
}

/** Drops the copies of processes that have ended, and each template that has no copy. Gives the names that remain. */
async function dropLeftovers(copier: Copier): Promise<string[]> {
  const marked = await copier.listMarked();
  const live = marked.filter(({ name, isInUse }) => COPY.test(name) && isInUse);
  const remaining: string[] = [];
  for (const { name } of marked) {
    const isLeft = (COPY.test(name) || TEMPLATE.test(name)) && !live.some((copy) => copy.name.startsWith(name));
    if (isLeft) await copier.drop(name);
    else remaining.push(name);
  }
  return remaining;
}

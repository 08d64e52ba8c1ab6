import type { TestProject } from "vitest/node";
import { startMysql } from "./servers-mysql.ts";
import { findPostgres } from "./servers-postgres.ts";

export interface Server {
  /** A superuser's. */
  readonly url: string;
  stop(): Promise<void>;
}

declare module "vitest" {
  interface ProvidedContext {
    serverUrls: { postgres?: string; mysql?: string };
  }
}

/** Starts one PostgreSQL and one MariaDB or MySQL for the whole run. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const outcomes = await Promise.allSettled([findPostgres(), startMysql()]);
  const [postgres, mysql] = outcomes.map((outcome) => (outcome.status === "fulfilled" ? outcome.value : undefined));
  const stop = async (): Promise<void> => {
    await Promise.all([postgres?.stop(), mysql?.stop()]);
  };
  const failure = outcomes.find((outcome) => outcome.status === "rejected");
  if (failure !== undefined) {
    await stop();
    throw failure.reason;
  }
  project.provide("serverUrls", { postgres: postgres?.url, mysql: mysql?.url });
  return stop;
}

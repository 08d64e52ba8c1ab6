import * as core from "@actions/core";
import { messageOf } from "../findings/error.ts";
import { removeResource } from "../provision/started.ts";
import { startedResource } from "./state.ts";

try {
  const resource = startedResource();
  if (resource !== undefined) {
    await removeResource(resource);
    core.info("Removed the database.");
  }
} catch (error) {
  // The job's own work is done, and this is no reason to fail it.
  core.warning(`The database could not be removed: ${messageOf(error)}`);
}

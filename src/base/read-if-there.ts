import { readFile } from "node:fs/promises";

/** The text of a file that an application may lack. It is empty when there is no such file, or only a broken link. */
export async function readIfThere(path: string): Promise<string> {
  try {
    return await readFile(path, "utf8");
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "EISDIR"].includes(String((error as NodeJS.ErrnoException).code))) return "";
    throw error;
  }
}

/** Stands at the top of each file that `fixload types` writes. Only a file that has it is replaced or removed. */
export const GENERATED_MARK = "Written by fixload types. Run that again in place of editing this file.";

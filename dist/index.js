import library from "./index.cjs";

export const { FixloadError, identify, open } = library;

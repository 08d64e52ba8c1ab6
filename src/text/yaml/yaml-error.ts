export { ReadError as YamlError } from "../read-error.ts";

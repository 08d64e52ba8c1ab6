export { shown } from "../values/shown.ts";
export { unknownLabel } from "./unknown-label.ts";

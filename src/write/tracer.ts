export { refusedChange as refusedLoad } from "../checks/refusals.ts";

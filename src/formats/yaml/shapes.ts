export { withoutColon } from "../../model/node.ts";

export { dedent } from "../../evaluate/library/strings.ts";

export { readGroup } from "../parse/group.ts";

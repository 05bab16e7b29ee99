/** Generated scripts, and the short cases that show what they find. @module */
export { type Exploration, explore, type Find } from "./explore.ts";

import { load } from "./load.ts";

load("./helper.cjs");

import { runShare } from "../support/run.ts";

runShare(2);

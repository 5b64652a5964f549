import { runShare } from "../support/run.ts";

runShare("engines");

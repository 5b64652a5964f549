import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const names = ["chromium", "chromium-browser", "google-chrome"];
const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));

export const CHROMIUM = process.env.CHROMIUM ?? onPath.find((file) => existsSync(file));

export const launch = () => chromium.launch({ executablePath: CHROMIUM, args: ["--disable-background-networking"] });

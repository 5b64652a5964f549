// `slides: true` makes a page a reveal.js presentation.

import type { Feature } from "../feature.ts";
import { finishSlides } from "./finish.ts";
import { linkToSlide, planSlideShow } from "./plan.ts";

export const slides: Feature = { name: "slides", page: planSlideShow, search: linkToSlide, finishText: finishSlides };

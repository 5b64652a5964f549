// `gallery: true` shows a folder's pictures as a gallery.

import type { Feature } from "../feature.ts";
import { galleryFolders } from "./model.ts";
import { gallerySummary } from "./pictures.ts";
import { captionsToSearch, planGallery } from "./plan.ts";

export const galleries: Feature = {
  name: "galleries",
  categories: galleryFolders,
  page: planGallery,
  search: captionsToSearch,
  tile: gallerySummary,
};

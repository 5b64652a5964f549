// Names in the output that several stages must agree on.

export const MANIFEST_NAME = ".codeshelf-manifest.json";
export const OWN_FOLDER = "assets/codeshelf";
export const CACHE_PATH = `${OWN_FOLDER}/build-cache.json`;

import Vips from "wasm-vips";

const vips = await Vips({ dynamicLibraries: [] });
vips.concurrency(1);

export const PLACE = { "exif-ifd3-GPSLatitude": "51/1 30/1 32/1", "exif-ifd3-GPSLatitudeRef": "N" };

/** Red on its left half and blue on its right, as stored. `noise` makes the file heavy. */
export function picture(format, width, height, { orientation = 1, tags = {}, noise = 0, ...saving } = {}) {
  const halves = vips.Image.xyz(width, height)
    .extractBand(0)
    .less(width / 2)
    .ifthenelse([220, 30, 30], [30, 30, 220]);
  const grainy = noise ? halves.add(vips.Image.gaussnoise(width, height, { mean: 0, sigma: noise, seed: 1 })) : halves;
  const image = grainy.cast("uchar").copy({ interpretation: "srgb" });
  image.setInt("orientation", orientation);
  for (const [name, value] of Object.entries(tags)) image.setString(name, value);
  return Buffer.from(image.writeToBuffer(`.${format}`, saving));
}

/** Its size, the colour of its top right corner, and the metadata that it carries. */
export function inspect(bytes) {
  const image = vips.Image.newFromBuffer(bytes);
  const [red, , blue] = image.getpoint(image.width - 1, 0);
  return {
    size: `${image.width}x${image.height}`,
    topRight: red > blue + 50 ? "red" : blue > red + 50 ? "blue" : "grey",
    metadata: ["exif-data", "xmp-data", "iptc-data"].filter((name) => image.getTypeof(name) !== 0),
  };
}

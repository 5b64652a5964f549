// What a picture's file name tells: a title, and perhaps a date.

import { nameOf, withoutExtension } from "../../core/paths.ts";
import { titleOfName } from "../../core/text.ts";
import { dateInPath, dateOrNothing, type Moment, withoutDatePrefix } from "../prose/dates.ts";

/** As phones and screenshot tools write it: `IMG_20200922_183005`, `Screenshot 2020-09-22 at 18.30.05`. */
const STAMP =
  /(?<![\da-z])((?:19|20)\d\d)([-_.]?)(\d\d)\2(\d\d)(?!\d)(?:(?:[-_ T]| at )(\d\d)[-_.]?(\d\d)[-_.]?(\d\d)(?! ?[ap]m))?/i;

function stampIn(name: string): Moment | undefined {
  const [, year, , month, day, ...time] = STAMP.exec(name) ?? [];
  const date = `${year}-${month}-${day}`;
  return dateOrNothing(`${date} ${time.join(":")}`) ?? dateOrNothing(date);
}

/** A date that the owner wrote into the path wins. The camera adds the time, if it agrees on the day. */
export function dateOfPicture(path: string, taken: Moment | undefined): Moment | undefined {
  const [written, stamped] = [dateInPath(path), stampIn(nameOf(path))];
  return [taken, stamped, written].find((each) => each && (!written || each.day === written.day));
}

/** `2020-09-22-low_tide.jpg` gives `Low tide`. */
export function titleOfPicture(path: string): string {
  const stem = withoutExtension(nameOf(path)).normalize();
  const rest = withoutDatePrefix(stem);
  return /\p{L}/u.test(rest) ? titleOfName(rest) : stem;
}

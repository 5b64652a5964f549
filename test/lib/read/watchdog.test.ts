import { mock } from "node:test";
import t from "tap";
import { startWatchdog } from "../../../lib/read/watchdog.ts";

t.test("the time limit spares a pandoc whose answer came while the build was busy", (t) => {
  mock.timers.enable({ apis: ["setTimeout"] });
  let silences = 0;
  const watchdog = startWatchdog(1, () => silences++);
  mock.timers.tick(1000);
  watchdog.feed();
  mock.timers.tick(1000);
  t.equal(silences, 0);
  mock.timers.tick(1000);
  mock.timers.reset();
  t.equal(silences, 1);
  t.end();
});

// The watchdog runs this after docmend was killed, to end what it had started.
import { endMarked } from "../../base/marked-processes.js";

const [mark] = process.argv.slice(2);
if (mark && /^[\da-f]{24}-$/.test(mark)) endMarked(mark);

export { load, resolve } from "../languages/javascript/runtime/hooks.js";

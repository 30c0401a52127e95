// Loaded when a reader first searches.
import { provide } from "../load.js";
import { createSearchDialog } from "./dialog.js";

provide(createSearchDialog());

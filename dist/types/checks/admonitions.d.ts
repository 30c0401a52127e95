import type { Admonition } from "../site/nodes.js";
import { type Spot } from "../site/passage.js";
export declare function checkAdmonition({ position }: Admonition, { passage, start }: Spot): void;

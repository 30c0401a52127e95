/** What `@meta` blocks have set. Each block makes a new one, so a node keeps the one in force at its place. */
export interface Meta {
  readonly CurrentModule?: string;
  /** The language of examples, and the one in which names are looked up. */
  readonly Language?: string;
  /** Empty for no link. */
  readonly EditURL?: string;
  readonly Description?: string;
  readonly Draft?: boolean;
  readonly CollapsedDocStrings?: boolean;
  readonly ShareDefaultModule?: boolean;
}

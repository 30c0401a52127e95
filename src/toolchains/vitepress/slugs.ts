import { type SlugStyle, titleOf } from "../../text/markup/slugs.js";

/** VitePress puts one dash for each run of punctuation, and an underscore before a first digit. */
export function slugOf(title: string): string {
  const words = title
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]|\p{Cc}/gu, "")
    .toLowerCase()
    .split(/[\s!-/:-@[-`{-~“”‘’]+/)
    .filter(Boolean);
  return words.join("-").replace(/^(?=\d)/, "_");
}

export const slugsOf = (slugify = slugOf): SlugStyle => ({
  of(heading) {
    if (heading.type !== "heading") return slugify(titleOf(heading));
    return slugify(
      titleOf({ ...heading, children: heading.children.filter(({ data }) => !data?.fromShortcode) }),
    );
  },
  repeat: (slug, count) => `${slug}-${count}`,
});

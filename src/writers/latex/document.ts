import { readFileSync } from "node:fs";
import { assetPath } from "../../base/installation.js";
import type { NavigationItem, Page, Site } from "../../model/site.js";
import { startsWithTitle } from "../page-parts.js";
import { blocks, titled } from "./blocks.js";
import { type Book, Chapter, type Scope } from "./context.js";
import { escapePlain, escapeText } from "./escape.js";
import { inlines, text, waitingFootnotes } from "./inline.js";
import type { TexSource } from "./origins.js";

const pagesOf = ({ page, children }: NavigationItem): string[] => [
  ...(page === undefined ? [] : [page]),
  ...children.flatMap(pagesOf),
];

function settings({ config: { sitename, authors = "", latex } }: Site): string[] {
  // A command's name can hold only letters.
  const fontCommand = (at: number): string => `\\DMfont${"x".repeat(at + 1)}`;
  return [
    `\\geometry{${latex.paper}paper,hmargin=27mm,vmargin=28mm}`,
    ...latex.fonts.map((font, at) => `\\DMaddfont${fontCommand(at)}{${font}}`),
    `\\hypersetup{pdftitle={${escapePlain(sitename)}},pdfauthor={${escapePlain(authors)}}}`,
  ];
}

function titlePage({ site, images }: Book): string[] {
  const logo = images.include("assets/logo.svg");
  return [
    "\\begin{titlepage}\\centering\\sffamily\\vspace*{0.2\\textheight}",
    ...(logo ? [`\\includegraphics[width=6cm,height=4cm,keepaspectratio]{${logo}}\\par\\vspace{1cm}`] : []),
    `{\\Huge\\bfseries ${escapeText(site.config.sitename)}\\par}\\bigskip`,
    `{\\Large\\color{DMmuted}${escapeText(site.version ?? "")}\\par}\\vspace{2cm}`,
    `{\\large ${escapeText(site.config.authors ?? "")}\\par}`,
    "\\end{titlepage}",
  ];
}

function chapterOf(page: Page, book: Book): string {
  const chapter = new Chapter(book, page, blocks);
  const scope: Scope = { chapter, indents: 0 };
  const [first] = page.tree.children;
  const title = startsWithTitle(page) && first?.type === "heading" ? first : undefined;
  const ids = new Set([book.target(page.path), book.target(page.path, title?.data?.id)]);
  const targets = Array.from(ids, (id) => `\\DMtarget{${id}}`).join("");
  const mark = book.origins.mark(chapter.origin);
  const rich = title ? inlines(title.children, { ...scope, boxed: true }) : text(page.title, scope);
  const opening = mark + titled("\\chapter", page.title, targets + rich) + waitingFootnotes(scope);
  return `${opening}\n\n${blocks(page.tree.children.slice(title ? 1 : 0), scope)}\n`;
}

/** Each page is a chapter, and each top group of the navigation a part. */
function body(book: Book): string[] {
  const groups = book.site.navigation.filter(({ children }) => children.length > 0);
  const groupOf = new Map(groups.flatMap((group) => pagesOf(group).map((page) => [page, group])));
  return book.site.pages.flatMap((page, at, pages) => {
    const [before, group] = [pages[at - 1], page].map((each) => each && groupOf.get(each.path));
    const part = group
      ? titled("\\part", group.title, escapeText(group.title))
      : "\\bookmarksetup{startatroot}\\addtocontents{toc}{\\bigskip}";
    return [...(group === before ? [] : [part]), chapterOf(page, book)];
  });
}

export function composeDocument(book: Book): TexSource {
  const lines = [
    readFileSync(assetPath("writers/latex/preamble.tex"), "utf8"),
    ...settings(book.site),
    "\\begin{document}",
    // The contents have their own page numbers, so that their length moves no other and two runs suffice.
    "\\pagenumbering{alph}",
    ...titlePage(book),
    "\\pagenumbering{roman}{\\hypersetup{linkcolor=black}\\tableofcontents}\\clearpage\\pagenumbering{arabic}\n",
    ...body(book),
    `${book.origins.mark(undefined)}\\end{document}\n`,
  ];
  return book.origins.finish(lines.join("\n"));
}

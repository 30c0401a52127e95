export const id=6949,ids=[6949],modules={56949:(function(s,d,o){o.r(d),o.d(d,{gfmTableFromMarkdown:()=>n.c,gfmTableToMarkdown:()=>n.d});var n=o(31486)})};

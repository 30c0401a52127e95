export const id=9669,ids=[9669],modules={79669:(function(s,d,o){o.r(d),o.d(d,{gfmTableFromMarkdown:()=>n.c,gfmTableToMarkdown:()=>n.d});var n=o(15582)})};

export const id=1986,ids=[1986],modules={31986:(function(b,m,d){d.r(m),d.d(m,{isDoctestFailure:()=>o,readDoctests:()=>e});var f=d(72387);const p=/^\[ Info: Doctest: running doctests/m,_=/^\[ Info: (Skipped )?ExpandTemplates|`?makedocs`? encountered (a|\d+) doctest error/m,h=/^doctest failure in /,E=/^(invalid doctest block|Unable to (to )?evaluate doctest|invalid syntax for .*|Unable to parse .*) in /,O=/^could not evaluate expression from doctest/,g=/\b(\w*rand\w*|shuffle!?|sample|uuid[147]|objectid|pointer|tempname|mktemp\w*|getpid|ENV)\b/,x=/\b(now|today|time|time_ns)\(|@(b?time[dv]?|elapsed|allocated)\b/,o=({text:t})=>h.test(t);function r(t,l){const i=[];g.test(l)&&i.push("chance"),x.test(l)&&i.push("clock");const c=t.search(/^ERROR: |ERROR: (?=[\s\S]*^Stacktrace:)/m);if(c<0)return{output:t,consulted:i};const[s="",...u]=t.slice(c+7).split(/\n+Stacktrace:\n/);return{output:t.slice(0,c),error:s,trace:u.join(`
`),consulted:i}}function n(t,l){const[i,c,s,u]=[t.indexOf(`

Subexpression:
`),t.indexOf(`

Evaluated output:
`),t.lastIndexOf(`

Expected output:`),t.lastIndexOf(`
  diff =`)];if(i<0||c<i||s<c)return;const a=(v,R)=>t.slice(v,R).split(`
`).slice(4).join(`
`).trimEnd();return{input:a(i,c),expected:a(s,u>s?u:t.length),outcome:r(a(c,s),l)}}function e(t,l){const{records:i}=(0,f.M$)(t),c=i.flatMap(s=>{const{text:u}=s;if(!o(s)&&!E.test(u))return[];const[a,v]=[(0,f.ij)(u),(0,f.kq)(u)];if(!a||!v?.info.startsWith("jldoctest"))return[];const R=o(s)?n(u,v.code):void 0;return[{...a,file:l(a.file),block:v.code,example:R}]});if(!(c.length===0&&!p.test(t)))return{failures:c,isComplete:_.test(t)&&!i.some(({text:s})=>O.test(s))}}}),72387:(function(b,m,d){d.d(m,{M$:()=>O,ij:()=>x,kq:()=>o});var f=d(42037);const p=/^[┌[] (Error|Warning|Info|Debug): ?/,_=/^└ @ (?:\S+ )?(.+):(\d+)$/,h=/^in expression starting at (.+):(\d+)$/;function E(r,n){const[,e,t]=r.map(l=>n.exec(l)).find(Boolean)??[];return e===void 0?void 0:{file:e,line:Number(t)}}function O(r){const n=[],e=[];for(const[t,...l]of(0,f.M)(r,i=>p.test(i)||i.startsWith("ERROR: "))){const[i,c]=p.exec(t)??[];if(i===void 0){const a=E(l,h);a?n.push({level:"fatal",text:[t.replace(/^ERROR: (LoadError: )*/,""),...l].join(`
`),origin:a}):e.push([t,...l].join(`
`));continue}const s=a=>t.startsWith("\u250C")&&/^[│└]/.test(a),u=l.filter(a=>s(a)&&!a.startsWith("\u2514 @")).map(a=>a.slice(2));e.push(l.filter(a=>!s(a)).join(`
`)),(c==="Error"||c==="Warning")&&n.push({level:c==="Error"?"error":"warning",text:[t.slice(i.length),...u].join(`
`),origin:E(l,_)})}return{records:n,rest:e.join(`
`)}}const g=/(?:\b[Ii]n (?:file )?\(?|@autodocs \(|limit: |^On )"?((?:(?! in )[^\n"`'])+?\.(?:md|jl))(?::(\d+)-\d+)?(?!\w)/g;function x(r){const[n=""]=r.split(`
`,1),[,e,t]=[...n.matchAll(g)].at(-1)??/^This is in file (.+\.md), /m.exec(r)??[];return e===void 0?void 0:{file:e,...t&&{line:Number(t)}}}function o(r){const n=r.replace(/\n\nSubexpression:\n[\s\S]*|\n {2}\w+ =[\s\S]*/,""),[,e="",t]=/^```(.*)\n([\s\S]*)\n```$/m.exec(n)??[];return t===void 0?void 0:{info:e,code:t}}}),42037:(function(b,m,d){d.d(m,{M:()=>x,v:()=>g});var f=d(61388),p=d(74043);const _=400,h=12;function E({text:o},r){const n=/(["'`])([^"'`]{3,})\1/.exec(r)?.[2]??"",e=o.indexOf(n);return n&&e>=0&&e===o.lastIndexOf(n)?{start:e,end:e+n.length}:void 0}function O(o,{line:r,column:n,message:e,...t}){const l=t.range??(r?void 0:E(o,e));if(l)return o.locate(l);if(!r)return(0,f.G)(o.path);const i=o.lineCount-+(o.lineCount>1&&o.lineText(o.lineCount)===""),c=Math.min(r,i),s=o.lineText(c).trimEnd(),u=n&&n<=s.length?n:(0,p._j)(s).length+1;return{...(0,f.G)(o.path,c,u),endColumn:s.length+1}}function g(o,r){const{message:n,stops:e,file:t,details:l=[],help:i}=o,c=l.filter(s=>s.trim()!=="").slice(0,h);r.report({rule:"builder",severity:e?"error":"warning",message:(0,p.$Q)(n.trim(),_),...i&&{help:i},...c.length>0&&{notes:[c.map(s=>(0,p.$Q)(s,_)).join(`
`)]},...t?O(t,o):r.builderPlace})}function x(o,r){const n=[];for(const e of o.split(`
`)){const t=n.at(-1);t&&!r(e)?t.push(e):n.push([e])}return n}})};

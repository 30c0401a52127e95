export const id=6453,ids=[6453],modules={26453:(function(f,o,r){r.r(o),r.d(o,{dropComments:()=>e});var i=r(4934);const p=/^[ \t>]*%/;function e(t,s){if(!("children"in t))return;const a=n=>{const{start:c,end:l}=(0,i.be)(n),d=s.slice(c===0?0:s.lastIndexOf(`
`,c-1)+1,l).split(`
`);return(n.type==="paragraph"||t.type==="paragraph")&&d.every(m=>p.test(m))};if(t.children=t.children.filter(n=>!a(n)),t.type!=="paragraph")for(const n of t.children)e(n,s)}})};

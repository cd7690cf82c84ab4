/*! Built from page/src by `npm run build`. It includes parts of D3:

Copyright 2010-2026 Mike Bostock

Permission to use, copy, modify, and/or distribute this software for any purpose
with or without fee is hereby granted, provided that the above copyright notice
and this permission notice appear in all copies.

THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES WITH
REGARD TO THIS SOFTWARE INCLUDING ALL IMPLIED WARRANTIES OF MERCHANTABILITY AND
FITNESS. IN NO EVENT SHALL THE AUTHOR BE LIABLE FOR ANY SPECIAL, DIRECT,
INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS
OF USE, DATA OR PROFITS, WHETHER IN AN ACTION OF CONTRACT, NEGLIGENCE OR OTHER
TORTIOUS ACTION, ARISING OUT OF OR IN CONNECTION WITH THE USE OR PERFORMANCE OF
THIS SOFTWARE.
*/
var Oe="http://www.w3.org/1999/xhtml",wn={svg:"http://www.w3.org/2000/svg",xhtml:Oe,xlink:"http://www.w3.org/1999/xlink",xml:"http://www.w3.org/XML/1998/namespace",xmlns:"http://www.w3.org/2000/xmlns/"};function Mn(t){var e=t+="",n=e.indexOf(":");return n>=0&&(e=t.slice(0,n))!=="xmlns"&&(t=t.slice(n+1)),wn.hasOwnProperty(e)?{space:wn[e],local:t}:t}function ri(t){return function(){var e=this.ownerDocument,n=this.namespaceURI;return n===Oe&&e.documentElement.namespaceURI===Oe?e.createElement(t):e.createElementNS(n,t)}}function ii(t){return function(){return this.ownerDocument.createElementNS(t.space,t.local)}}function vn(t){var e=Mn(t);return(e.local?ii:ri)(e)}function oi(){}function kn(t){return t==null?oi:function(){return this.querySelector(t)}}function ai(t){typeof t!="function"&&(t=kn(t));for(var e=this._groups,n=e.length,r=new Array(n),i=0;i<n;++i)for(var o=e[i],a=o.length,s=r[i]=new Array(a),l,c,u=0;u<a;++u)(l=o[u])&&(c=t.call(l,l.__data__,u,o))&&("__data__"in l&&(c.__data__=l.__data__),s[u]=c);return new K(r,this._parents)}function si(t){return t==null?[]:Array.isArray(t)?t:Array.from(t)}function li(){return[]}function ci(t){return t==null?li:function(){return this.querySelectorAll(t)}}function ui(t){return function(){return si(t.apply(this,arguments))}}function fi(t){typeof t=="function"?t=ui(t):t=ci(t);for(var e=this._groups,n=e.length,r=[],i=[],o=0;o<n;++o)for(var a=e[o],s=a.length,l,c=0;c<s;++c)(l=a[c])&&(r.push(t.call(l,l.__data__,c,a)),i.push(l));return new K(r,i)}function hi(t){return function(){return this.matches(t)}}function Sn(t){return function(e){return e.matches(t)}}var pi=Array.prototype.find;function mi(t){return function(){return pi.call(this.children,t)}}function di(){return this.firstElementChild}function gi(t){return this.select(t==null?di:mi(typeof t=="function"?t:Sn(t)))}var xi=Array.prototype.filter;function bi(){return Array.from(this.children)}function yi(t){return function(){return xi.call(this.children,t)}}function wi(t){return this.selectAll(t==null?bi:yi(typeof t=="function"?t:Sn(t)))}function Mi(t){typeof t!="function"&&(t=hi(t));for(var e=this._groups,n=e.length,r=new Array(n),i=0;i<n;++i)for(var o=e[i],a=o.length,s=r[i]=[],l,c=0;c<a;++c)(l=o[c])&&t.call(l,l.__data__,c,o)&&s.push(l);return new K(r,this._parents)}function _n(t){return new Array(t.length)}function vi(){return new K(this._enter||this._groups.map(_n),this._parents)}function te(t,e){this.ownerDocument=t.ownerDocument,this.namespaceURI=t.namespaceURI,this._next=null,this._parent=t,this.__data__=e}te.prototype={constructor:te,appendChild:function(t){return this._parent.insertBefore(t,this._next)},insertBefore:function(t,e){return this._parent.insertBefore(t,e)},querySelector:function(t){return this._parent.querySelector(t)},querySelectorAll:function(t){return this._parent.querySelectorAll(t)}};function ki(t){return function(){return t}}function Si(t,e,n,r,i,o){for(var a=0,s,l=e.length,c=o.length;a<c;++a)(s=e[a])?(s.__data__=o[a],r[a]=s):n[a]=new te(t,o[a]);for(;a<l;++a)(s=e[a])&&(i[a]=s)}function _i(t,e,n,r,i,o,a){var s,l,c=new Map,u=e.length,f=o.length,h=new Array(u),p;for(s=0;s<u;++s)(l=e[s])&&(h[s]=p=a.call(l,l.__data__,s,e)+"",c.has(p)?i[s]=l:c.set(p,l));for(s=0;s<f;++s)p=a.call(t,o[s],s,o)+"",(l=c.get(p))?(r[s]=l,l.__data__=o[s],c.delete(p)):n[s]=new te(t,o[s]);for(s=0;s<u;++s)(l=e[s])&&c.get(h[s])===l&&(i[s]=l)}function Ni(t){return t.__data__}function Ai(t,e){if(!arguments.length)return Array.from(this,Ni);var n=e?_i:Si,r=this._parents,i=this._groups;typeof t!="function"&&(t=ki(t));for(var o=i.length,a=new Array(o),s=new Array(o),l=new Array(o),c=0;c<o;++c){var u=r[c],f=i[c],h=f.length,p=$i(t.call(u,u&&u.__data__,c,r)),d=p.length,g=s[c]=new Array(d),x=a[c]=new Array(d),b=l[c]=new Array(h);n(u,f,g,x,b,p,e);for(var y=0,w=0,m,M;y<d;++y)if(m=g[y]){for(y>=w&&(w=y+1);!(M=x[w])&&++w<d;);m._next=M||null}}return a=new K(a,r),a._enter=s,a._exit=l,a}function $i(t){return typeof t=="object"&&"length"in t?t:Array.from(t)}function Ei(){return new K(this._exit||this._groups.map(_n),this._parents)}function Ti(t,e,n){var r=this.enter(),i=this,o=this.exit();return typeof t=="function"?(r=t(r),r&&(r=r.selection())):r=r.append(t+""),e!=null&&(i=e(i),i&&(i=i.selection())),n==null?o.remove():n(o),r&&i?r.merge(i).order():i}function Vi(t){for(var e=t.selection?t.selection():t,n=this._groups,r=e._groups,i=n.length,o=r.length,a=Math.min(i,o),s=new Array(i),l=0;l<a;++l)for(var c=n[l],u=r[l],f=c.length,h=s[l]=new Array(f),p,d=0;d<f;++d)(p=c[d]||u[d])&&(h[d]=p);for(;l<i;++l)s[l]=n[l];return new K(s,this._parents)}function Pi(){for(var t=this._groups,e=-1,n=t.length;++e<n;)for(var r=t[e],i=r.length-1,o=r[i],a;--i>=0;)(a=r[i])&&(o&&a.compareDocumentPosition(o)^4&&o.parentNode.insertBefore(a,o),o=a);return this}function Ri(t){t||(t=Ii);function e(f,h){return f&&h?t(f.__data__,h.__data__):!f-!h}for(var n=this._groups,r=n.length,i=new Array(r),o=0;o<r;++o){for(var a=n[o],s=a.length,l=i[o]=new Array(s),c,u=0;u<s;++u)(c=a[u])&&(l[u]=c);l.sort(e)}return new K(i,this._parents).order()}function Ii(t,e){return t<e?-1:t>e?1:t>=e?0:NaN}function qi(){var t=arguments[0];return arguments[0]=this,t.apply(null,arguments),this}function Ci(){return Array.from(this)}function Li(){for(var t=this._groups,e=0,n=t.length;e<n;++e)for(var r=t[e],i=0,o=r.length;i<o;++i){var a=r[i];if(a)return a}return null}function Oi(){let t=0;for(let e of this)++t;return t}function Di(){return!this.node()}function Fi(t){for(var e=this._groups,n=0,r=e.length;n<r;++n)for(var i=e[n],o=0,a=i.length,s;o<a;++o)(s=i[o])&&t.call(s,s.__data__,o,i);return this}function zi(t){return function(){this.removeAttribute(t)}}function Hi(t){return function(){this.removeAttributeNS(t.space,t.local)}}function Bi(t,e){return function(){this.setAttribute(t,e)}}function Ui(t,e){return function(){this.setAttributeNS(t.space,t.local,e)}}function Gi(t,e){return function(){var n=e.apply(this,arguments);n==null?this.removeAttribute(t):this.setAttribute(t,n)}}function Xi(t,e){return function(){var n=e.apply(this,arguments);n==null?this.removeAttributeNS(t.space,t.local):this.setAttributeNS(t.space,t.local,n)}}function Yi(t,e){var n=Mn(t);if(arguments.length<2){var r=this.node();return n.local?r.getAttributeNS(n.space,n.local):r.getAttribute(n)}return this.each((e==null?n.local?Hi:zi:typeof e=="function"?n.local?Xi:Gi:n.local?Ui:Bi)(n,e))}function Nn(t){return t.ownerDocument&&t.ownerDocument.defaultView||t.document&&t||t.defaultView}function Ki(t){return function(){this.style.removeProperty(t)}}function ji(t,e,n){return function(){this.style.setProperty(t,e,n)}}function Wi(t,e,n){return function(){var r=e.apply(this,arguments);r==null?this.style.removeProperty(t):this.style.setProperty(t,r,n)}}function Zi(t,e,n){return arguments.length>1?this.each((e==null?Ki:typeof e=="function"?Wi:ji)(t,e,n??"")):Qi(this.node(),t)}function Qi(t,e){return t.style.getPropertyValue(e)||Nn(t).getComputedStyle(t,null).getPropertyValue(e)}function Ji(t){return function(){delete this[t]}}function to(t,e){return function(){this[t]=e}}function eo(t,e){return function(){var n=e.apply(this,arguments);n==null?delete this[t]:this[t]=n}}function no(t,e){return arguments.length>1?this.each((e==null?Ji:typeof e=="function"?eo:to)(t,e)):this.node()[t]}function An(t){return t.trim().split(/^|\s+/)}function Fe(t){return t.classList||new $n(t)}function $n(t){this._node=t,this._names=An(t.getAttribute("class")||"")}$n.prototype={add:function(t){var e=this._names.indexOf(t);e<0&&(this._names.push(t),this._node.setAttribute("class",this._names.join(" ")))},remove:function(t){var e=this._names.indexOf(t);e>=0&&(this._names.splice(e,1),this._node.setAttribute("class",this._names.join(" ")))},contains:function(t){return this._names.indexOf(t)>=0}};function En(t,e){for(var n=Fe(t),r=-1,i=e.length;++r<i;)n.add(e[r])}function Tn(t,e){for(var n=Fe(t),r=-1,i=e.length;++r<i;)n.remove(e[r])}function ro(t){return function(){En(this,t)}}function io(t){return function(){Tn(this,t)}}function oo(t,e){return function(){(e.apply(this,arguments)?En:Tn)(this,t)}}function ao(t,e){var n=An(t+"");if(arguments.length<2){for(var r=Fe(this.node()),i=-1,o=n.length;++i<o;)if(!r.contains(n[i]))return!1;return!0}return this.each((typeof e=="function"?oo:e?ro:io)(n,e))}function so(){this.textContent=""}function lo(t){return function(){this.textContent=t}}function co(t){return function(){var e=t.apply(this,arguments);this.textContent=e??""}}function uo(t){return arguments.length?this.each(t==null?so:(typeof t=="function"?co:lo)(t)):this.node().textContent}function fo(){this.innerHTML=""}function ho(t){return function(){this.innerHTML=t}}function po(t){return function(){var e=t.apply(this,arguments);this.innerHTML=e??""}}function mo(t){return arguments.length?this.each(t==null?fo:(typeof t=="function"?po:ho)(t)):this.node().innerHTML}function go(){this.nextSibling&&this.parentNode.appendChild(this)}function xo(){return this.each(go)}function bo(){this.previousSibling&&this.parentNode.insertBefore(this,this.parentNode.firstChild)}function yo(){return this.each(bo)}function wo(t){var e=typeof t=="function"?t:vn(t);return this.select(function(){return this.appendChild(e.apply(this,arguments))})}function Mo(){return null}function vo(t,e){var n=typeof t=="function"?t:vn(t),r=e==null?Mo:typeof e=="function"?e:kn(e);return this.select(function(){return this.insertBefore(n.apply(this,arguments),r.apply(this,arguments)||null)})}function ko(){var t=this.parentNode;t&&t.removeChild(this)}function So(){return this.each(ko)}function _o(){var t=this.cloneNode(!1),e=this.parentNode;return e?e.insertBefore(t,this.nextSibling):t}function No(){var t=this.cloneNode(!0),e=this.parentNode;return e?e.insertBefore(t,this.nextSibling):t}function Ao(t){return this.select(t?No:_o)}function $o(t){return arguments.length?this.property("__data__",t):this.node().__data__}function Eo(t){return function(e){t.call(this,e,this.__data__)}}function To(t){return t.trim().split(/^|\s+/).map(function(e){var n="",r=e.indexOf(".");return r>=0&&(n=e.slice(r+1),e=e.slice(0,r)),{type:e,name:n}})}function Vo(t){return function(){var e=this.__on;if(e){for(var n=0,r=-1,i=e.length,o;n<i;++n)o=e[n],(!t.type||o.type===t.type)&&o.name===t.name?this.removeEventListener(o.type,o.listener,o.options):e[++r]=o;++r?e.length=r:delete this.__on}}}function Po(t,e,n){return function(){var r=this.__on,i,o=Eo(e);if(r){for(var a=0,s=r.length;a<s;++a)if((i=r[a]).type===t.type&&i.name===t.name){this.removeEventListener(i.type,i.listener,i.options),this.addEventListener(i.type,i.listener=o,i.options=n),i.value=e;return}}this.addEventListener(t.type,o,n),i={type:t.type,name:t.name,value:e,listener:o,options:n},r?r.push(i):this.__on=[i]}}function Ro(t,e,n){var r=To(t+""),i,o=r.length,a;if(arguments.length<2){var s=this.node().__on;if(s){for(var l=0,c=s.length,u;l<c;++l)for(i=0,u=s[l];i<o;++i)if((a=r[i]).type===u.type&&a.name===u.name)return u.value}return}for(s=e?Po:Vo,i=0;i<o;++i)this.each(s(r[i],e,n));return this}function Vn(t,e,n){var r=Nn(t),i=r.CustomEvent;typeof i=="function"?i=new i(e,n):(i=r.document.createEvent("Event"),n?(i.initEvent(e,n.bubbles,n.cancelable),i.detail=n.detail):i.initEvent(e,!1,!1)),t.dispatchEvent(i)}function Io(t,e){return function(){return Vn(this,t,e)}}function qo(t,e){return function(){return Vn(this,t,e.apply(this,arguments))}}function Co(t,e){return this.each((typeof e=="function"?qo:Io)(t,e))}function*Lo(){for(var t=this._groups,e=0,n=t.length;e<n;++e)for(var r=t[e],i=0,o=r.length,a;i<o;++i)(a=r[i])&&(yield a)}var Pn=[null];function K(t,e){this._groups=t,this._parents=e}function Oo(){return new K([[document.documentElement]],Pn)}function Do(){return this}K.prototype=Oo.prototype={constructor:K,select:ai,selectAll:fi,selectChild:gi,selectChildren:wi,filter:Mi,data:Ai,enter:vi,exit:Ei,join:Ti,merge:Vi,selection:Do,order:Pi,sort:Ri,call:qi,nodes:Ci,node:Li,size:Oi,empty:Di,each:Fi,attr:Yi,style:Zi,property:no,classed:ao,text:uo,html:mo,raise:xo,lower:yo,append:wo,insert:vo,remove:So,clone:Ao,datum:$o,on:Ro,dispatch:Co,[Symbol.iterator]:Lo};function O(t){return typeof t=="string"?new K([[document.querySelector(t)]],[document.documentElement]):new K([[t]],Pn)}var Fo=0;function zo(){return new De}function De(){this._="@"+(++Fo).toString(36)}De.prototype=zo.prototype={constructor:De,get:function(t){for(var e=this._;!(e in t);)if(!(t=t.parentNode))return;return t[e]},set:function(t,e){return t[this._]=e},remove:function(t){return this._ in t&&delete t[this._]},toString:function(){return this._}};function Ho(t){let e;for(;e=t.sourceEvent;)t=e;return t}function zt(t,e){if(t=Ho(t),e===void 0&&(e=t.currentTarget),e){var n=e.ownerSVGElement||e;if(n.createSVGPoint){var r=n.createSVGPoint();return r.x=t.clientX,r.y=t.clientY,r=r.matrixTransform(e.getScreenCTM().inverse()),[r.x,r.y]}if(e.getBoundingClientRect){var i=e.getBoundingClientRect();return[t.clientX-i.left-e.clientLeft,t.clientY-i.top-e.clientTop]}}return[t.pageX,t.pageY]}var k=t=>Array.from({length:t},(e,n)=>n),T=t=>t.reduce((e,n)=>e+n,0),R=(t,e)=>t.reduce((n,r,i)=>n+r*e[i],0),C=t=>Math.hypot(...t),N=(t,e)=>e.map(n=>t*n),P=(t,e,n=1)=>t.map((r,i)=>r+n*e[i]),Ht=t=>t.map(e=>e-T(t)/t.length),et=t=>[...t].sort((e,n)=>e-n),nt=(t,e)=>t.map(n=>R(n,e)),ct=t=>t[0].map((e,n)=>t.map(r=>r[n])),W=t=>ct(t).map(T),z=t=>t>1?t*z(t-1):1,Bt=(t,e)=>z(t)/z(e)/z(t-e),ee=t=>k(t.length).sort((e,n)=>t[e]-t[n]);function rt(t){return t.length<2?[t]:t.flatMap((e,n)=>rt(t.filter((r,i)=>i!==n)).map(r=>[e,...r]))}function Rn(t){return k(t-1).map(e=>k(t).map(n=>(n<=e?-1:n===e+1?n:0)/Math.sqrt((e+1)*(e+2))))}function ze(t){let e=1e-16*T(t.map((r,i)=>r[i]))+1e-300,n=t.map(r=>r.map(()=>0));return t.forEach((r,i)=>{for(let o=0;o<=i;o++){let a=r[o]-R(n[i].slice(0,o),n[o]);n[i][o]=i===o?Math.sqrt(Math.max(a,e)):a/n[o][o]}}),n}function In(t,e){let[n,r]=[ze(t),[...e]];for(let i=0;i<r.length;i++)r[i]=(r[i]-R(r.slice(0,i),n[i]))/n[i][i];for(let i=r.length-1;i>=0;i--){for(let o=i+1;o<r.length;o++)r[i]-=n[o][i]*r[o];r[i]/=n[i][i]}return r}var B=class extends Error{},He=200,qn=/^[-+]?(?=\.?\d)\d*(?:\.(\d*))?(?:e([-+]?\d+))?$/i,Be=t=>t.trim().replace("\u2212","-").replace(",","."),yt=t=>qn.test(Be(t)),wt=t=>Number(Be(t));function ne(t){let e=t.map(s=>s.map(wt)),n=Math.max(...e.flat().map(Math.abs));if(n&&!(1e-100<n&&n<1e100))throw new B("These numbers are too large or too small to draw. Change their units.");let r=t.flat().map(s=>{let[,l="",c="0"]=qn.exec(Be(s))??[];return l.replace(/0+$/,"").length-Number(c)}),i=Math.floor(Math.log10(1e14/t.length/(n||1))),o=Math.min(Math.max(...r),i);return{rows:e.map(s=>s.map(l=>Math.round(l*10**o))).map(s=>s.map(l=>l-Math.min(...s))),unit:10**-o,isRounded:o<Math.max(...r)}}function Cn({blocks:t,treatments:e,cells:n}){return[["block",...e],...n.map((i,o)=>[t[o],...i])].map(i=>i.join("	")).join(`
`)}var Bo=/^(block|subject|patient|id|rep|year|)$/i,Uo=/^(total|sum|mean|average)s?$/i,Go=/^[-+−]?[1-9]\d{0,2},\d{3}$/;function Ln(t){let e=["	",";",","].find(i=>t.includes(i))??/\s+/,n=i=>(typeof e=="string"?i:i.trim()).split(e),r=t.split(/\r\n?|\n/).filter(i=>i.trim());if(!r.length)throw new B("There is no table here. Give a row for each block.");return r.map(i=>n(i).map(o=>o.trim().replace(/^"|"$/g,"")))}function On([t,...e]){let n=h=>!yt(h),r=Bo.test(t[0]),i=h=>h.replace(/\d+$/,""),o=e.length>1&&e.every(([h])=>i(h)===i(e[0][0]))&&i(t[0])!==i(e[0][0]),a=r||t.slice(1).every(n)||n(t[0])&&o,s=a?e:[t,...e],l=s[0]?.length??0,c=l>2&&s.every((h,p)=>+h[0]===+s[0][0]+p),u=t.length===l-1,f=s.every(h=>n(h[0]));return{hasHeader:a,hasLabels:r||u||f||a&&c}}function Dn(t,{hasHeader:e,hasLabels:n}){let[r,i,o]=[e?t[0]:void 0,t.slice(+e),+n],a=i[0]?.length??0;if(a-o<2||i.length>He)throw new B(`Give at least 2 treatments, and from 1 to ${He} blocks.`);let s=i.findIndex(f=>f.length!==a);if(s>=0||r&&![a,a-o].includes(r.length))throw new B(`Row ${Math.max(s,0)+1} has the wrong length. Fill in every cell.`);let l={blocks:i.map((f,h)=>o?f[0]:String(h+1)),treatments:r?.slice(o-a)??k(a-o).map(f=>`T${f+1}`),cells:i.map(f=>f.slice(o))},c=[...l.treatments,...l.blocks].find(f=>Uo.test(f));if(c)throw new B(`\u201C${c}\u201D looks like a summary. Remove it, or rename it.`);let u=l.cells.flat().filter(f=>f.includes(","));if(u.length&&u.every(f=>Go.test(f)))throw new B(`The comma in ${u[0]} could mark thousands. Remove it, or use a point.`);return l}var Ut=4,Xo=[["hasHeader","Row 1 names the treatments"],["hasLabels","Column 1 names the blocks"]],re=class{constructor(e,n,r){this.table=n;this.changed=r;let i=O(e),o=i.append("div").attr("class","switches"),[a,s]=[i.append("div"),i.append("div").attr("class","grid").append("table")],l=i.append("details"),c=l.append("summary").text("Paste a table"),u=l.append("textarea").attr("aria-label","A table, with a row for each block");c.on("click",()=>u.property("value",Cn(this.table))),l.append("button").text("Use it").on("click",()=>this.paste(u.property("value")));let f=i.append("p").attr("class","message").attr("role","alert");this.parts={choice:a.attr("class","choice"),grid:s,alert:f,switches:o},s.on("paste",h=>{let p=h.clipboardData?.getData("text").trimEnd()??"";/[\n\t]/.test(p)&&(h.preventDefault(),this.paste(p))}),this.load(n)}table;changed;chosen=[];parts;get shown(){let e=o=>this.chosen.map(a=>o[a]),{blocks:n,treatments:r,cells:i}=this.table;return{blocks:n,treatments:e(r),cells:i.map(e)}}set(e,n,r){this.table.cells[e][this.chosen[n]]=r;let i=this.parts.grid.selectAll("input").nodes();i[e*this.chosen.length+n].value=r}paste(e,n){let{alert:r,switches:i}=this.parts;try{n||i.selectChildren().remove();let o=Ln(e);n??=this.offer(e,On(o)),this.load(Dn(o,n)),this.changed()}catch(o){if(!(o instanceof B))throw o;r.text(o.message).node()?.scrollIntoView({block:"nearest"})}}offer(e,n){for(let[r,i]of Xo){let o=this.parts.switches.append("label");o.append("input").attr("type","checkbox").property("checked",n[r]).on("change",()=>{n[r]=!n[r],this.paste(e,n)}),o.append("span").text(i)}return n}load(e){let n=e.treatments.length;if([this.table,this.chosen]=[e,k(n>Ut?3:n)],this.parts.alert.text(""),this.parts.choice.selectChildren().remove(),n>Ut){let r=`Of these ${n} treatments, choose 2 to ${Ut}. Every number is for those alone.`;this.parts.choice.append("p").text(r);let i=this.parts.choice.append("div");e.treatments.forEach((o,a)=>{let s=i.append("label");s.append("input").attr("type","checkbox").on("change",()=>this.toggle(a)),s.append("span").text(o)})}this.fill()}toggle(e){let n=r=>this.chosen.includes(r)!==(r===e);this.chosen=k(this.table.treatments.length).filter(n),this.fill(),this.changed()}fill(){let[{grid:e,choice:n},{blocks:r,treatments:i,cells:o}]=[this.parts,this.shown];n.selectAll("input").property("checked",(s,l)=>this.chosen.includes(l)).property("disabled",(s,l)=>this.chosen.length===(this.chosen.includes(l)?2:Ut)),e.classed("narrow",i.length===Ut).selectChildren().remove();let a=e.append("tr");for(let s of["",...i])a.append("th").text(s).attr("title",s);o.forEach((s,l)=>{let c=e.append("tr");c.append("th").text(r[l]).attr("title",r[l]),s.forEach((u,f)=>{let h=c.append("td").append("input").property("value",u);h.attr("aria-label",`block ${r[l]}, treatment ${i[f]}`),h.attr("aria-invalid",!yt(u)).on("input",()=>{let p=this.table.cells[l][this.chosen[f]]=h.property("value");h.attr("aria-invalid",!yt(p)),this.changed()})})})}};var Yo=25e4,Ko=6e5,jo=1e-11;function ie(t,e){let{sorted:n,extreme:r}=t,i=new Set(n.map(String)).size*z(r.length),o=e==="f"?1/0:Math.ceil(Ko/i),a=(f,h)=>({totals:f,chance:h,value:Gt(t,e,f)}),s=Wo(n,o);if(s)return{atoms:s.map(([f,h])=>a(f,h))};let[l,c]=[Math.min(Math.max(o,200),5e3),Zo()];return{atoms:k(l).map(()=>a(W(Ue(n,c)),1/l)),draws:l}}function Wo(t,e){let[n,r]=[[[t[0],1]],0];for(let i of t.slice(1)){let[o,a]=[rt(i),new Map];if((r+=n.length*o.length)>Yo)return;for(let[s,l]of n)for(let c of o){let u=et(P(s,c)),f=u.join();a.set(f,[u,(a.get(f)?.[1]??0)+l/o.length])}if((n=[...a.values()]).length>e)return}return n}function Gt(t,e,n){if(e==="lambda")return t.lambda(n);let{b:r,k:i,sigma:o}=t.cumulant,a=R(Ht(n),Ht(n))/r,s=o**2*r*(i-1)-a;return s>1e-13*a?(r-1)*a/s:1/0}function oe(t,e,n){let r=a=>a.reduce((s,l)=>s+BigInt(l)**2n,0n),[i,o]=[Gt(t,e,n),r(n)];return a=>e==="f"?r(a.totals)>=o:a.value>=i-jo}function ae({atoms:t,draws:e},n){let r=Math.min(T(t.filter(n).map(i=>i.chance)),1);return e?(r*e+1)/(e+1):r}function Ue(t,e=Math.random){return t.map(([...n])=>{for(let r=n.length-1;r>0;r--){let i=Math.floor(e()*(r+1));[n[i],n[r]]=[n[r],n[i]]}return n})}function Zo(){let t=2463534242;return()=>(t^=t<<13,t^=t>>>17,t^=t<<5,(t>>>0)/2**32)}var Qo=1e7,se=class{b;k;sigma;basis;blocks;constructor(e){[this.b,this.k]=[e.length,e[0].length],this.basis=Rn(this.k);let n=e.map(i=>Ht(et(i)));this.sigma=C(n.map(C))/Math.sqrt(this.b*(this.k-1))||1;let r=new Map;for(let i of n)r.set(String(i),[...r.get(String(i))??[],i]);this.blocks=[...r.values()].map(i=>({share:i.length/this.b,points:Float64Array.from(rt(i[0]).flatMap(o=>this.point(o)))}))}point(e){return N(1/this.sigma,nt(this.basis,e))}means(e){return N(this.sigma,nt(ct(this.basis),e))}at(e){let n=e.length,r={value:0,gradient:N(0,e),hessian:e.map(()=>N(0,e))},i=new Float64Array(this.blocks[0].points.length/n),[o,a]=[i.length,new Float64Array(n)];for(let{share:s,points:l}of this.blocks){let[c,u]=[-1/0,0];for(let f=0;f<o;f++){i[f]=0;for(let h=0;h<n;h++)i[f]+=e[h]*l[f*n+h];c=Math.max(c,i[f])}for(let f=0;f<o;f++)u+=i[f]=Math.exp(i[f]-c);r.value+=s*(c+Math.log(u/o));for(let f=0;f<n;f++){a[f]=0;for(let h=0;h<o;h++)a[f]+=i[h]/u*l[h*n+f];r.gradient[f]+=s*a[f];for(let h=0;h<=f;h++){let p=0;for(let d=0;d<o;d++)p+=i[d]*(l[d*n+f]-a[f])*(l[d*n+h]-a[h]);r.hessian[h][f]=r.hessian[f][h]+=s*p/u}}}return r}tilted(e){let n=this.at(e);return{...n,tilt:e,lambda:R(e,n.gradient)-n.value}}saddlepoint(e){let n=N(0,e),r=this.at(n);for(let i=0;i<200;i++){let o=P(e,r.gradient,-1),a=2e-15*(1+T(n.map(Math.abs))),s=In(r.hessian,o);s=N(Math.min(1,4*(1+C(n))/C(s)),s);let l=this.at(P(n,s));for(let c=0;c<60&&!(R(s,e)-l.value>=-r.value-4*a);c++)l=this.at(P(n,s=N(.5,s)));if([n,r]=[P(n,s),l],C(o)<a)break}return{tilt:n,lambda:Math.max(R(n,e)-r.value,0)}}atLevel(e,n,r=Math.sqrt(2*n)){let[i,o]=[0,1/0];for(let a=0;;a++){let s=this.tilted(N(r,e)),l=s.lambda-n;if(Math.abs(l)<1e-14*(1+s.value)||r>Qo||a===100)return s;[i,o]=l<0?[r,o]:[i,r];let u=Math.max(R(s.tilt,nt(s.hessian,s.tilt)),1e-300),f=r*Math.min(Math.max(1-l/u,.1),10);r=i<=f&&f<=o?f:(i+o)/2}}get origin(){return k(this.k-1).map(()=>0)}};var Mt=class t{sorted;extreme;cumulant;halves=new Map;constructor(e){this.sorted=e.map(et),this.extreme=W(this.sorted),this.cumulant=new se(e)}slacks(e){let n=et(e).map((r,i)=>r-this.extreme[i]);return k(e.length-1).map(r=>T(n.slice(0,r+1)))}constant(e){let n=this.sorted.map(r=>{let i=o=>o.filter(a=>a===r[e-1]).length;return Math.log(Bt(i(r),i(r.slice(0,e))))});return Math.log(Bt(this.extreme.length,e))-T(n)/n.length}get constants(){return k(this.extreme.length-1).map(e=>this.constant(e+1))}get top(){return this.lambda(this.extreme)}lambda(e,n=0){let r=this.slacks(e);if(r.some(s=>s<-n))return 1/0;if(!r.length)return 0;let i=1+r.findIndex(s=>s<=n);if(!i)return this.cumulant.saddlepoint(this.point(e)).lambda;let{parts:o,constant:a}=this.split(e,i,n);return T(o)+a}split(e,n,r=0){let i=u=>[u.slice(0,n),u.slice(n)],o=u=>new t(this.sorted.map(f=>i(f)[u])),[a,s]=this.halves.get(n)??[o(0),o(1)];this.halves.set(n,[a,s]);let[l,c]=i(et(e));return{groups:i(ee(e)),parts:[a.lambda(l,2*r),s.lambda(c,2*r)],constant:this.constant(n)}}point(e){let n=T(this.extreme)/e.length,r=e.map(i=>i-n);return this.cumulant.point(N(1/this.sorted.length,r))}totals(e){let n=T(this.extreme)/this.extreme.length;return this.cumulant.means(e).map(r=>r*this.sorted.length+n)}};var mt=class{constructor(e){this.table=e;if(e.cells.forEach((n,r)=>{let i=n.findIndex(a=>!yt(a));if(i<0)return;let o=`block ${e.blocks[r]}, treatment ${e.treatments[i]}`;throw new B(`The cell of ${o} is not a number yet. Write it like 12 or -0.5.`)}),{rows:this.rows,unit:this.unit,isRounded:this.isRounded}=ne(e.cells),this.rows.flat().every(n=>n===0))throw new B("Every block is all ties, so \u039B = 0 and p = 1. Change a cell to see more.");this.polytope=new Mt(this.rows),this.observed=W(this.rows),this.blur=1e-11*Math.max(...this.polytope.extreme)}table;rows;unit;isRounded;polytope;observed;blur;known={};get b(){return this.rows.length}get k(){return this.observed.length}distribution(e){return this.known[e]??=ie(this.polytope,e)}lambda(e){return this.polytope.lambda(this.polytope.totals(e),this.blur)}cuts(e){return this.polytope.slacks(this.polytope.totals(e)).flatMap((r,i)=>r<=this.blur?[i+1]:[])}means(e){return this.polytope.cumulant.means(e).map(n=>n*this.unit)}};var Jo={value:()=>{}};function Ge(){for(var t=0,e=arguments.length,n={},r;t<e;++t){if(!(r=arguments[t]+"")||r in n||/[\s.]/.test(r))throw new Error("illegal type: "+r);n[r]=[]}return new le(n)}function le(t){this._=t}function ta(t,e){return t.trim().split(/^|\s+/).map(function(n){var r="",i=n.indexOf(".");if(i>=0&&(r=n.slice(i+1),n=n.slice(0,i)),n&&!e.hasOwnProperty(n))throw new Error("unknown type: "+n);return{type:n,name:r}})}le.prototype=Ge.prototype={constructor:le,on:function(t,e){var n=this._,r=ta(t+"",n),i,o=-1,a=r.length;if(arguments.length<2){for(;++o<a;)if((i=(t=r[o]).type)&&(i=ea(n[i],t.name)))return i;return}if(e!=null&&typeof e!="function")throw new Error("invalid callback: "+e);for(;++o<a;)if(i=(t=r[o]).type)n[i]=Fn(n[i],t.name,e);else if(e==null)for(i in n)n[i]=Fn(n[i],t.name,null);return this},copy:function(){var t={},e=this._;for(var n in e)t[n]=e[n].slice();return new le(t)},call:function(t,e){if((i=arguments.length-2)>0)for(var n=new Array(i),r=0,i,o;r<i;++r)n[r]=arguments[r+2];if(!this._.hasOwnProperty(t))throw new Error("unknown type: "+t);for(o=this._[t],r=0,i=o.length;r<i;++r)o[r].value.apply(e,n)},apply:function(t,e,n){if(!this._.hasOwnProperty(t))throw new Error("unknown type: "+t);for(var r=this._[t],i=0,o=r.length;i<o;++i)r[i].value.apply(e,n)}};function ea(t,e){for(var n=0,r=t.length,i;n<r;++n)if((i=t[n]).name===e)return i.value}function Fn(t,e,n){for(var r=0,i=t.length;r<i;++r)if(t[r].name===e){t[r]=Jo,t=t.slice(0,r).concat(t.slice(r+1));break}return n!=null&&t.push({name:e,value:n}),t}var na={passive:!1},Xt={capture:!0,passive:!1};function Xe(t){t.stopImmediatePropagation()}function Et(t){t.preventDefault(),t.stopImmediatePropagation()}function ra(t){var e=t.document.documentElement,n=O(t).on("dragstart.drag",Et,Xt);"onselectstart"in e?n.on("selectstart.drag",Et,Xt):(e.__noselect=e.style.MozUserSelect,e.style.MozUserSelect="none")}function ia(t,e){var n=t.document.documentElement,r=O(t).on("dragstart.drag",null);e&&(r.on("click.drag",Et,Xt),setTimeout(function(){r.on("click.drag",null)},0)),"onselectstart"in n?r.on("selectstart.drag",null):(n.style.MozUserSelect=n.__noselect,delete n.__noselect)}var ce=t=>()=>t;function Ye(t,{sourceEvent:e,subject:n,target:r,identifier:i,active:o,x:a,y:s,dx:l,dy:c,dispatch:u}){Object.defineProperties(this,{type:{value:t,enumerable:!0,configurable:!0},sourceEvent:{value:e,enumerable:!0,configurable:!0},subject:{value:n,enumerable:!0,configurable:!0},target:{value:r,enumerable:!0,configurable:!0},identifier:{value:i,enumerable:!0,configurable:!0},active:{value:o,enumerable:!0,configurable:!0},x:{value:a,enumerable:!0,configurable:!0},y:{value:s,enumerable:!0,configurable:!0},dx:{value:l,enumerable:!0,configurable:!0},dy:{value:c,enumerable:!0,configurable:!0},_:{value:u}})}Ye.prototype.on=function(){var t=this._.on.apply(this._,arguments);return t===this._?this:t};function oa(t){return!t.ctrlKey&&!t.button}function aa(){return this.parentNode}function sa(t,e){return e??{x:t.x,y:t.y}}function la(){return navigator.maxTouchPoints||"ontouchstart"in this}function ue(){var t=oa,e=aa,n=sa,r=la,i={},o=Ge("start","drag","end"),a=0,s,l,c,u,f=0;function h(m){m.on("mousedown.drag",p).filter(r).on("touchstart.drag",x).on("touchmove.drag",b,na).on("touchend.drag touchcancel.drag",y).style("touch-action","none").style("-webkit-tap-highlight-color","rgba(0,0,0,0)")}function p(m,M){if(!(u||!t.call(this,m,M))){var v=w(this,e.call(this,m,M),m,M,"mouse");v&&(O(m.view).on("mousemove.drag",d,Xt).on("mouseup.drag",g,Xt),ra(m.view),Xe(m),c=!1,s=m.clientX,l=m.clientY,v("start",m))}}function d(m){if(Et(m),!c){var M=m.clientX-s,v=m.clientY-l;c=M*M+v*v>f}i.mouse("drag",m)}function g(m){O(m.view).on("mousemove.drag mouseup.drag",null),ia(m.view,c),Et(m),i.mouse("end",m)}function x(m,M){if(t.call(this,m,M)){var v=m.changedTouches,_=e.call(this,m,M),V=v.length,$,q;for($=0;$<V;++$)(q=w(this,_,m,M,v[$].identifier,v[$]))&&(Xe(m),q("start",m,v[$]))}}function b(m){var M=m.changedTouches,v=M.length,_,V;for(_=0;_<v;++_)(V=i[M[_].identifier])&&(Et(m),V("drag",m,M[_]))}function y(m){var M=m.changedTouches,v=M.length,_,V;for(u&&clearTimeout(u),u=setTimeout(function(){u=null},500),_=0;_<v;++_)(V=i[M[_].identifier])&&(Xe(m),V("end",m,M[_]))}function w(m,M,v,_,V,$){var q=o.copy(),H=zt($||v,M),S,tt,F;if((F=n.call(m,new Ye("beforestart",{sourceEvent:v,target:h,identifier:V,active:a,x:H[0],y:H[1],dx:0,dy:0,dispatch:q}),_))!=null)return S=F.x-H[0]||0,tt=F.y-H[1]||0,function pt(At,xt,$t){var bt=H,Y;switch(At){case"start":i[V]=pt,Y=a++;break;case"end":delete i[V],--a;case"drag":H=zt($t||xt,M),Y=a;break}q.call(At,m,new Ye(At,{sourceEvent:xt,subject:F,target:h,identifier:V,active:Y,x:H[0]+S,y:H[1]+tt,dx:H[0]-bt[0],dy:H[1]-bt[1],dispatch:q}),_)}}return h.filter=function(m){return arguments.length?(t=typeof m=="function"?m:ce(!!m),h):t},h.container=function(m){return arguments.length?(e=typeof m=="function"?m:ce(m),h):e},h.subject=function(m){return arguments.length?(n=typeof m=="function"?m:ce(m),h):n},h.touchable=function(m){return arguments.length?(r=typeof m=="function"?m:ce(!!m),h):r},h.on=function(){var m=o.on.apply(o,arguments);return m===o?h:m},h.clickDistance=function(m){return arguments.length?(f=(m=+m)*m,h):Math.sqrt(f)},h}var E=420,ca={ArrowLeft:[-1,0],ArrowRight:[1,0],ArrowUp:[0,-1],ArrowDown:[0,1]},zn=(t,e)=>({tag:"path",attributes:{class:t,d:e}}),L=(t,e,n="")=>zn(t,`M${e.map(([r,i])=>`${r.toFixed(1)} ${i.toFixed(1)}`).join("L")}${n}`),it=(t,e)=>zn(t,e.map(([n,r])=>`M${n.toFixed(1)} ${r.toFixed(1)}h0`).join("")),A=(t,[e,n],r)=>({tag:"text",attributes:{class:t,x:e,y:n},text:r}),ot=(t,[e,n],r,i)=>({tag:"rect",attributes:{class:t,x:e,y:n,width:r,height:i}}),fe=class{svg;layers;grips=[];constructor(e,n){let r=O(e).append("figure");r.append("figcaption").text(n),this.svg=r.append("svg").attr("viewBox",`0 0 ${E} ${E}`),this.svg.attr("role","group").attr("aria-label",n),this.layers=[this.svg.append("g"),this.svg.append("g")]}draw(e,n="front"){this.layers[+(n==="front")].selectChildren().data(e,(r,i)=>`${i} ${r.tag}`).join(r=>r.append(i=>document.createElementNS("http://www.w3.org/2000/svg",i.tag))).each(function({attributes:r,text:i}){for(let[o,a]of Object.entries(r))this.setAttribute(o,`${a}`);i!==void 0&&(this.textContent=i)})}handle(e,n,r=15){let i=[0,0],o=this.svg.append("g").attr("class","handle").attr("tabindex",0);o.attr("role","button").attr("aria-label",`${e}: drag it, or use the arrow keys`),o.append("circle").attr("class","reach").attr("r",2*r),o.append("circle").attr("r",r),o.append("text").text(e.length===1?e:"");let a={at:()=>i,moved:n,group:o.node()};this.grips.push(a);let s=a,l=({x:c,y:u})=>{let f=h=>Math.hypot(h.at()[0]-c,h.at()[1]-u);return s=this.grips.reduce((h,p)=>f(p)<f(h)?p:h,a),{x:s.at()[0],y:s.at()[1]}};return o.call(ue().subject(l).on("start",()=>s.group.focus({preventScroll:!0})).on("drag",c=>s.moved([c.x,c.y],!1))),o.on("keydown",c=>{let[u,f]=[ca[c.key],c.shiftKey?1:8];u&&(c.preventDefault(),n([i[0]+f*u[0],i[1]+f*u[1]],!0))}),(c,u=!1)=>{i=c,o.attr("transform",`translate(${c.join()})`).classed("hollow",u)}}};var he=class{constructor(e,n,r){this.edit=n;this.kept=r;let i=o=>O(e).append("div").attr("class",o).node();[this.pictures,this.controls,this.figures]=["pictures","controls","figures"].map(i)}edit;kept;pictures;figures;controls;get isShown(){return this.pictures.isConnected}panel(e){return new fe(this.pictures,e)}button(e,n){return O(this.controls).append("button").text(e).on("click",n)}turner(e,n,r){n.k<4||this.button("Turn",()=>{e.turn(Math.PI/10),r()})}say(e){O(this.figures).selectChildren().data(e,([n])=>n).join(n=>n.append("p").call(r=>["span","output"].map(i=>r.append(i)))).each(function([n,r,i]){O(this).select("span").text(r),O(this).select("output").attr("name",n).text(i)})}};function Yt(t,e){return t==null||e==null?NaN:t<e?-1:t>e?1:t>=e?0:NaN}function ua(t,e){return t==null||e==null?NaN:e<t?-1:e>t?1:e>=t?0:NaN}function Hn(t){let e,n,r;t.length!==2?(e=Yt,n=(s,l)=>Yt(t(s),l),r=(s,l)=>t(s)-l):(e=t===Yt||t===ua?t:fa,n=t,r=t);function i(s,l,c=0,u=s.length){if(c<u){if(e(l,l)!==0)return u;do{let f=c+u>>>1;n(s[f],l)<0?c=f+1:u=f}while(c<u)}return c}function o(s,l,c=0,u=s.length){if(c<u){if(e(l,l)!==0)return u;do{let f=c+u>>>1;n(s[f],l)<=0?c=f+1:u=f}while(c<u)}return c}function a(s,l,c=0,u=s.length){let f=i(s,l,c,u-1);return f>c&&r(s[f-1],l)>-r(s[f],l)?f-1:f}return{left:i,center:a,right:o}}function fa(){return 0}function ha(t){return t===null?NaN:+t}var Bn=Hn(Yt),Un=Bn.right,yl=Bn.left,wl=Hn(ha).center;var Ml=Gn(Xn),vl=Gn(pa);function Gn(t){return function(e,n,r=n){if(!((n=+n)>=0))throw new RangeError("invalid rx");if(!((r=+r)>=0))throw new RangeError("invalid ry");let{data:i,width:o,height:a}=e;if(!((o=Math.floor(o))>=0))throw new RangeError("invalid width");if(!((a=Math.floor(a!==void 0?a:i.length/o))>=0))throw new RangeError("invalid height");if(!o||!a||!n&&!r)return e;let s=n&&t(n),l=r&&t(r),c=i.slice();return s&&l?(Tt(s,c,i,o,a),Tt(s,i,c,o,a),Tt(s,c,i,o,a),Vt(l,i,c,o,a),Vt(l,c,i,o,a),Vt(l,i,c,o,a)):s?(Tt(s,i,c,o,a),Tt(s,c,i,o,a),Tt(s,i,c,o,a)):l&&(Vt(l,i,c,o,a),Vt(l,c,i,o,a),Vt(l,i,c,o,a)),e}}function Tt(t,e,n,r,i){for(let o=0,a=r*i;o<a;)t(e,n,o,o+=r,1)}function Vt(t,e,n,r,i){for(let o=0,a=r*i;o<r;++o)t(e,n,o,o+a,r)}function pa(t){let e=Xn(t);return(n,r,i,o,a)=>{i<<=2,o<<=2,a<<=2,e(n,r,i+0,o+0,a),e(n,r,i+1,o+1,a),e(n,r,i+2,o+2,a),e(n,r,i+3,o+3,a)}}function Xn(t){let e=Math.floor(t);if(e===t)return ma(t);let n=t-e,r=2*t+1;return(i,o,a,s,l)=>{if(!((s-=l)>=a))return;let c=e*o[a],u=l*e,f=u+l;for(let h=a,p=a+u;h<p;h+=l)c+=o[Math.min(s,h)];for(let h=a,p=s;h<=p;h+=l)c+=o[Math.min(s,h+u)],i[h]=(c+n*(o[Math.max(a,h-f)]+o[Math.min(s,h+f)]))/r,c-=o[Math.max(a,h-u)]}}function ma(t){let e=2*t+1;return(n,r,i,o,a)=>{if(!((o-=a)>=i))return;let s=t*r[i],l=a*t;for(let c=i,u=i+l;c<u;c+=a)s+=r[Math.min(o,c)];for(let c=i,u=o;c<=u;c+=a)s+=r[Math.min(o,c+l)],n[c]=s/e,s-=r[Math.max(i,c-l)]}}var da=Array.prototype,kl=da.slice;var ga=Math.sqrt(50),xa=Math.sqrt(10),ba=Math.sqrt(2);function pe(t,e,n){let r=(e-t)/Math.max(0,n),i=Math.floor(Math.log10(r)),o=r/Math.pow(10,i),a=o>=ga?10:o>=xa?5:o>=ba?2:1,s,l,c;return i<0?(c=Math.pow(10,-i)/a,s=Math.round(t*c),l=Math.round(e*c),s/c<t&&++s,l/c>e&&--l,c=-c):(c=Math.pow(10,i)*a,s=Math.round(t/c),l=Math.round(e/c),s*c<t&&++s,l*c>e&&--l),l<s&&.5<=n&&n<2?pe(t,e,n*2):[s,l,c]}function de(t,e,n){if(e=+e,t=+t,n=+n,!(n>0))return[];if(t===e)return[t];let r=e<t,[i,o,a]=r?pe(e,t,n):pe(t,e,n);if(!(o>=i))return[];let s=o-i+1,l=new Array(s);if(r)if(a<0)for(let c=0;c<s;++c)l[c]=(o-c)/-a;else for(let c=0;c<s;++c)l[c]=(o-c)*a;else if(a<0)for(let c=0;c<s;++c)l[c]=(i+c)/-a;else for(let c=0;c<s;++c)l[c]=(i+c)*a;return l}function me(t,e,n){return e=+e,t=+t,n=+n,pe(t,e,n)[2]}function Yn(t,e,n){e=+e,t=+t,n=+n;let r=e<t,i=r?me(e,t,n):me(t,e,n);return(r?-1:1)*(i<0?1/-i:i)}var Sl=ya(Math.random);function ya(t){return function(n,r=0,i=n.length){let o=i-(r=+r);for(;o;){let a=t()*o--|0,s=n[o+r];n[o+r]=n[a+r],n[a+r]=s}return n}}function qt(t,e,n){t.prototype=e.prototype=n,n.constructor=t}function Wt(t,e){var n=Object.create(t.prototype);for(var r in e)n[r]=e[r];return n}function dt(){}var _t=.7,It=1/_t,Pt="\\s*([+-]?\\d+)\\s*",Kt="\\s*([+-]?(?:\\d*\\.)?\\d+(?:[eE][+-]?\\d+)?)\\s*",at="\\s*([+-]?(?:\\d*\\.)?\\d+(?:[eE][+-]?\\d+)?)%\\s*",wa=/^#([0-9a-f]{3,8})$/,Ma=new RegExp(`^rgb\\(${Pt},${Pt},${Pt}\\)$`),va=new RegExp(`^rgb\\(${at},${at},${at}\\)$`),ka=new RegExp(`^rgba\\(${Pt},${Pt},${Pt},${Kt}\\)$`),Sa=new RegExp(`^rgba\\(${at},${at},${at},${Kt}\\)$`),_a=new RegExp(`^hsl\\(${Kt},${at},${at}\\)$`),Na=new RegExp(`^hsla\\(${Kt},${at},${at},${Kt}\\)$`),Kn={aliceblue:15792383,antiquewhite:16444375,aqua:65535,aquamarine:8388564,azure:15794175,beige:16119260,bisque:16770244,black:0,blanchedalmond:16772045,blue:255,blueviolet:9055202,brown:10824234,burlywood:14596231,cadetblue:6266528,chartreuse:8388352,chocolate:13789470,coral:16744272,cornflowerblue:6591981,cornsilk:16775388,crimson:14423100,cyan:65535,darkblue:139,darkcyan:35723,darkgoldenrod:12092939,darkgray:11119017,darkgreen:25600,darkgrey:11119017,darkkhaki:12433259,darkmagenta:9109643,darkolivegreen:5597999,darkorange:16747520,darkorchid:10040012,darkred:9109504,darksalmon:15308410,darkseagreen:9419919,darkslateblue:4734347,darkslategray:3100495,darkslategrey:3100495,darkturquoise:52945,darkviolet:9699539,deeppink:16716947,deepskyblue:49151,dimgray:6908265,dimgrey:6908265,dodgerblue:2003199,firebrick:11674146,floralwhite:16775920,forestgreen:2263842,fuchsia:16711935,gainsboro:14474460,ghostwhite:16316671,gold:16766720,goldenrod:14329120,gray:8421504,green:32768,greenyellow:11403055,grey:8421504,honeydew:15794160,hotpink:16738740,indianred:13458524,indigo:4915330,ivory:16777200,khaki:15787660,lavender:15132410,lavenderblush:16773365,lawngreen:8190976,lemonchiffon:16775885,lightblue:11393254,lightcoral:15761536,lightcyan:14745599,lightgoldenrodyellow:16448210,lightgray:13882323,lightgreen:9498256,lightgrey:13882323,lightpink:16758465,lightsalmon:16752762,lightseagreen:2142890,lightskyblue:8900346,lightslategray:7833753,lightslategrey:7833753,lightsteelblue:11584734,lightyellow:16777184,lime:65280,limegreen:3329330,linen:16445670,magenta:16711935,maroon:8388608,mediumaquamarine:6737322,mediumblue:205,mediumorchid:12211667,mediumpurple:9662683,mediumseagreen:3978097,mediumslateblue:8087790,mediumspringgreen:64154,mediumturquoise:4772300,mediumvioletred:13047173,midnightblue:1644912,mintcream:16121850,mistyrose:16770273,moccasin:16770229,navajowhite:16768685,navy:128,oldlace:16643558,olive:8421376,olivedrab:7048739,orange:16753920,orangered:16729344,orchid:14315734,palegoldenrod:15657130,palegreen:10025880,paleturquoise:11529966,palevioletred:14381203,papayawhip:16773077,peachpuff:16767673,peru:13468991,pink:16761035,plum:14524637,powderblue:11591910,purple:8388736,rebeccapurple:6697881,red:16711680,rosybrown:12357519,royalblue:4286945,saddlebrown:9127187,salmon:16416882,sandybrown:16032864,seagreen:3050327,seashell:16774638,sienna:10506797,silver:12632256,skyblue:8900331,slateblue:6970061,slategray:7372944,slategrey:7372944,snow:16775930,springgreen:65407,steelblue:4620980,tan:13808780,teal:32896,thistle:14204888,tomato:16737095,turquoise:4251856,violet:15631086,wheat:16113331,white:16777215,whitesmoke:16119285,yellow:16776960,yellowgreen:10145074};qt(dt,Ct,{copy(t){return Object.assign(new this.constructor,this,t)},displayable(){return this.rgb().displayable()},hex:jn,formatHex:jn,formatHex8:Aa,formatHsl:$a,formatRgb:Wn,toString:Wn});function jn(){return this.rgb().formatHex()}function Aa(){return this.rgb().formatHex8()}function $a(){return or(this).formatHsl()}function Wn(){return this.rgb().formatRgb()}function Ct(t){var e,n;return t=(t+"").trim().toLowerCase(),(e=wa.exec(t))?(n=e[1].length,e=parseInt(e[1],16),n===6?Zn(e):n===3?new D(e>>8&15|e>>4&240,e>>4&15|e&240,(e&15)<<4|e&15,1):n===8?ge(e>>24&255,e>>16&255,e>>8&255,(e&255)/255):n===4?ge(e>>12&15|e>>8&240,e>>8&15|e>>4&240,e>>4&15|e&240,((e&15)<<4|e&15)/255):null):(e=Ma.exec(t))?new D(e[1],e[2],e[3],1):(e=va.exec(t))?new D(e[1]*255/100,e[2]*255/100,e[3]*255/100,1):(e=ka.exec(t))?ge(e[1],e[2],e[3],e[4]):(e=Sa.exec(t))?ge(e[1]*255/100,e[2]*255/100,e[3]*255/100,e[4]):(e=_a.exec(t))?tr(e[1],e[2]/100,e[3]/100,1):(e=Na.exec(t))?tr(e[1],e[2]/100,e[3]/100,e[4]):Kn.hasOwnProperty(t)?Zn(Kn[t]):t==="transparent"?new D(NaN,NaN,NaN,0):null}function Zn(t){return new D(t>>16&255,t>>8&255,t&255,1)}function ge(t,e,n,r){return r<=0&&(t=e=n=NaN),new D(t,e,n,r)}function Je(t){return t instanceof dt||(t=Ct(t)),t?(t=t.rgb(),new D(t.r,t.g,t.b,t.opacity)):new D}function Zt(t,e,n,r){return arguments.length===1?Je(t):new D(t,e,n,r??1)}function D(t,e,n,r){this.r=+t,this.g=+e,this.b=+n,this.opacity=+r}qt(D,Zt,Wt(dt,{brighter(t){return t=t==null?It:Math.pow(It,t),new D(this.r*t,this.g*t,this.b*t,this.opacity)},darker(t){return t=t==null?_t:Math.pow(_t,t),new D(this.r*t,this.g*t,this.b*t,this.opacity)},rgb(){return this},clamp(){return new D(kt(this.r),kt(this.g),kt(this.b),be(this.opacity))},displayable(){return-.5<=this.r&&this.r<255.5&&-.5<=this.g&&this.g<255.5&&-.5<=this.b&&this.b<255.5&&0<=this.opacity&&this.opacity<=1},hex:Qn,formatHex:Qn,formatHex8:Ea,formatRgb:Jn,toString:Jn}));function Qn(){return`#${vt(this.r)}${vt(this.g)}${vt(this.b)}`}function Ea(){return`#${vt(this.r)}${vt(this.g)}${vt(this.b)}${vt((isNaN(this.opacity)?1:this.opacity)*255)}`}function Jn(){let t=be(this.opacity);return`${t===1?"rgb(":"rgba("}${kt(this.r)}, ${kt(this.g)}, ${kt(this.b)}${t===1?")":`, ${t})`}`}function be(t){return isNaN(t)?1:Math.max(0,Math.min(1,t))}function kt(t){return Math.max(0,Math.min(255,Math.round(t)||0))}function vt(t){return t=kt(t),(t<16?"0":"")+t.toString(16)}function tr(t,e,n,r){return r<=0?t=e=n=NaN:n<=0||n>=1?t=e=NaN:e<=0&&(t=NaN),new Z(t,e,n,r)}function or(t){if(t instanceof Z)return new Z(t.h,t.s,t.l,t.opacity);if(t instanceof dt||(t=Ct(t)),!t)return new Z;if(t instanceof Z)return t;t=t.rgb();var e=t.r/255,n=t.g/255,r=t.b/255,i=Math.min(e,n,r),o=Math.max(e,n,r),a=NaN,s=o-i,l=(o+i)/2;return s?(e===o?a=(n-r)/s+(n<r)*6:n===o?a=(r-e)/s+2:a=(e-n)/s+4,s/=l<.5?o+i:2-o-i,a*=60):s=l>0&&l<1?0:a,new Z(a,s,l,t.opacity)}function we(t,e,n,r){return arguments.length===1?or(t):new Z(t,e,n,r??1)}function Z(t,e,n,r){this.h=+t,this.s=+e,this.l=+n,this.opacity=+r}qt(Z,we,Wt(dt,{brighter(t){return t=t==null?It:Math.pow(It,t),new Z(this.h,this.s,this.l*t,this.opacity)},darker(t){return t=t==null?_t:Math.pow(_t,t),new Z(this.h,this.s,this.l*t,this.opacity)},rgb(){var t=this.h%360+(this.h<0)*360,e=isNaN(t)||isNaN(this.s)?0:this.s,n=this.l,r=n+(n<.5?n:1-n)*e,i=2*n-r;return new D(Ke(t>=240?t-240:t+120,i,r),Ke(t,i,r),Ke(t<120?t+240:t-120,i,r),this.opacity)},clamp(){return new Z(er(this.h),xe(this.s),xe(this.l),be(this.opacity))},displayable(){return(0<=this.s&&this.s<=1||isNaN(this.s))&&0<=this.l&&this.l<=1&&0<=this.opacity&&this.opacity<=1},formatHsl(){let t=be(this.opacity);return`${t===1?"hsl(":"hsla("}${er(this.h)}, ${xe(this.s)*100}%, ${xe(this.l)*100}%${t===1?")":`, ${t})`}`}}));function er(t){return t=(t||0)%360,t<0?t+360:t}function xe(t){return Math.max(0,Math.min(1,t||0))}function Ke(t,e,n){return(t<60?e+(n-e)*t/60:t<180?n:t<240?e+(n-e)*(240-t)/60:e)*255}var ar=Math.PI/180,sr=180/Math.PI,ye=18,lr=.96422,cr=1,ur=.82521,fr=4/29,Rt=6/29,hr=3*Rt*Rt,Ta=Rt*Rt*Rt;function pr(t){if(t instanceof st)return new st(t.l,t.a,t.b,t.opacity);if(t instanceof ut)return dr(t);t instanceof D||(t=Je(t));var e=Qe(t.r),n=Qe(t.g),r=Qe(t.b),i=je((.2225045*e+.7168786*n+.0606169*r)/cr),o,a;return e===n&&n===r?o=a=i:(o=je((.4360747*e+.3850649*n+.1430804*r)/lr),a=je((.0139322*e+.0971045*n+.7141733*r)/ur)),new st(116*i-16,500*(o-i),200*(i-a),t.opacity)}function mr(t,e,n,r){return arguments.length===1?pr(t):new st(t,e,n,r??1)}function st(t,e,n,r){this.l=+t,this.a=+e,this.b=+n,this.opacity=+r}qt(st,mr,Wt(dt,{brighter(t){return new st(this.l+ye*(t??1),this.a,this.b,this.opacity)},darker(t){return new st(this.l-ye*(t??1),this.a,this.b,this.opacity)},rgb(){var t=(this.l+16)/116,e=isNaN(this.a)?t:t+this.a/500,n=isNaN(this.b)?t:t-this.b/200;return e=lr*We(e),t=cr*We(t),n=ur*We(n),new D(Ze(3.1338561*e-1.6168667*t-.4906146*n),Ze(-.9787684*e+1.9161415*t+.033454*n),Ze(.0719453*e-.2289914*t+1.4052427*n),this.opacity)}}));function je(t){return t>Ta?Math.pow(t,1/3):t/hr+fr}function We(t){return t>Rt?t*t*t:hr*(t-fr)}function Ze(t){return 255*(t<=.0031308?12.92*t:1.055*Math.pow(t,1/2.4)-.055)}function Qe(t){return(t/=255)<=.04045?t/12.92:Math.pow((t+.055)/1.055,2.4)}function Va(t){if(t instanceof ut)return new ut(t.h,t.c,t.l,t.opacity);if(t instanceof st||(t=pr(t)),t.a===0&&t.b===0)return new ut(NaN,0<t.l&&t.l<100?0:NaN,t.l,t.opacity);var e=Math.atan2(t.b,t.a)*sr;return new ut(e<0?e+360:e,Math.sqrt(t.a*t.a+t.b*t.b),t.l,t.opacity)}function Me(t,e,n,r){return arguments.length===1?Va(t):new ut(t,e,n,r??1)}function ut(t,e,n,r){this.h=+t,this.c=+e,this.l=+n,this.opacity=+r}function dr(t){if(isNaN(t.h))return new st(t.l,0,0,t.opacity);var e=t.h*ar;return new st(t.l,Math.cos(e)*t.c,Math.sin(e)*t.c,t.opacity)}qt(ut,Me,Wt(dt,{brighter(t){return new ut(this.h,this.c,this.l+ye*(t??1),this.opacity)},darker(t){return new ut(this.h,this.c,this.l-ye*(t??1),this.opacity)},rgb(){return dr(this).rgb()}}));var gr=-.14861,tn=1.78277,en=-.29227,ve=-.90649,jt=1.97294,nr=jt*ve,rr=jt*tn,ir=tn*en-ve*gr;function Pa(t){if(t instanceof St)return new St(t.h,t.s,t.l,t.opacity);t instanceof D||(t=Je(t));var e=t.r/255,n=t.g/255,r=t.b/255,i=(ir*r+nr*e-rr*n)/(ir+nr-rr),o=r-i,a=(jt*(n-i)-en*o)/ve,s=Math.sqrt(a*a+o*o)/(jt*i*(1-i)),l=s?Math.atan2(a,o)*sr-120:NaN;return new St(l<0?l+360:l,s,i,t.opacity)}function ke(t,e,n,r){return arguments.length===1?Pa(t):new St(t,e,n,r??1)}function St(t,e,n,r){this.h=+t,this.s=+e,this.l=+n,this.opacity=+r}qt(St,ke,Wt(dt,{brighter(t){return t=t==null?It:Math.pow(It,t),new St(this.h,this.s,this.l*t,this.opacity)},darker(t){return t=t==null?_t:Math.pow(_t,t),new St(this.h,this.s,this.l*t,this.opacity)},rgb(){var t=isNaN(this.h)?0:(this.h+120)*ar,e=+this.l,n=isNaN(this.s)?0:this.s*e*(1-e),r=Math.cos(t),i=Math.sin(t);return new D(255*(e+n*(gr*r+tn*i)),255*(e+n*(en*r+ve*i)),255*(e+n*(jt*r)),this.opacity)}}));function wr(t,e,n,r,i){var o=t*t,a=o*t;return((1-3*t+3*o-a)*e+(4-6*o+3*a)*n+(1+3*t+3*o-3*a)*r+a*i)/6}function Ra(t){var e=t.length-1;return function(n){var r=n<=0?n=0:n>=1?(n=1,e-1):Math.floor(n*e),i=t[r],o=t[r+1],a=r>0?t[r-1]:2*i-o,s=r<e-1?t[r+2]:2*o-i;return wr((n-r/e)*e,a,i,o,s)}}function Ia(t){var e=t.length;return function(n){var r=Math.floor(((n%=1)<0?++n:n)*e),i=t[(r+e-1)%e],o=t[r%e],a=t[(r+1)%e],s=t[(r+2)%e];return wr((n-r/e)*e,i,o,a,s)}}var _e=t=>()=>t;function Mr(t,e){return function(n){return t+n*e}}function qa(t,e,n){return t=Math.pow(t,n),e=Math.pow(e,n)-t,n=1/n,function(r){return Math.pow(t+r*e,n)}}function an(t,e){var n=e-t;return n?Mr(t,n>180||n<-180?n-360*Math.round(n/360):n):_e(isNaN(t)?e:t)}function Ca(t){return(t=+t)==1?G:function(e,n){return n-e?qa(e,n,t):_e(isNaN(e)?n:e)}}function G(t,e){var n=e-t;return n?Mr(t,n):_e(isNaN(t)?e:t)}var xr=(function t(e){var n=Ca(e);function r(i,o){var a=n((i=Zt(i)).r,(o=Zt(o)).r),s=n(i.g,o.g),l=n(i.b,o.b),c=G(i.opacity,o.opacity);return function(u){return i.r=a(u),i.g=s(u),i.b=l(u),i.opacity=c(u),i+""}}return r.gamma=t,r})(1);function vr(t){return function(e){var n=e.length,r=new Array(n),i=new Array(n),o=new Array(n),a,s;for(a=0;a<n;++a)s=Zt(e[a]),r[a]=s.r||0,i[a]=s.g||0,o[a]=s.b||0;return r=t(r),i=t(i),o=t(o),s.opacity=1,function(l){return s.r=r(l),s.g=i(l),s.b=o(l),s+""}}}var $l=vr(Ra),El=vr(Ia);function La(t,e){e||(e=[]);var n=t?Math.min(e.length,t.length):0,r=e.slice(),i;return function(o){for(i=0;i<n;++i)r[i]=t[i]*(1-o)+e[i]*o;return r}}function Oa(t){return ArrayBuffer.isView(t)&&!(t instanceof DataView)}function Da(t,e){var n=e?e.length:0,r=t?Math.min(n,t.length):0,i=new Array(r),o=new Array(n),a;for(a=0;a<r;++a)i[a]=Ne(t[a],e[a]);for(;a<n;++a)o[a]=e[a];return function(s){for(a=0;a<r;++a)o[a]=i[a](s);return o}}function Fa(t,e){var n=new Date;return t=+t,e=+e,function(r){return n.setTime(t*(1-r)+e*r),n}}function Q(t,e){return t=+t,e=+e,function(n){return t*(1-n)+e*n}}function za(t,e){var n={},r={},i;(t===null||typeof t!="object")&&(t={}),(e===null||typeof e!="object")&&(e={});for(i in e)i in t?n[i]=Ne(t[i],e[i]):r[i]=e[i];return function(o){for(i in n)r[i]=n[i](o);return r}}var rn=/[-+]?(?:\d+\.?\d*|\.?\d+)(?:[eE][-+]?\d+)?/g,nn=new RegExp(rn.source,"g");function Ha(t){return function(){return t}}function Ba(t){return function(e){return t(e)+""}}function Ua(t,e){var n=rn.lastIndex=nn.lastIndex=0,r,i,o,a=-1,s=[],l=[];for(t=t+"",e=e+"";(r=rn.exec(t))&&(i=nn.exec(e));)(o=i.index)>n&&(o=e.slice(n,o),s[a]?s[a]+=o:s[++a]=o),(r=r[0])===(i=i[0])?s[a]?s[a]+=i:s[++a]=i:(s[++a]=null,l.push({i:a,x:Q(r,i)})),n=nn.lastIndex;return n<e.length&&(o=e.slice(n),s[a]?s[a]+=o:s[++a]=o),s.length<2?l[0]?Ba(l[0].x):Ha(e):(e=l.length,function(c){for(var u=0,f;u<e;++u)s[(f=l[u]).i]=f.x(c);return s.join("")})}function Ne(t,e){var n=typeof e,r;return e==null||n==="boolean"?_e(e):(n==="number"?Q:n==="string"?(r=Ct(e))?(e=r,xr):Ua:e instanceof Ct?xr:e instanceof Date?Fa:Oa(e)?La:Array.isArray(e)?Da:typeof e.valueOf!="function"&&typeof e.toString!="function"||isNaN(e)?za:Q)(t,e)}function kr(t,e){return t=+t,e=+e,function(n){return Math.round(t*(1-n)+e*n)}}var br=180/Math.PI,on={translateX:0,translateY:0,rotate:0,skewX:0,scaleX:1,scaleY:1};function Sr(t,e,n,r,i,o){var a,s,l;return(a=Math.sqrt(t*t+e*e))&&(t/=a,e/=a),(l=t*n+e*r)&&(n-=t*l,r-=e*l),(s=Math.sqrt(n*n+r*r))&&(n/=s,r/=s,l/=s),t*r<e*n&&(t=-t,e=-e,l=-l,a=-a),{translateX:i,translateY:o,rotate:Math.atan2(e,t)*br,skewX:Math.atan(l)*br,scaleX:a,scaleY:s}}var Se;function Ga(t){let e=new(typeof DOMMatrix=="function"?DOMMatrix:WebKitCSSMatrix)(t+"");return e.isIdentity?on:Sr(e.a,e.b,e.c,e.d,e.e,e.f)}function Xa(t){return t==null||(Se||(Se=document.createElementNS("http://www.w3.org/2000/svg","g")),Se.setAttribute("transform",t),!(t=Se.transform.baseVal.consolidate()))?on:(t=t.matrix,Sr(t.a,t.b,t.c,t.d,t.e,t.f))}function _r(t,e,n,r){function i(c){return c.length?c.pop()+" ":""}function o(c,u,f,h,p,d){if(c!==f||u!==h){var g=p.push("translate(",null,e,null,n);d.push({i:g-4,x:Q(c,f)},{i:g-2,x:Q(u,h)})}else(f||h)&&p.push("translate("+f+e+h+n)}function a(c,u,f,h){c!==u?(c-u>180?u+=360:u-c>180&&(c+=360),h.push({i:f.push(i(f)+"rotate(",null,r)-2,x:Q(c,u)})):u&&f.push(i(f)+"rotate("+u+r)}function s(c,u,f,h){c!==u?h.push({i:f.push(i(f)+"skewX(",null,r)-2,x:Q(c,u)}):u&&f.push(i(f)+"skewX("+u+r)}function l(c,u,f,h,p,d){if(c!==f||u!==h){var g=p.push(i(p)+"scale(",null,",",null,")");d.push({i:g-4,x:Q(c,f)},{i:g-2,x:Q(u,h)})}else(f!==1||h!==1)&&p.push(i(p)+"scale("+f+","+h+")")}return function(c,u){var f=[],h=[];return c=t(c),u=t(u),o(c.translateX,c.translateY,u.translateX,u.translateY,f,h),a(c.rotate,u.rotate,f,h),s(c.skewX,u.skewX,f,h),l(c.scaleX,c.scaleY,u.scaleX,u.scaleY,f,h),c=u=null,function(p){for(var d=-1,g=h.length,x;++d<g;)f[(x=h[d]).i]=x.x(p);return f.join("")}}}var Tl=_r(Ga,"px, ","px)","deg)"),Vl=_r(Xa,", ",")",")"),Ya=1e-12;function yr(t){return((t=Math.exp(t))+1/t)/2}function Ka(t){return((t=Math.exp(t))-1/t)/2}function ja(t){return((t=Math.exp(2*t))-1)/(t+1)}var Pl=(function t(e,n,r){function i(o,a){var s=o[0],l=o[1],c=o[2],u=a[0],f=a[1],h=a[2],p=u-s,d=f-l,g=p*p+d*d,x,b;if(g<Ya)b=Math.log(h/c)/e,x=function(_){return[s+_*p,l+_*d,c*Math.exp(e*_*b)]};else{var y=Math.sqrt(g),w=(h*h-c*c+r*g)/(2*c*n*y),m=(h*h-c*c-r*g)/(2*h*n*y),M=Math.log(Math.sqrt(w*w+1)-w),v=Math.log(Math.sqrt(m*m+1)-m);b=(v-M)/e,x=function(_){var V=_*b,$=yr(M),q=c/(n*y)*($*ja(e*V+M)-Ka(M));return[s+q*p,l+q*d,c*$/yr(e*V+M)]}}return x.duration=Math.abs(b)*1e3*e/Math.SQRT2,x}return i.rho=function(o){var a=Math.max(.001,+o),s=a*a,l=s*s;return t(a,s,l)},i})(Math.SQRT2,2,4);function Nr(t){return function(e,n){var r=t((e=we(e)).h,(n=we(n)).h),i=G(e.s,n.s),o=G(e.l,n.l),a=G(e.opacity,n.opacity);return function(s){return e.h=r(s),e.s=i(s),e.l=o(s),e.opacity=a(s),e+""}}}var Rl=Nr(an),Il=Nr(G);function Ar(t){return function(e,n){var r=t((e=Me(e)).h,(n=Me(n)).h),i=G(e.c,n.c),o=G(e.l,n.l),a=G(e.opacity,n.opacity);return function(s){return e.h=r(s),e.c=i(s),e.l=o(s),e.opacity=a(s),e+""}}}var ql=Ar(an),Cl=Ar(G);function $r(t){return(function e(n){n=+n;function r(i,o){var a=t((i=ke(i)).h,(o=ke(o)).h),s=G(i.s,o.s),l=G(i.l,o.l),c=G(i.opacity,o.opacity);return function(u){return i.h=a(u),i.s=s(u),i.l=l(Math.pow(u,n)),i.opacity=c(u),i+""}}return r.gamma=e,r})(1)}var Ll=$r(an),Ol=$r(G);function Wa(t){return Math.abs(t=Math.round(t))>=1e21?t.toLocaleString("en").replace(/,/g,""):t.toString(10)}function $e(t,e){if(!isFinite(t)||t===0)return null;var n=(t=e?t.toExponential(e-1):t.toExponential()).indexOf("e"),r=t.slice(0,n);return[r.length>1?r[0]+r.slice(2):r,+t.slice(n+1)]}function Lt(t){return t=$e(Math.abs(t)),t?t[1]:NaN}function Za(t,e){return function(n,r){for(var i=n.length,o=[],a=0,s=t[0],l=0;i>0&&s>0&&(l+s+1>r&&(s=Math.max(1,r-l)),o.push(n.substring(i-=s,i+s)),!((l+=s+1)>r));)s=t[a=(a+1)%t.length];return o.reverse().join(e)}}function Qa(t){return function(e){return e.replace(/[0-9]/g,function(n){return t[+n]})}}var Ja=/^(?:(.)?([<>=^]))?([+\-( ])?([$#])?(0)?(\d+)?(,)?(\.\d+)?(~)?([a-z%])?$/i;function Ot(t){if(!(e=Ja.exec(t)))throw new Error("invalid format: "+t);var e;return new sn({fill:e[1],align:e[2],sign:e[3],symbol:e[4],zero:e[5],width:e[6],comma:e[7],precision:e[8]&&e[8].slice(1),trim:e[9],type:e[10]})}Ot.prototype=sn.prototype;function sn(t){this.fill=t.fill===void 0?" ":t.fill+"",this.align=t.align===void 0?">":t.align+"",this.sign=t.sign===void 0?"-":t.sign+"",this.symbol=t.symbol===void 0?"":t.symbol+"",this.zero=!!t.zero,this.width=t.width===void 0?void 0:+t.width,this.comma=!!t.comma,this.precision=t.precision===void 0?void 0:+t.precision,this.trim=!!t.trim,this.type=t.type===void 0?"":t.type+""}sn.prototype.toString=function(){return this.fill+this.align+this.sign+this.symbol+(this.zero?"0":"")+(this.width===void 0?"":Math.max(1,this.width|0))+(this.comma?",":"")+(this.precision===void 0?"":"."+Math.max(0,this.precision|0))+(this.trim?"~":"")+this.type};function ts(t){t:for(var e=t.length,n=1,r=-1,i;n<e;++n)switch(t[n]){case".":r=i=n;break;case"0":r===0&&(r=n),i=n;break;default:if(!+t[n])break t;r>0&&(r=0);break}return r>0?t.slice(0,r)+t.slice(i+1):t}var Ee;function es(t,e){var n=$e(t,e);if(!n)return Ee=void 0,t.toPrecision(e);var r=n[0],i=n[1],o=i-(Ee=Math.max(-8,Math.min(8,Math.floor(i/3)))*3)+1,a=r.length;return o===a?r:o>a?r+new Array(o-a+1).join("0"):o>0?r.slice(0,o)+"."+r.slice(o):"0."+new Array(1-o).join("0")+$e(t,Math.max(0,e+o-1))[0]}function Er(t,e){var n=$e(t,e);if(!n)return t+"";var r=n[0],i=n[1];return i<0?"0."+new Array(-i).join("0")+r:r.length>i+1?r.slice(0,i+1)+"."+r.slice(i+1):r+new Array(i-r.length+2).join("0")}var Tr={"%":(t,e)=>(t*100).toFixed(e),b:t=>Math.round(t).toString(2),c:t=>t+"",d:Wa,e:(t,e)=>t.toExponential(e),f:(t,e)=>t.toFixed(e),g:(t,e)=>t.toPrecision(e),o:t=>Math.round(t).toString(8),p:(t,e)=>Er(t*100,e),r:Er,s:es,X:t=>Math.round(t).toString(16).toUpperCase(),x:t=>Math.round(t).toString(16)};function Vr(t){return t}var Pr=Array.prototype.map,Rr=["y","z","a","f","p","n","\xB5","m","","k","M","G","T","P","E","Z","Y"];function ns(t){var e=t.grouping===void 0||t.thousands===void 0?Vr:Za(Pr.call(t.grouping,Number),t.thousands+""),n=t.currency===void 0?"":t.currency[0]+"",r=t.currency===void 0?"":t.currency[1]+"",i=t.decimal===void 0?".":t.decimal+"",o=t.numerals===void 0?Vr:Qa(Pr.call(t.numerals,String)),a=t.percent===void 0?"%":t.percent+"",s=t.minus===void 0?"\u2212":t.minus+"",l=t.nan===void 0?"NaN":t.nan+"";function c(f,h){f=Ot(f);var p=f.fill,d=f.align,g=f.sign,x=f.symbol,b=f.zero,y=f.width,w=f.comma,m=f.precision,M=f.trim,v=f.type;v==="n"?(w=!0,v="g"):Tr[v]||(m===void 0&&(m=12),M=!0,v="g"),(b||p==="0"&&d==="=")&&(b=!0,p="0",d="=");var _=(h&&h.prefix!==void 0?h.prefix:"")+(x==="$"?n:x==="#"&&/[boxX]/.test(v)?"0"+v.toLowerCase():""),V=(x==="$"?r:/[%p]/.test(v)?a:"")+(h&&h.suffix!==void 0?h.suffix:""),$=Tr[v],q=/[defgprs%]/.test(v);m=m===void 0?6:/[gprs]/.test(v)?Math.max(1,Math.min(21,m)):Math.max(0,Math.min(20,m));function H(S){var tt=_,F=V,pt,At,xt;if(v==="c")F=$(S)+F,S="";else{S=+S;var $t=S<0||1/S<0;if(S=isNaN(S)?l:$(Math.abs(S),m),M&&(S=ts(S)),$t&&+S==0&&g!=="+"&&($t=!1),tt=($t?g==="("?g:s:g==="-"||g==="("?"":g)+tt,F=(v==="s"&&!isNaN(S)&&Ee!==void 0?Rr[8+Ee/3]:"")+F+($t&&g==="("?")":""),q){for(pt=-1,At=S.length;++pt<At;)if(xt=S.charCodeAt(pt),48>xt||xt>57){F=(xt===46?i+S.slice(pt+1):S.slice(pt))+F,S=S.slice(0,pt);break}}}w&&!b&&(S=e(S,1/0));var bt=tt.length+S.length+F.length,Y=bt<y?new Array(y-bt+1).join(p):"";switch(w&&b&&(S=e(Y+S,Y.length?y-F.length:1/0),Y=""),d){case"<":S=tt+S+F+Y;break;case"=":S=tt+Y+S+F;break;case"^":S=Y.slice(0,bt=Y.length>>1)+tt+S+F+Y.slice(bt);break;default:S=Y+tt+S+F;break}return o(S)}return H.toString=function(){return f+""},H}function u(f,h){var p=Math.max(-8,Math.min(8,Math.floor(Lt(h)/3)))*3,d=Math.pow(10,-p),g=c((f=Ot(f),f.type="f",f),{suffix:Rr[8+p/3]});return function(x){return g(d*x)}}return{format:c,formatPrefix:u}}var Ae,Te,ln;rs({thousands:",",grouping:[3],currency:["$",""]});function rs(t){return Ae=ns(t),Te=Ae.format,ln=Ae.formatPrefix,Ae}function Ir(t){return Math.max(0,-Lt(Math.abs(t)))}function qr(t,e){return Math.max(0,Math.max(-8,Math.min(8,Math.floor(Lt(e)/3)))*3-Lt(Math.abs(t)))}function Cr(t,e){return t=Math.abs(t),e=Math.abs(e)-t,Math.max(0,Lt(e)-Lt(t))+1}function zr(t,e){switch(arguments.length){case 0:break;case 1:this.range(t);break;default:this.range(e).domain(t);break}return this}function is(t){return function(){return t}}function os(t){return+t}var Lr=[0,1];function Dt(t){return t}function cn(t,e){return(e-=t=+t)?function(n){return(n-t)/e}:is(isNaN(e)?NaN:.5)}function as(t,e){var n;return t>e&&(n=t,t=e,e=n),function(r){return Math.max(t,Math.min(e,r))}}function ss(t,e,n){var r=t[0],i=t[1],o=e[0],a=e[1];return i<r?(r=cn(i,r),o=n(a,o)):(r=cn(r,i),o=n(o,a)),function(s){return o(r(s))}}function ls(t,e,n){var r=Math.min(t.length,e.length)-1,i=new Array(r),o=new Array(r),a=-1;for(t[r]<t[0]&&(t=t.slice().reverse(),e=e.slice().reverse());++a<r;)i[a]=cn(t[a],t[a+1]),o[a]=n(e[a],e[a+1]);return function(s){var l=Un(t,s,1,r)-1;return o[l](i[l](s))}}function Hr(t,e){return e.domain(t.domain()).range(t.range()).interpolate(t.interpolate()).clamp(t.clamp()).unknown(t.unknown())}function Br(){var t=Lr,e=Lr,n=Ne,r,i,o,a=Dt,s,l,c;function u(){var h=Math.min(t.length,e.length);return a!==Dt&&(a=as(t[0],t[h-1])),s=h>2?ls:ss,l=c=null,f}function f(h){return h==null||isNaN(h=+h)?o:(l||(l=s(t.map(r),e,n)))(r(a(h)))}return f.invert=function(h){return a(i((c||(c=s(e,t.map(r),Q)))(h)))},f.domain=function(h){return arguments.length?(t=Array.from(h,os),u()):t.slice()},f.range=function(h){return arguments.length?(e=Array.from(h),u()):e.slice()},f.rangeRound=function(h){return e=Array.from(h),n=kr,u()},f.clamp=function(h){return arguments.length?(a=h?!0:Dt,u()):a!==Dt},f.interpolate=function(h){return arguments.length?(n=h,u()):n},f.unknown=function(h){return arguments.length?(o=h,f):o},function(h,p){return r=h,i=p,u()}}function cs(){return Br()(Dt,Dt)}function us(t,e,n,r){var i=Yn(t,e,n),o;switch(r=Ot(r??",f"),r.type){case"s":{var a=Math.max(Math.abs(t),Math.abs(e));return r.precision==null&&!isNaN(o=qr(i,a))&&(r.precision=o),ln(r,a)}case"":case"e":case"g":case"p":case"r":{r.precision==null&&!isNaN(o=Cr(i,Math.max(Math.abs(t),Math.abs(e))))&&(r.precision=o-(r.type==="e"));break}case"f":case"%":{r.precision==null&&!isNaN(o=Ir(i))&&(r.precision=o-(r.type==="%")*2);break}}return Te(r)}function fs(t){var e=t.domain;return t.ticks=function(n){var r=e();return de(r[0],r[r.length-1],n??10)},t.tickFormat=function(n,r){var i=e();return us(i[0],i[i.length-1],n??10,r)},t.nice=function(n){n==null&&(n=10);var r=e(),i=0,o=r.length-1,a=r[i],s=r[o],l,c,u=10;for(s<a&&(c=a,a=s,s=c,c=i,i=o,o=c);u-- >0;){if(c=me(a,s,n),c===l)return r[i]=a,r[o]=s,e(r);if(c>0)a=Math.floor(a/c)*c,s=Math.ceil(s/c)*c;else if(c<0)a=Math.ceil(a*c)/c,s=Math.floor(s*c)/c;else break;l=c}return t},t}function X(){var t=cs();return t.copy=function(){return Hr(t,X())},zr.apply(t,arguments),fs(t)}function hs(t,e){t=t.slice();var n=0,r=t.length-1,i=t[n],o=t[r],a;return o<i&&(a=n,n=r,r=a,a=i,i=o,o=a),t[n]=e.floor(i),t[r]=e.ceil(o),t}function Or(t){return Math.log(t)}function Dr(t){return Math.exp(t)}function ps(t){return-Math.log(-t)}function ms(t){return-Math.exp(-t)}function ds(t){return isFinite(t)?+("1e"+t):t<0?0:t}function gs(t){return t===10?ds:t===Math.E?Math.exp:e=>Math.pow(t,e)}function xs(t){return t===Math.E?Math.log:t===10&&Math.log10||t===2&&Math.log2||(t=Math.log(t),e=>Math.log(e)/t)}function Fr(t){return(e,n)=>-t(-e,n)}function bs(t){let e=t(Or,Dr),n=e.domain,r=10,i,o;function a(){return i=xs(r),o=gs(r),n()[0]<0?(i=Fr(i),o=Fr(o),t(ps,ms)):t(Or,Dr),e}return e.base=function(s){return arguments.length?(r=+s,a()):r},e.domain=function(s){return arguments.length?(n(s),a()):n()},e.ticks=s=>{let l=n(),c=l[0],u=l[l.length-1],f=u<c;f&&([c,u]=[u,c]);let h=i(c),p=i(u),d,g,x=s==null?10:+s,b=[];if(!(r%1)&&p-h<x){if(h=Math.floor(h),p=Math.ceil(p),c>0){for(;h<=p;++h)for(d=1;d<r;++d)if(g=h<0?d/o(-h):d*o(h),!(g<c)){if(g>u)break;b.push(g)}}else for(;h<=p;++h)for(d=r-1;d>=1;--d)if(g=h>0?d/o(-h):d*o(h),!(g<c)){if(g>u)break;b.push(g)}b.length*2<x&&(b=de(c,u,x))}else b=de(h,p,Math.min(p-h,x)).map(o);return f?b.reverse():b},e.tickFormat=(s,l)=>{if(s==null&&(s=10),l==null&&(l=r===10?"s":","),typeof l!="function"&&(!(r%1)&&(l=Ot(l)).precision==null&&(l.trim=!0),l=Te(l)),s===1/0)return l;let c=Math.max(1,r*s/e.ticks().length);return u=>{let f=u/o(Math.round(i(u)));return f*r<r-.5&&(f*=r),f<=c?l(u):""}},e.nice=()=>n(hs(n(),{floor:s=>o(Math.floor(i(s))),ceil:s=>o(Math.ceil(i(s)))})),e}function un(){let t=bs(Br()).domain([1,10]);return t.copy=()=>Hr(t,un()).base(t.base()),zr.apply(t,arguments),t}var U=[62,E-16],J=[E-54,14];function Ft(t,e,n,r=e.ticks(5)){let i=o=>o&&o<.001?o.toExponential(0):`${o}`;return[...r.flatMap(o=>[L("grid",[[U[0],e(o)],[U[1],e(o)]]),A("small end",[U[0]-8,e(o)],i(o))]),...t.ticks(5).map(o=>A("small",[t(o),J[0]+17],i(o))),A("label",[(U[0]+U[1])/2,E-12],n)]}function fn(t,e){return L(t,[[U[0],e],[U[1],e]])}function Ve(t,e){return L(t,[[e,J[0]],[e,J[1]]])}function I(t,e=4){return t===1/0?"\u221E":t.toFixed(e).replace(/^-(?=[0.]*$)/,"").replace("-","\u2212")}function j(t,e=3){if(t===1/0)return"\u221E";let n=Number(t.toPrecision(e));return(n!==0&&Math.abs(n)<1e-4?n.toExponential():`${n}`).replace(/^-/,"\u2212")}function Qt(t,e){let n=[5,4,3,2].map(r=>j(t,r));return n.find(r=>r.length<=24/e)??n[3]}function ft(t,e){let n=[...t],r=Math.floor((e-1)/2);return n.length<=e?t:[...n.slice(0,e-1-r),"\u2026",...n.slice(-r)].join("")}var[Jt,ys]=[24,8],Ur={lambda:"\u039B",f:"F"},Gr={tab:"The test",idea:"If the treatments do not differ, every shuffle within blocks is as likely as the table.",hint:"\u039B and F measure how far apart the means are. Shuffle, and see how seldom they get this far.",show(t,e){let[n,r]=[t.panel("This arrangement"),t.panel("Shuffles so far, and in the long run (line)")],i=e.rows.map(()=>k(e.k)),[o,a,s]=[i,t.kept.statistic??"lambda",!1],l=new Pe(e,a),c=()=>{n.draw(ws(e,o)),r.draw(l.marks()),p.text(s?"Pause":"Keep shuffling"),d.text(`Use ${a==="f"?"\u039B":"F"}`),l.report(t)},u=g=>{for(let x=performance.now()+12;g-- >0&&performance.now()<x;)o=Ue(i),l.add(o.map((b,y)=>b.map(w=>e.rows[y][w])));c()},f=()=>{!s||!t.isShown||(u(1+Math.floor(l.shuffles/60)),requestAnimationFrame(f))},h=g=>{[o,a,l]=[i,g,new Pe(e,g)],t.kept.statistic=g,c()};t.button("Shuffle once",()=>u(1));let p=t.button("",()=>{s=!s,c(),f()});t.button("Start again",()=>h(a));let d=t.button("",()=>h(a==="f"?"lambda":"f"));d.property("disabled",e.b===1),c()}};function hn({b:t,k:e},{draws:n}){let r=z(e)**t,i=r<1e9?r.toLocaleString("en"):`${z(e)}^${t}`;return n?`sampled, ${n.toLocaleString("en")} draws`:`exact, of ${i}`}function pn(t,e){return t*e<1.5?`below ${j(3/e,2)}`:void 0}function ws({table:t,rows:e,k:n,b:r},i){let o=Math.min(r,ys),[a,s]=[(E-70)/n,Math.min(50,(E-20)/(o+2.6))],l=(f,h)=>[70+a*(h+.5),s*(f+1.5)],c=i.map((f,h)=>f.map(p=>wt(t.cells[h][p]))),u=o+(r>o?.7:.2);return[...t.treatments.map((f,h)=>A("label",l(-1,h),ft(f,Math.floor(28/n)))),...k(o).flatMap(f=>[A("small start",[0,l(f,0)[1]],ft(t.blocks[f],7)),...i[f].flatMap((h,p)=>{let d=ee(e[f]).findIndex(b=>e[f][b]===e[f][h]),g=[l(f,p)[0]-a/2+2,l(f,p)[1]-s/2+2];return[ot(`shade${Math.round(3*d/(n-1))}`,g,a-4,s-4),A("value",l(f,p),Qt(c[f][p],n))]})]),A("small",[70+a*n/2,l(o-.2,0)[1]],r>o?`and ${r-o} more`:""),A("small start",[0,l(u,0)[1]],"mean"),...W(c).map((f,h)=>A("label",l(u,h),Qt(f/r,n)))]}var Pe=class{constructor(e,n){this.model=e;this.statistic=n;let r=e.distribution(n);this.observed=Gt(e.polytope,n,e.observed),this.reaches=oe(e.polytope,n,e.observed),this.p=ae(r,this.reaches);let i=r.atoms.reduce((l,c)=>l+c.chance*Math.min(c.value,20),0),o=Math.max(4*i,this.observed<1/0?1.25*this.observed:0);this.x=X([0,o],U).clamp(!0);let a=k(Jt).map(()=>0);for(let{value:l,chance:c}of r.atoms)a[this.bin(l)]+=c;this.y=X([0,1.25*Math.max(...a)],J).clamp(!0);let s=a.flatMap((l,c)=>[c,c+1].map(u=>[this.edge(u),this.y(l)]));this.limit=L("counted",s)}model;statistic;shuffles=0;hits=0;last=NaN;heights=k(Jt).map(()=>[0,0]);observed;reaches;p;x;y;limit;add(e){let n=W(e),r=this.last=Gt(this.model.polytope,this.statistic,n),i=+this.reaches({totals:n,value:r});this.heights[this.bin(r)][i]++,[this.shuffles,this.hits]=[this.shuffles+1,this.hits+i]}marks(){let{x:e,y:n,shuffles:r,statistic:i}=this,o=ct(this.heights).flatMap((a,s)=>a.map((l,c)=>{let u=s*this.heights[c][0],[f,h]=[u,u+l].map(d=>n(d/(r||1))),p=this.edge(1)-this.edge(0)-1;return ot(s?"warm":"cool",[this.edge(c),h],p,f-h)}));return[...Ft(e,n,`${Ur[i]}; the last bar holds all beyond`),...o,this.limit,Ve("cursor",e(this.observed)),A("label end",[Math.max(e(this.observed)-6,150),24],"observed"),A("label",[e(this.last||0),J[0]+4],r?"\u25B2":"")]}report(e){let{shuffles:n,hits:r,statistic:i,model:o}=this,a=n?` = ${j(r/n)}`:"",{draws:s}=o.distribution(i),l=Math.sqrt(this.p*(1-this.p)/(s??1)),c=`${j(this.p,2)} \xB1 ${j(2*l,1)}`,u=s?pn(this.p,s)??c:j(this.p,4);e.say([["observed",`observed ${Ur[i]}`,I(this.observed)],["shuffles","shuffles that reach it",`${r} of ${n}${a}`],["p",`p (${hn(o,o.distribution(i))})`,u]])}bin(e){return Math.min(Math.floor(Jt*e/this.x.domain()[1]),Jt-1)}edge(e){return U[0]+(U[1]-U[0])*e/Jt}};function Ms(t,e,n){return(e[0]-t[0])*(n[1]-t[1])-(e[1]-t[1])*(n[0]-t[0])}function vs(t,e){return t[0]-e[0]||t[1]-e[1]}function Xr(t){let e=t.length,n=[0,1],r=2,i;for(i=2;i<e;++i){for(;r>1&&Ms(t[n[r-2]],t[n[r-1]],t[i])<=0;)--r;n[r++]=i}return n.slice(0,r)}function mn(t){if((n=t.length)<3)return null;var e,n,r=new Array(n),i=new Array(n);for(e=0;e<n;++e)r[e]=[+t[e][0],+t[e][1],e];for(r.sort(vs),e=0;e<n;++e)i[e]=[r[e][0],-r[e][1]];var o=Xr(r),a=Xr(i),s=a[0]===o[0],l=a[a.length-1]===o[o.length-1],c=[];for(e=o.length-1;e>=0;--e)c.push(t[r[o[e]][2]]);for(e=+s;e<a.length-l;++e)c.push(t[r[a[e]][2]]);return c}var gt=E/2,ht=172,ks=12,lt=class{constructor(e){this.model=e;let{polytope:n,k:r}=e,i=rt(k(r)),o=s=>n.point(s.map(l=>n.extreme[l]));this.vertices=i.map(o),this.scale=ht/C(this.vertices[0]);let a=k(2**r-2).map(s=>k(r).filter(l=>s+1>>l&1));this.facets=a.map(s=>{let l=n.cumulant.point(k(r).map(f=>s.includes(f)?-1:0)),c=i.filter(f=>s.every(h=>f[h]<s.length)).map(o),u=N(1/c.length,ct(c).map(T));return{group:s,normal:N(1/C(l),l),centre:u,corners:c}})}model;vertices;facets;scale;angles=[.35,.7];get frame(){let[e,n]=this.model.k===4?this.angles:[0,0],[r,i,o,a]=[Math.cos(e),Math.sin(e),Math.cos(n),Math.sin(n)];return[[r,0,-i],[-i*a,o,-r*a],[i*o,a,r*o]].map(l=>l.slice(0,this.model.k-1))}pixel(e,n=this.scale){let[r,i]=nt(this.frame,e);return[gt+n*r,gt-n*i]}inPlane([e,n],r=this.scale){let[i,o]=this.frame;return P(N((e-gt)/r,i),o,(gt-n)/r)}gauge(e){return Math.max(...this.facets.map(n=>R(n.normal,e)/R(n.normal,n.centre)))}get seenVertices(){let e=this.facets.filter(n=>this.isSeen(n)).flatMap(n=>n.corners);return this.vertices.filter(n=>e.some(r=>C(P(r,n,-1))===0))}vertexAt(e,n){let r=i=>C(P(this.pixel(i),e,-1));return n.filter(i=>r(i)<ks).sort((i,o)=>r(i)-r(o))[0]}inside(e,n){let r=this.outline(),i=this.vertexAt(e,n?r:[]);if(i)return i;let o=this.inPlane(e);for(let[a,s]of this.model.k===4?r.entries():[]){let l=r[(a+1)%r.length],[c,u,f]=[s,l,this.inPlane(e)].map(g=>nt(this.frame,g)),h=(g,x)=>g[0]*x[1]-g[1]*x[0],[p,d]=[h(f,u)/h(c,u),h(c,f)/h(c,u)];p>=0&&d>=0&&(o=P(N(p,s),l,d))}return N(1/Math.max(this.gauge(o),1),o)}onSurface(e,n){if(this.model.k<4)return this.inside(e,n);let[r,i]=[this.inPlane(e),this.frame[2]],o=this.facets.filter(s=>this.isSeen(s)).map(({normal:s,centre:l})=>R(s,P(l,r,-1))/R(s,i)),a=P(r,i,Math.min(...o));return this.gauge(a)<1+1e-12?a:this.inside(e,n)}isSeen(e){return this.model.k<4||R(e.normal,this.frame[2])>1e-9}turn(e,n=0){this.angles=[this.angles[0]+e,Math.max(-1.5,Math.min(this.angles[1]+n,1.5))]}face([e,n,r]){this.model.k===4&&(this.angles=[Math.atan2(e,r)+.3,Math.atan2(n,Math.hypot(e,r))*.8+.15])}turnedIn(e,n){if(this.model.k<4)return;let r=({dx:i,dy:o})=>{this.turn(-i/ht,o/ht),n()};e.svg.classed("solid",!0).call(ue().clickDistance(4).on("drag",r))}outlineOf(e,{corners:n}){let r=n.map(i=>this.pixel(i));return L(e,this.model.k>2&&mn(r)||r,"Z")}marks(){let e=this.outlineOf(this.model.k>2?"body":"segment",{corners:this.vertices}),n=[!1,!0].flatMap(r=>this.facets.filter(i=>this.model.k===4&&this.isSeen(i)===r).map(i=>this.outlineOf(r?"edge":"hidden",i)));return[e,...n,...this.compass()]}compass(){let{table:e,polytope:n,k:r}=this.model;return e.treatments.flatMap((i,o)=>{let a=n.cumulant.point(k(r).map(p=>+(p===o))),[s,l]=nt(this.frame,N(1/C(a),a)),c=Math.hypot(s,l);if(c<.25)return[];let u=P([gt,gt],[s,-l],(ht+24)/c),f=Math.abs(s)>.5*c?s>0?"end":"start":"",h=[f?s>0?E-2:2:u[0],u[1]-40*+(Math.abs(l)<.1)];return[A(`label ${f}`,h,`${ft(i,9)} high`)]})}contour(e,n){let r=this.model.k===2?2:96,i=Math.sqrt(2*n),o=k(r).map(a=>{let s=2*Math.PI*a/r,l=this.inPlane([gt+Math.cos(s),gt+Math.sin(s)],1),{tilt:c,gradient:u}=this.model.polytope.cumulant.atLevel(l,n,i);return i=Math.min(C(c),30),this.pixel(u)});return L(`${e} ${r===2?"span":""}`,o,"Z")}outline(){let e=this.vertices.map(r=>this.pixel(r));return(this.model.k>2&&mn(e)||e).map(r=>this.vertices[e.indexOf(r)])}};function dn(t,e){let n=Math.min(Math.max(3-Math.floor(Math.log10(e)),0),20);return`(${t.map(r=>I(r,n)).join(", ")})`}function Nt(t,e){let n=2*t.polytope.cumulant.sigma*t.unit;return["x","centred means x",dn(t.means(e),n)]}function Re(t,e){let{extreme:n}=t.polytope;return t.polytope.totals(e).sort((i,o)=>i-o).every((i,o)=>Math.abs(i-n[o])<=2*t.blur)?"at a vertex":t.cuts(e).length?"on a face":"inside"}var Ss=5,Yr={tab:"Theorem 1",idea:"Every tilt t has its mean \u03BA\u2032(t) inside the polytope, and every point inside has one tilt.",hint:"A tilt t favours some shuffles. Drag t; then drag x to the edge: t runs off, but \u039B stays finite.",show(t,e){let[n,r]=[t.panel("Tilts"),t.panel("Means")],[i,{cumulant:o}]=[new lt(e),e.polytope],[a,s]=[ht/Ss,i.pixel(o.origin)],l=i.inPlane([s[0]+36,s[1]-12],a),[c,u]=[o.at(l).gradient,!0],f=()=>{let g=i.pixel(l,a),x=C(P(g,s,-1))/ht,b=P(s,P(g,s,-1),1/Math.max(x,1)),y=u?x>1.001?"t is off the picture":"":"t is at infinity";n.draw([L("ray",[s,b]),A("label",[E/2,90],y)]),r.draw([L("ray",[s,i.pixel(c)])]),p(b,!!y),d(i.pixel(c));let w=o.sigma**2*e.unit,m=dn(N(1/w,o.means(l)),5/(o.sigma*e.unit));t.say([["t","tilt t",u?m:`none: x is ${Re(e,c)}`],Nt(e,c),["lambda","\u039B(x)",I(u?o.tilted(l).lambda:e.lambda(c))]])},h=()=>{let g={class:"rim",cx:s[0],cy:s[1],rx:ht,ry:e.k>2?ht:1};n.draw([{tag:"ellipse",attributes:g},...i.compass(),it("spot",[s])],"behind"),r.draw([...i.marks(),it("spot",[s])],"behind"),f()},p=n.handle("t",g=>{[l,u]=[i.inPlane(g,a),!0],c=o.at(l).gradient,f()}),d=r.handle("x",(g,x)=>{c=i.inside(g,!x),u=!e.cuts(c).length;let b=N(u?1:1-1e-9,c);l=N(u?1:100,o.saddlepoint(b).tilt),f()});for(let g of[n,r])i.turnedIn(g,h);t.turner(i,e,h),h()}};var Kr={tab:"Theorem 2",idea:"\u039B is greatest at a vertex, and there it is log k!, whatever the numbers are, if none tie.",hint:"Drag x to a vertex, and watch \u039B climb.",show(t,e){let n=e.k>2?"Means, and contours of \u039B":"Means",[r,i]=[t.panel(n),t.panel("\u039B along the ray")],[o,{top:a,cumulant:s,constants:l}]=[new lt(e),e.polytope],c=Math.log(z(e.k)),[u,f]=[X([0,1],U),X([0,1.12*c],J)],h=a<c-1e-12,[p,d]=[o.vertices[t.kept.vertex??-1]??o.inside([280,180],!1),0],g=()=>{t.kept.vertex=o.vertices.indexOf(p);let w=o.gauge(p),m=w>1e-9?N(1/w,p):o.vertices[0],v=k(e.b>40?13:25).map(($,q,H)=>1-(1-$/(H.length-1))**2).map($=>[u($),f(e.lambda(N($,m)))]),_=e.lambda(p);r.draw([L("ray",[o.pixel(s.origin),o.pixel(m)])]),i.draw([L("curve",v),it("bead",[[u(w),f(_)]])]),b(o.pixel(p));let V=h?[["top","with these ties",I(a)]]:[];t.say([Nt(e,p),["lambda",`\u039B(x), ${Re(e,p)}`,I(_)],["untied",`log ${e.k}!`,I(c)],...V])},x=()=>{let w=[.1,.35,.65,.95].map(v=>v*Math.min(...l)),m=it("spot",o.seenVertices.map(v=>o.pixel(v))),M=e.k>2?w.map(v=>o.contour("contour",v)):[];r.draw([...o.marks(),...M,m],"behind"),g()},b=r.handle("x",(w,m)=>{p=o.vertexAt(w,m?[]:o.seenVertices)??o.inside(w,!m),g()}),y=[fn("goal",f(c)),A("label start",[70,f(c)-14],`log ${e.k}!`)];h&&y.push(fn("goal",f(a)),A("small start",[70,f(a)+14],"with ties")),i.draw([...Ft(u,f,"from the centre to the boundary"),...y],"behind"),t.button("Go to a vertex",()=>{p=o.vertices[d++%o.vertices.length],g()}),o.turnedIn(r,x),t.turner(o,e,x),x()}};var _s=6,jr={tab:"Theorem 3",idea:"On a face, some treatments take the smallest entries of every block, and \u039B splits in two.",hint:"Drag x onto a face and along it. With four treatments, turn the solid and tap a face.",show(t,e){let[n,r]=[t.panel("Means"),t.panel("Each block, sorted and cut")],i=new lt(e),o=({centre:h,corners:p})=>P(N(.6,h),p[0],.4),a=e.k===4?2:0,[s,l]=[i.facets[a],o(i.facets[a])];i.face(s.normal);let c=()=>{let h=v=>R(v.normal,l)>.9999999999*R(v.normal,v.centre),p=[s,...i.facets].find(h);if(s=p??s,f(i.pixel(l),!!p&&!i.isSeen(s)),n.draw(p?[i.outlineOf("chosen",s)]:[]),!p)return r.draw([A("label",[E/2,180],"x is inside, so nothing splits.")]),t.say([Nt(e,l),["lambda","\u039B(x)",I(e.lambda(l))]]);let{polytope:d,blur:g,k:x}=e,b=s.group.length,y=d.split(d.totals(l),b,g),{lambda:w}=d.cumulant.saddlepoint(N(1-1e-11,l)),m=T(y.parts)+y.constant-w<2e-5,M=y.constant<Math.log(z(x)/z(b)/z(x-b))-1e-12;r.draw([...Ns(e,s),...As(y,d.top)]),t.say([Nt(e,l),["low","\u039B\u2081",I(y.parts[0])],["high","+ \u039B\u2082",I(y.parts[1])],["constant",`+ log C(${x}, ${b})${M?" \u2212 ties":""}`,I(y.constant)],["lambda",m?"= \u039B(x)":"> \u039B just inside",I(w)]])},u=()=>{n.draw(i.marks(),"behind"),c()},f=n.handle("x",(h,p)=>{l=i.onSurface(h,!p),c()});n.svg.on("click",h=>{h.target.closest(".handle")||(l=i.onSurface(zt(h),!1),c())}),t.button("Next face",()=>{s=i.facets[++a%i.facets.length],l=o(s),i.face(s.normal),u()}),i.turnedIn(n,u),t.turner(i,e,u),u()}};function Ns({table:t,k:e,b:n},{group:r}){let[i,o,a]=[r.length,Math.min(n,_s),26],s=(E-a)/e,l=u=>s*u+a*+(u>=i),c=[r,k(e).filter(u=>!r.includes(u))].map(u=>u.map(f=>ft(t.treatments[f],32/e)).join(", "));return[A("label",[s*i/2,16],c[0]),A("label",[l(i)+s*(e-i)/2,16],c[1]),...t.cells.slice(0,o).flatMap((u,f)=>et(u.map(wt)).flatMap((h,p)=>[ot(p<i?"lower":"upper",[l(p),36+39*f],s+.5,36),A("value",[l(p)+s/2,54+39*f],Qt(h,e))])),A("small",[E/2,46+39*o],n>o?`and ${n-o} more blocks`:"")]}function As({parts:t,constant:e},n){let[r,i]=[X([0,n],[2,E-2]),[e,...t]],o=["constant","\u039B\u2081","\u039B\u2082"];return[...["plain","lower","upper"].flatMap((a,s)=>{let[l,c]=[s,s+1].map(f=>r(T(i.slice(0,f)))),u=c-l>11*o[s].length?o[s]:"";return[ot(`${a} framed`,[l,330],c-l,50),A("label",[(l+c)/2,355],u)]}),ot("rim",[2,330],E-4,50),A("small start",[2,398],"0"),A("small end",[E-2,398],`\u039B at a vertex, ${I(n,2)}`)]}var $s=[1,400,40];function qe(t,e,n){let[r,i]=[t.b,t.k-1],[o,a]=[Wr(t,e,i===1?1:5),NaN];for(let l=8;l<$s[i-1]&&!(Math.abs(o/a-1)<n);l+=l>>1)[o,a]=[Wr(t,e,l),o];let s=(r/2)**(i/2-1)/gn(i)*e**(i-2)*Math.exp(-r*e*e/2);return{g:o,change:i===1?0:Math.abs(o/a-1),lugannaniRice:Ie(i,r*e*e)+s*(o-1),barndorffNielsen:Ie(i,r*(e-Math.log(o)/(r*e))**2)}}function Wr(t,e,n){let r=t.k-1,i=k(r).map(c=>t.point(k(r+1).map(u=>+(u>c)))),o=[{ray:N(1/C(i[0]),i[0]),weight:1}];i.slice(1).forEach((c,u)=>{o=o.flatMap(({ray:f,weight:h})=>Es(n).map(([p,d])=>({ray:P(N(p,f),c,(1-p)/C(c)),weight:h*d*p**u})))});let a=e,s=o.map(({ray:c,weight:u})=>u/C(c)**r),l=o.map(({ray:c})=>{let{tilt:u,hessian:f}=t.atLevel(N(1/C(c),c),e*e/2,a),h=ze(f).reduce((p,d,g)=>p*d[g],1);return a=C(u),e**(2-r)*a**r*h/R(u,nt(f,u))});return R(s,l)/T(s)}function Es(t){return k(t).map(e=>{let[n,r]=[Math.cos(Math.PI*(e+.75)/(t+.5)),1];for(let i=0;i<6;i++){let[o,a]=[n,1];for(let s=2;s<=t;s++)[o,a]=[((2*s-1)*n*o-(s-1)*a)/s,o];r=t*(n*o-a)/(n*n-1),n-=o/r}return[(1+n)/2,1/((1-n*n)*r*r)]})}function gn(t){return t>2?(t/2-1)*gn(t-2):t===2?1:Math.sqrt(Math.PI)}function Ie(t,e){let[n,r]=[t/2,e/2],i=r**n*Math.exp(-r)/gn(t),o=0;if(r<n+1){for(let a=60;a>0;a--)o=r/(n+a)*(1+o);return 1-i*(1+o)/n}for(let a=200;a>0;a--)o=a*(a-n)/(r+2*a+1-n-o);return i/(r+1-n-o)}var[Ce,Ts]=[200,1500],xn={counted:"count",rice:"Lugannani\u2013Rice",nielsen:"Barndorff-Nielsen",chi:"\u03C7\xB2"},Zr={tab:"Theorem 4",idea:"Two formulas approximate the chance of lying outside a contour, till it meets a face.",hint:"Move u. The contour is \u039B = u\xB2/2, and the dots are where shuffled means can lie.",show(t,e){let[n,r]=[t.panel("Means"),t.panel("The chance that \u039B \u2265 u\xB2/2")],[i,{constants:o},a]=[new lt(e),e.polytope,e.distribution("lambda")],s=Math.min(...o),l=Math.sqrt(2*s),c=i.facets.filter(({group:y})=>o[y.length-1]<s+1e-12),{x:u,marks:f}=Vs(e,l),h=Ps(e),[p,d]=[.7*l,[]],g=()=>{let[y,w]=[p>=l,Math.min(p*p/2,s*.999999999)],m=q=>d.filter((H,S)=>h[S].value>=w===q);n.draw([it("within",m(!1)),it("beyond",m(!0)),i.contour("growing",w),it(y?"bead":"spot",c.map(({centre:q})=>i.pixel(q))),A("label",[E/2,E/2],y?"It touches a face.":"")]),r.draw([Ve("cursor",u(p))]);let M=Qr(e,p,y,5e-4),[v,_,V,$]=M.map(q=>Number.isNaN(q)?"none":j(q));t.say([["u","u",I(p,3)],["tail",hn(e,a),a.draws&&!M[0]?pn(0,a.draws):v],["lugannani_rice",xn.rice,_],["barndorff_nielsen",xn.nielsen,V],["chi_square","\u03C7\xB2",$]])},x=()=>{d=h.map(({point:y})=>i.pixel(y)),n.draw(i.marks(),"behind"),g()},b=O(t.controls).append("label").text("u").append("input");b.attr("type","range").attr("min",2).attr("max",Ce).attr("value",.7*Ce),b.on("input",function(){let y=this.valueAsNumber;p=y<Ce?Math.max(Math.floor(1e3*l*y/Ce)/1e3,.001):l,g()}),p=Math.floor(1e3*p)/1e3,r.draw(f,"behind"),i.turnedIn(n,x),t.turner(i,e,x),x()}};function Qr(t,e,n,r){let{b:i,k:o,polytope:a}=t,s=t.distribution("lambda").atoms.filter(h=>h.value>=e*e/2-1e-11),l=n?void 0:qe(a.cumulant,e,r),c=l&&l.change<r?l:void 0,u=c&&Math.log(c.g)<=i*e*e?c.barndorffNielsen:NaN;return[T(s.map(h=>h.chance)),c?.lugannaniRice??NaN,u,Ie(o-1,i*e*e)]}function Vs(t,e){let n=k(t.b*t.k>100?12:32).map((p,d,g)=>e*(p+.7)/g.length),r=n.map(p=>Qr(t,p,!1,.01)),i=Math.max(Math.min(...r.flat().filter(p=>p>0))/2,1e-12),o=Math.ceil(-Math.log10(i)),[a,s]=[X([0,e],U),un([10**-o,1],J)],l=k(o+1).filter(p=>p%Math.ceil(o/6)===0),c=[...t.distribution("lambda").atoms].sort((p,d)=>d.value-p.value),u=0,f=c.flatMap(({value:p,chance:d})=>[u,u+=d].map(g=>[Math.sqrt(2*p),g])),h=Ft(a,s,"u",l.map(p=>+`1e-${p}`));return Object.entries(xn).forEach(([p,d],g)=>{let b=(g?n.map((m,M)=>[m,r[M][g]]):f).filter(([m,M])=>m<=e&&M>=10**-o),y=J[0]-88+23*g,w=g||!t.distribution("lambda").draws?d:"sample";b.length&&h.push(L(p,b.map(([m,M])=>[a(m),s(Math.min(M,1))]))),h.push(L(p,[72,108].map(m=>[m,y])),A("small start",[116,y],w))}),{x:a,marks:h}}function Ps(t){let{atoms:e,draws:n}=t.distribution("lambda"),r=n?1:rt(t.observed).length,i=Math.ceil(e.length*r/Ts);return e.filter((o,a)=>a%i===0).flatMap(({totals:o,value:a})=>(n?[o]:rt(o)).map(s=>({point:t.polytope.point(s),value:a})))}var[bn,Rs]=[6,9],Jr={tab:"Ties",idea:"A tie makes a face easier to reach, so its constant is lower than the paper says.",hint:"Drag a cell onto its neighbour, or type the same number in both.",show(t,e){let n=e.b>bn?`the first ${bn} of ${e.b} blocks`:"each block",[r,i]=[t.panel(`The cells of ${n}`),t.panel("The constants")],o=()=>e.table.cells.slice(0,bn).map(d=>d.map(wt)),a=Math.max(...o().map(d=>Math.max(...d)-Math.min(...d)))||1,s=o().map(d=>(Math.max(...d)+Math.min(...d))/2),l=X([-.6*a,.6*a],[62,E-8]).clamp(!0),c=10**Math.floor(Math.log10(a/30)),u=d=>E*(d+.6)/Math.max(s.length+.2,4),f=()=>{let d=o().flatMap((g,x)=>[A("small start",[0,u(x)],ft(e.table.blocks[x],6)),L("grid",l.range().map(b=>[b,u(x)])),...g.map((b,y)=>{let[w,m]=[l(b-s[x]),g.filter(_=>_===b).length],M=m>1?`${j(b,4)} (${m} tied)`:j(b,4),v=new Set(g.filter(_=>_<b)).size%2===0;return p[x][y]([w,u(x)],m>1),A(m>1?"label":"small",[w,u(x)+(v?-22:23)],M)})]);r.draw(d),i.draw(Is(e)),t.say(ti(e).map(({key:g,name:x,value:b})=>[g,x,I(b)]))},h=(d,g,[x],b)=>{let[y,w]=[o()[d],$=>l($-s[d])],[m,M]=[w(y[g]),l.invert(x)+s[d]],v=$=>b?$!==y[g]&&(w($)-m)*(w($)-x)<=0:Math.abs(w($)-x)<Rs,_=y.findIndex(($,q)=>q!==g&&v($)),V=`${Number((Math.round(M/c)*c).toPrecision(14))}`;e=t.edit(d,g,_<0?V:e.table.cells[d][_])??e,f()},p=s.map((d,g)=>e.table.treatments.map((x,b)=>{let y=`block ${e.table.blocks[g]}, treatment ${x}`;return r.handle(y,(w,m)=>h(g,b,w,m),10)}));f()}};function ti({polytope:t,k:e}){let n=k(e-1).map(i=>({key:`c${i+1}`,name:`a face with ${i+1} low`,value:t.constant(i+1),formula:`log C(${e}, ${i+1})`,untied:Math.log(Bt(e,i+1))})),r={key:"top",name:"a vertex",value:t.top,formula:`log ${e}!`};return[...n,{...r,untied:Math.log(z(e))}]}function Is(t){let e=ti(t),n=X([0,e[e.length-1].untied],[0,E-4]);return e.flatMap(({name:r,value:i,formula:o,untied:a},s)=>{let l=40+s*(E-20)/Math.max(e.length,3),c=a-i>1e-12?` \u2212 ${I(a-i)}`:"";return[A("label start",[2,l-16],`${r}: ${o}${c}`),ot("cool",[2,l],n(i),40),ot("rim",[2,l],n(a),40)]})}var ei=`/* The colours are from Okabe & Ito (2008); whatever they tell apart differs in form too. */
.frame {
  --blue: #0072b2;
  --sky: #56b4e9;
  --orange: #e69f00;
  --red: #d55e00;
  --green: #009e73;
  container-type: inline-size;
  color: #1a1a1a;
  background: #fff;
  font:
    18px/1.3 system-ui,
    sans-serif;
}
.page {
  display: grid;
  grid-template: "nav nav" "header header" "main aside" 1fr / minmax(0, 1fr) 290px;
  gap: 8px 24px;
  max-width: 1700px;
  margin: auto;
  padding: 10px 20px;
}
nav {
  grid-area: nav;
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
}
header {
  grid-area: header;
}
main {
  grid-area: main;
}
aside {
  grid-area: aside;
  padding-top: 4px;
}
h1 {
  margin: 0;
  font-size: 23px;
}
p {
  margin: 2px 0;
}
button,
input,
textarea {
  font: inherit;
  color: inherit;
}
button {
  min-height: 42px;
  padding: 0 14px;
  border: 2px solid var(--blue);
  border-radius: 6px;
  background: #fff;
  cursor: pointer;
}
button:disabled {
  opacity: 0.4;
}
button[aria-current="true"] {
  color: #fff;
  background: var(--blue);
}
:focus-visible {
  outline: 3px solid var(--orange);
  outline-offset: 1px;
}

.pictures {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 20px;
}
figure {
  margin: 0;
  text-align: center;
}
figcaption {
  color: #555;
}
svg {
  display: block;
  width: 100%;
  max-height: max(300px, 100vh - 290px);
  margin: auto;
  overflow: visible;
  user-select: none;
}
svg.solid {
  cursor: move;
  touch-action: none;
}
main {
  display: grid;
  align-content: start;
  gap: 4px;
}
.figures {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 30px;
}
.figures span {
  display: block;
  color: #555;
}
output {
  font-size: 25px;
  font-weight: 600;
  font-variant-numeric: tabular-nums;
}
output:is([name="x"], [name="t"]) {
  font-size: 19px;
  line-height: 32px;
}
.controls {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px;
}
.controls label {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 12px;
  font-weight: 600;
}
.controls input {
  flex: 1;
  height: 42px;
  margin: 0;
  accent-color: var(--red);
}
.message:not(:empty) {
  margin-top: 12px;
  padding: 10px 14px;
  border-left: 6px solid var(--red);
  background: #fdebdd;
  overflow-wrap: anywhere;
}
main .message {
  font-size: 22px;
}

.grid:has(table) {
  max-height: 370px; /* ends within a row, to show that there are more */
  overflow-y: auto;
}
table {
  width: 100%;
  table-layout: fixed;
  border-spacing: 2px;
}
th:first-child {
  width: 18%;
}
th {
  overflow: hidden;
  white-space: nowrap;
  text-overflow: ellipsis;
}
td input,
textarea {
  box-sizing: border-box;
  width: 100%;
  padding: 6px 2px;
  border: 1px solid #999;
  border-radius: 4px;
  background: #fff;
}
td input {
  text-align: center;
  text-overflow: ellipsis;
}
.narrow input {
  padding: 8px 0;
  font-size: 14px;
}
.switches label {
  display: block;
}
td input[aria-invalid="true"] {
  border: 3px dashed var(--red);
}
textarea {
  height: 130px;
  font-size: 16px;
  white-space: pre;
}
summary {
  padding: 10px 0;
  cursor: pointer;
}
.choice div {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 14px;
  max-height: 95px;
  margin: 6px 0;
  overflow-y: auto;
  overflow-wrap: anywhere;
}

text {
  font-size: 18px;
  text-anchor: middle;
  dominant-baseline: central;
  fill: #1a1a1a;
  pointer-events: none;
}
text.label {
  font-weight: 600;
  paint-order: stroke;
  stroke: #fff;
  stroke-width: 3px;
}
text.small {
  font-size: 16px;
  fill: #444;
}
text.start {
  text-anchor: start;
}
text.end {
  text-anchor: end;
}
path {
  fill: none;
  stroke-linecap: round;
  stroke-linejoin: round;
}
path.grid {
  stroke: #ccc;
}
.body {
  fill: #eef6fb;
  stroke: var(--blue);
  stroke-width: 3;
}
.segment {
  stroke: var(--sky);
  stroke-width: 8;
}
.edge {
  stroke: var(--blue);
  stroke-width: 2;
}
.hidden {
  stroke: #b5d3e6;
}
.rim {
  fill: none;
  stroke: #666;
  stroke-dasharray: 5 4;
  stroke-width: 1.5;
}
.ray {
  stroke: var(--red);
  stroke-width: 2.5;
}
.contour {
  stroke: #888;
  stroke-width: 1.5;
}
.growing {
  stroke: var(--red);
  stroke-width: 3.5;
  fill: #fff5;
}
.growing.span {
  stroke-width: 22;
  stroke-opacity: 0.4;
  stroke-linecap: butt;
  stroke-linejoin: miter;
}
.chosen {
  stroke: var(--red);
  stroke-width: 7;
  fill: #e69f0040;
}
.curve {
  stroke: var(--blue);
  stroke-width: 4;
}
.goal,
.cursor {
  stroke: #1a1a1a;
  stroke-width: 2;
  stroke-dasharray: 7 6;
}
.spot {
  stroke: #1a1a1a;
  stroke-width: 8;
}
.bead {
  stroke: var(--red);
  stroke-width: 20;
}
.within {
  stroke: #999;
  stroke-width: 2.5;
}
.beyond {
  stroke: var(--blue);
  stroke-width: 4.5;
}
.counted {
  stroke: #1a1a1a;
  stroke-width: 2.5;
}
.rice {
  stroke: var(--sky);
  stroke-width: 4;
  stroke-dasharray: 12 8;
}
.nielsen {
  stroke: var(--red);
  stroke-width: 4;
  stroke-dasharray: 0 8;
}
.chi {
  stroke: var(--green);
  stroke-width: 2.5;
  stroke-dasharray: 14 6 1 6;
}
.cool {
  fill: var(--sky);
}
.warm {
  fill: var(--red);
}
.lower {
  fill: #bfe1f6;
}
.upper {
  fill: #f7d999;
}
.plain {
  fill: #ddd;
}
.framed {
  stroke: #1a1a1a;
}
.shade0 {
  fill: #f4f9fd;
}
.shade1 {
  fill: #d3eaf9;
}
.shade2 {
  fill: #a5d5f3;
}
.shade3 {
  fill: #74c0ec;
}
.handle {
  cursor: grab;
  touch-action: none;
  outline: none;
}
.handle circle {
  fill: var(--red);
  stroke: #fff;
  stroke-width: 2;
}
.handle text {
  font-style: italic;
  font-weight: 700;
  fill: #fff;
}
.handle.hollow circle {
  fill: #fff;
  stroke: var(--red);
  stroke-width: 4;
}
.handle.hollow text {
  fill: var(--red);
}
.handle .reach,
.handle.hollow .reach {
  fill: transparent;
  stroke: none;
}
.handle:focus-visible .reach {
  stroke: var(--orange);
  stroke-width: 3;
}

.alone {
  grid-template: "header header" "main aside" 1fr / minmax(0, 1fr) 220px;
  padding: 6px;
  font-size: 16px;
}
.alone nav {
  display: none;
}
.alone h1,
.alone output {
  font-size: 18px;
}
.alone svg {
  max-height: 400px;
}

@container (max-width: 860px) {
  .page {
    grid-template: "nav" "header" "main" "aside" / minmax(0, 1fr);
    padding: 8px 10px;
  }
}

/* On a phone, the controls and numbers lie between the pictures, and so near to both. */
@container (max-width: 560px) {
  .page {
    gap: 4px;
    font-size: 14px;
  }
  input {
    font-size: 16px;
  }
  nav {
    display: grid;
    grid-template-columns: repeat(6, 1fr);
    gap: 2px;
    font-size: 12px;
  }
  nav button {
    padding: 0;
  }
  text {
    font-size: 21px;
  }
  text.small {
    font-size: 19px;
  }
  .controls button {
    padding: 0 5px;
    font-size: 13px;
  }
  h1,
  output,
  output:is([name="x"], [name="t"]) {
    font-size: 16px;
    line-height: 1.3;
  }
  .pictures {
    display: contents;
  }
  figure + figure {
    order: 1;
  }
  svg {
    max-height: 255px;
  }
  .figures {
    gap: 0 16px;
  }
}
`;function Cs(t){let{quantity:e,data:n,statistic:r}=t;if(n[0].length>4||r==="friedman")return{skip:"the page does not show it"};if(e!=="pvalue"){let l=Ls(t,new Mt(n));return{value:l===1/0?"inf":l}}let{rows:i}=ne(n.map(l=>l.map(String))),o=new Mt(i),a=ie(o,r);return{value:ae(a,oe(o,r,W(i))),draws:a.draws}}function Ls({quantity:t,t:e,x:n,u:r},i){let{cumulant:o}=i,{b:a,sigma:s}=o,l=h=>o.means(h).slice(0,-1);if(e){let{value:h,gradient:p,hessian:d}=o.at(N(s**2,o.point([...e,0])));return t==="kappa"?h:t==="kappa_gradient"?l(p):ct(d.map(l)).map(l)}if(n){if(t==="lambda")return i.lambda(N(a,[...n,-T(n)]));let{tilt:h}=o.saddlepoint(o.point([...n,-T(n)])),p=N(s**-2,o.means(h));return n.map((d,g)=>p[g]-p[n.length])}let{g:c,lugannaniRice:u,barndorffNielsen:f}=qe(o,r,1e-8);return{g:c,lugannani_rice:u,barndorff_nielsen:f}[t]}var yn={test:Gr,"theorem-1":Yr,"theorem-2":Kr,"theorem-3":jr,"theorem-4":Zr,ties:Jr};function ni(t,e,n){t.dataset.lmSuppressShortcuts="true";let r=t.attachShadow({mode:"open"}),i=O(r.appendChild(document.createElement("div")));i.append("style").text(ei);let o=i.attr("class","frame").append("div").attr("class",n?"page alone":"page"),[a,s,l,c]=["nav","header","main","aside"].map(x=>o.append(x)),u=n??"test",f={},h=()=>{try{return new mt(g.shown)}catch(x){if(x instanceof B)return x;throw x}},p=(x,b,y)=>{let w=g.shown.cells[x][b];g.set(x,b,y);let m=h();if(m instanceof mt)return m;g.set(x,b,w)},d=()=>{let[x,b]=[yn[u],h()];a.selectAll("button").attr("aria-current",w=>w===u),l.style("min-height",b instanceof mt?"0":`${l.node().offsetHeight}px`);for(let w of[s,l])w.selectChildren().remove();s.append("h1").text(x.idea);let y=b instanceof mt&&b.isRounded;s.append("p").text(x.hint+(y?" The cells are rounded to about 12 digits.":"")),b instanceof mt?x.show(new he(l.node(),p,f),b):l.append("p").attr("class","message").attr("role","alert").text(b.message)},g=new re(c.node(),structuredClone(e),d);a.selectAll("button").data(n?[]:Object.keys(yn)).join("button").text(x=>yn[x].tab).on("click",(x,b)=>{[u,f]=[b,{}],d()}),d()}var yu={render({el:t,model:e}){ni(t.appendChild(document.createElement("div")),e.get("table"),e.get("screen"))}},Le=globalThis.document?.querySelector("[data-blockcheck-table]");Le&&!Le.shadowRoot&&ni(Le,JSON.parse(Le.dataset.blockcheckTable));export{yu as default,Cs as reply};

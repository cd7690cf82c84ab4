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
var De="http://www.w3.org/1999/xhtml",xn={svg:"http://www.w3.org/2000/svg",xhtml:De,xlink:"http://www.w3.org/1999/xlink",xml:"http://www.w3.org/XML/1998/namespace",xmlns:"http://www.w3.org/2000/xmlns/"};function bn(t){var e=t+="",n=e.indexOf(":");return n>=0&&(e=t.slice(0,n))!=="xmlns"&&(t=t.slice(n+1)),xn.hasOwnProperty(e)?{space:xn[e],local:t}:t}function Jr(t){return function(){var e=this.ownerDocument,n=this.namespaceURI;return n===De&&e.documentElement.namespaceURI===De?e.createElement(t):e.createElementNS(n,t)}}function ti(t){return function(){return this.ownerDocument.createElementNS(t.space,t.local)}}function yn(t){var e=bn(t);return(e.local?ti:Jr)(e)}function ei(){}function wn(t){return t==null?ei:function(){return this.querySelector(t)}}function ni(t){typeof t!="function"&&(t=wn(t));for(var e=this._groups,n=e.length,r=new Array(n),i=0;i<n;++i)for(var o=e[i],a=o.length,s=r[i]=new Array(a),l,u,c=0;c<a;++c)(l=o[c])&&(u=t.call(l,l.__data__,c,o))&&("__data__"in l&&(u.__data__=l.__data__),s[c]=u);return new Y(r,this._parents)}function ri(t){return t==null?[]:Array.isArray(t)?t:Array.from(t)}function ii(){return[]}function oi(t){return t==null?ii:function(){return this.querySelectorAll(t)}}function ai(t){return function(){return ri(t.apply(this,arguments))}}function si(t){typeof t=="function"?t=ai(t):t=oi(t);for(var e=this._groups,n=e.length,r=[],i=[],o=0;o<n;++o)for(var a=e[o],s=a.length,l,u=0;u<s;++u)(l=a[u])&&(r.push(t.call(l,l.__data__,u,a)),i.push(l));return new Y(r,i)}function li(t){return function(){return this.matches(t)}}function Mn(t){return function(e){return e.matches(t)}}var ui=Array.prototype.find;function ci(t){return function(){return ui.call(this.children,t)}}function fi(){return this.firstElementChild}function hi(t){return this.select(t==null?fi:ci(typeof t=="function"?t:Mn(t)))}var pi=Array.prototype.filter;function mi(){return Array.from(this.children)}function di(t){return function(){return pi.call(this.children,t)}}function gi(t){return this.selectAll(t==null?mi:di(typeof t=="function"?t:Mn(t)))}function xi(t){typeof t!="function"&&(t=li(t));for(var e=this._groups,n=e.length,r=new Array(n),i=0;i<n;++i)for(var o=e[i],a=o.length,s=r[i]=[],l,u=0;u<a;++u)(l=o[u])&&t.call(l,l.__data__,u,o)&&s.push(l);return new Y(r,this._parents)}function vn(t){return new Array(t.length)}function bi(){return new Y(this._enter||this._groups.map(vn),this._parents)}function Jt(t,e){this.ownerDocument=t.ownerDocument,this.namespaceURI=t.namespaceURI,this._next=null,this._parent=t,this.__data__=e}Jt.prototype={constructor:Jt,appendChild:function(t){return this._parent.insertBefore(t,this._next)},insertBefore:function(t,e){return this._parent.insertBefore(t,e)},querySelector:function(t){return this._parent.querySelector(t)},querySelectorAll:function(t){return this._parent.querySelectorAll(t)}};function yi(t){return function(){return t}}function wi(t,e,n,r,i,o){for(var a=0,s,l=e.length,u=o.length;a<u;++a)(s=e[a])?(s.__data__=o[a],r[a]=s):n[a]=new Jt(t,o[a]);for(;a<l;++a)(s=e[a])&&(i[a]=s)}function Mi(t,e,n,r,i,o,a){var s,l,u=new Map,c=e.length,h=o.length,f=new Array(c),p;for(s=0;s<c;++s)(l=e[s])&&(f[s]=p=a.call(l,l.__data__,s,e)+"",u.has(p)?i[s]=l:u.set(p,l));for(s=0;s<h;++s)p=a.call(t,o[s],s,o)+"",(l=u.get(p))?(r[s]=l,l.__data__=o[s],u.delete(p)):n[s]=new Jt(t,o[s]);for(s=0;s<c;++s)(l=e[s])&&u.get(f[s])===l&&(i[s]=l)}function vi(t){return t.__data__}function ki(t,e){if(!arguments.length)return Array.from(this,vi);var n=e?Mi:wi,r=this._parents,i=this._groups;typeof t!="function"&&(t=yi(t));for(var o=i.length,a=new Array(o),s=new Array(o),l=new Array(o),u=0;u<o;++u){var c=r[u],h=i[u],f=h.length,p=Si(t.call(c,c&&c.__data__,u,r)),d=p.length,m=s[u]=new Array(d),x=a[u]=new Array(d),y=l[u]=new Array(f);n(c,h,m,x,y,p,e);for(var b=0,v=0,g,w;b<d;++b)if(g=m[b]){for(b>=v&&(v=b+1);!(w=x[v])&&++v<d;);g._next=w||null}}return a=new Y(a,r),a._enter=s,a._exit=l,a}function Si(t){return typeof t=="object"&&"length"in t?t:Array.from(t)}function _i(){return new Y(this._exit||this._groups.map(vn),this._parents)}function Ni(t,e,n){var r=this.enter(),i=this,o=this.exit();return typeof t=="function"?(r=t(r),r&&(r=r.selection())):r=r.append(t+""),e!=null&&(i=e(i),i&&(i=i.selection())),n==null?o.remove():n(o),r&&i?r.merge(i).order():i}function Ai(t){for(var e=t.selection?t.selection():t,n=this._groups,r=e._groups,i=n.length,o=r.length,a=Math.min(i,o),s=new Array(i),l=0;l<a;++l)for(var u=n[l],c=r[l],h=u.length,f=s[l]=new Array(h),p,d=0;d<h;++d)(p=u[d]||c[d])&&(f[d]=p);for(;l<i;++l)s[l]=n[l];return new Y(s,this._parents)}function Ei(){for(var t=this._groups,e=-1,n=t.length;++e<n;)for(var r=t[e],i=r.length-1,o=r[i],a;--i>=0;)(a=r[i])&&(o&&a.compareDocumentPosition(o)^4&&o.parentNode.insertBefore(a,o),o=a);return this}function $i(t){t||(t=Ti);function e(h,f){return h&&f?t(h.__data__,f.__data__):!h-!f}for(var n=this._groups,r=n.length,i=new Array(r),o=0;o<r;++o){for(var a=n[o],s=a.length,l=i[o]=new Array(s),u,c=0;c<s;++c)(u=a[c])&&(l[c]=u);l.sort(e)}return new Y(i,this._parents).order()}function Ti(t,e){return t<e?-1:t>e?1:t>=e?0:NaN}function Vi(){var t=arguments[0];return arguments[0]=this,t.apply(null,arguments),this}function Pi(){return Array.from(this)}function Ri(){for(var t=this._groups,e=0,n=t.length;e<n;++e)for(var r=t[e],i=0,o=r.length;i<o;++i){var a=r[i];if(a)return a}return null}function Ii(){let t=0;for(let e of this)++t;return t}function qi(){return!this.node()}function Ci(t){for(var e=this._groups,n=0,r=e.length;n<r;++n)for(var i=e[n],o=0,a=i.length,s;o<a;++o)(s=i[o])&&t.call(s,s.__data__,o,i);return this}function Oi(t){return function(){this.removeAttribute(t)}}function Di(t){return function(){this.removeAttributeNS(t.space,t.local)}}function Li(t,e){return function(){this.setAttribute(t,e)}}function Fi(t,e){return function(){this.setAttributeNS(t.space,t.local,e)}}function zi(t,e){return function(){var n=e.apply(this,arguments);n==null?this.removeAttribute(t):this.setAttribute(t,n)}}function Hi(t,e){return function(){var n=e.apply(this,arguments);n==null?this.removeAttributeNS(t.space,t.local):this.setAttributeNS(t.space,t.local,n)}}function Bi(t,e){var n=bn(t);if(arguments.length<2){var r=this.node();return n.local?r.getAttributeNS(n.space,n.local):r.getAttribute(n)}return this.each((e==null?n.local?Di:Oi:typeof e=="function"?n.local?Hi:zi:n.local?Fi:Li)(n,e))}function kn(t){return t.ownerDocument&&t.ownerDocument.defaultView||t.document&&t||t.defaultView}function Ui(t){return function(){this.style.removeProperty(t)}}function Xi(t,e,n){return function(){this.style.setProperty(t,e,n)}}function Gi(t,e,n){return function(){var r=e.apply(this,arguments);r==null?this.style.removeProperty(t):this.style.setProperty(t,r,n)}}function Yi(t,e,n){return arguments.length>1?this.each((e==null?Ui:typeof e=="function"?Gi:Xi)(t,e,n??"")):ji(this.node(),t)}function ji(t,e){return t.style.getPropertyValue(e)||kn(t).getComputedStyle(t,null).getPropertyValue(e)}function Wi(t){return function(){delete this[t]}}function Zi(t,e){return function(){this[t]=e}}function Ki(t,e){return function(){var n=e.apply(this,arguments);n==null?delete this[t]:this[t]=n}}function Qi(t,e){return arguments.length>1?this.each((e==null?Wi:typeof e=="function"?Ki:Zi)(t,e)):this.node()[t]}function Sn(t){return t.trim().split(/^|\s+/)}function Fe(t){return t.classList||new _n(t)}function _n(t){this._node=t,this._names=Sn(t.getAttribute("class")||"")}_n.prototype={add:function(t){var e=this._names.indexOf(t);e<0&&(this._names.push(t),this._node.setAttribute("class",this._names.join(" ")))},remove:function(t){var e=this._names.indexOf(t);e>=0&&(this._names.splice(e,1),this._node.setAttribute("class",this._names.join(" ")))},contains:function(t){return this._names.indexOf(t)>=0}};function Nn(t,e){for(var n=Fe(t),r=-1,i=e.length;++r<i;)n.add(e[r])}function An(t,e){for(var n=Fe(t),r=-1,i=e.length;++r<i;)n.remove(e[r])}function Ji(t){return function(){Nn(this,t)}}function to(t){return function(){An(this,t)}}function eo(t,e){return function(){(e.apply(this,arguments)?Nn:An)(this,t)}}function no(t,e){var n=Sn(t+"");if(arguments.length<2){for(var r=Fe(this.node()),i=-1,o=n.length;++i<o;)if(!r.contains(n[i]))return!1;return!0}return this.each((typeof e=="function"?eo:e?Ji:to)(n,e))}function ro(){this.textContent=""}function io(t){return function(){this.textContent=t}}function oo(t){return function(){var e=t.apply(this,arguments);this.textContent=e??""}}function ao(t){return arguments.length?this.each(t==null?ro:(typeof t=="function"?oo:io)(t)):this.node().textContent}function so(){this.innerHTML=""}function lo(t){return function(){this.innerHTML=t}}function uo(t){return function(){var e=t.apply(this,arguments);this.innerHTML=e??""}}function co(t){return arguments.length?this.each(t==null?so:(typeof t=="function"?uo:lo)(t)):this.node().innerHTML}function fo(){this.nextSibling&&this.parentNode.appendChild(this)}function ho(){return this.each(fo)}function po(){this.previousSibling&&this.parentNode.insertBefore(this,this.parentNode.firstChild)}function mo(){return this.each(po)}function go(t){var e=typeof t=="function"?t:yn(t);return this.select(function(){return this.appendChild(e.apply(this,arguments))})}function xo(){return null}function bo(t,e){var n=typeof t=="function"?t:yn(t),r=e==null?xo:typeof e=="function"?e:wn(e);return this.select(function(){return this.insertBefore(n.apply(this,arguments),r.apply(this,arguments)||null)})}function yo(){var t=this.parentNode;t&&t.removeChild(this)}function wo(){return this.each(yo)}function Mo(){var t=this.cloneNode(!1),e=this.parentNode;return e?e.insertBefore(t,this.nextSibling):t}function vo(){var t=this.cloneNode(!0),e=this.parentNode;return e?e.insertBefore(t,this.nextSibling):t}function ko(t){return this.select(t?vo:Mo)}function So(t){return arguments.length?this.property("__data__",t):this.node().__data__}function _o(t){return function(e){t.call(this,e,this.__data__)}}function No(t){return t.trim().split(/^|\s+/).map(function(e){var n="",r=e.indexOf(".");return r>=0&&(n=e.slice(r+1),e=e.slice(0,r)),{type:e,name:n}})}function Ao(t){return function(){var e=this.__on;if(e){for(var n=0,r=-1,i=e.length,o;n<i;++n)o=e[n],(!t.type||o.type===t.type)&&o.name===t.name?this.removeEventListener(o.type,o.listener,o.options):e[++r]=o;++r?e.length=r:delete this.__on}}}function Eo(t,e,n){return function(){var r=this.__on,i,o=_o(e);if(r){for(var a=0,s=r.length;a<s;++a)if((i=r[a]).type===t.type&&i.name===t.name){this.removeEventListener(i.type,i.listener,i.options),this.addEventListener(i.type,i.listener=o,i.options=n),i.value=e;return}}this.addEventListener(t.type,o,n),i={type:t.type,name:t.name,value:e,listener:o,options:n},r?r.push(i):this.__on=[i]}}function $o(t,e,n){var r=No(t+""),i,o=r.length,a;if(arguments.length<2){var s=this.node().__on;if(s){for(var l=0,u=s.length,c;l<u;++l)for(i=0,c=s[l];i<o;++i)if((a=r[i]).type===c.type&&a.name===c.name)return c.value}return}for(s=e?Eo:Ao,i=0;i<o;++i)this.each(s(r[i],e,n));return this}function En(t,e,n){var r=kn(t),i=r.CustomEvent;typeof i=="function"?i=new i(e,n):(i=r.document.createEvent("Event"),n?(i.initEvent(e,n.bubbles,n.cancelable),i.detail=n.detail):i.initEvent(e,!1,!1)),t.dispatchEvent(i)}function To(t,e){return function(){return En(this,t,e)}}function Vo(t,e){return function(){return En(this,t,e.apply(this,arguments))}}function Po(t,e){return this.each((typeof e=="function"?Vo:To)(t,e))}function*Ro(){for(var t=this._groups,e=0,n=t.length;e<n;++e)for(var r=t[e],i=0,o=r.length,a;i<o;++i)(a=r[i])&&(yield a)}var $n=[null];function Y(t,e){this._groups=t,this._parents=e}function Io(){return new Y([[document.documentElement]],$n)}function qo(){return this}Y.prototype=Io.prototype={constructor:Y,select:ni,selectAll:si,selectChild:hi,selectChildren:gi,filter:xi,data:ki,enter:bi,exit:_i,join:Ni,merge:Ai,selection:qo,order:Ei,sort:$i,call:Vi,nodes:Pi,node:Ri,size:Ii,empty:qi,each:Ci,attr:Bi,style:Yi,property:Qi,classed:no,text:ao,html:co,raise:ho,lower:mo,append:go,insert:bo,remove:wo,clone:ko,datum:So,on:$o,dispatch:Po,[Symbol.iterator]:Ro};function O(t){return typeof t=="string"?new Y([[document.querySelector(t)]],[document.documentElement]):new Y([[t]],$n)}var Co=0;function Oo(){return new Le}function Le(){this._="@"+(++Co).toString(36)}Le.prototype=Oo.prototype={constructor:Le,get:function(t){for(var e=this._;!(e in t);)if(!(t=t.parentNode))return;return t[e]},set:function(t,e){return t[this._]=e},remove:function(t){return this._ in t&&delete t[this._]},toString:function(){return this._}};function Do(t){let e;for(;e=t.sourceEvent;)t=e;return t}function zt(t,e){if(t=Do(t),e===void 0&&(e=t.currentTarget),e){var n=e.ownerSVGElement||e;if(n.createSVGPoint){var r=n.createSVGPoint();return r.x=t.clientX,r.y=t.clientY,r=r.matrixTransform(e.getScreenCTM().inverse()),[r.x,r.y]}if(e.getBoundingClientRect){var i=e.getBoundingClientRect();return[t.clientX-i.left-e.clientLeft,t.clientY-i.top-e.clientTop]}}return[t.pageX,t.pageY]}var k=t=>Array.from({length:t},(e,n)=>n),T=t=>t.reduce((e,n)=>e+n,0),P=(t,e)=>t.reduce((n,r,i)=>n+r*e[i],0),q=t=>Math.hypot(...t),_=(t,e)=>e.map(n=>t*n),R=(t,e,n=1)=>t.map((r,i)=>r+n*e[i]),Ht=t=>t.map(e=>e-T(t)/t.length),et=t=>[...t].sort((e,n)=>e-n),nt=(t,e)=>t.map(n=>P(n,e)),ut=t=>t[0].map((e,n)=>t.map(r=>r[n])),W=t=>ut(t).map(T),F=t=>t>1?t*F(t-1):1,Bt=(t,e)=>F(t)/F(e)/F(t-e),te=t=>k(t.length).sort((e,n)=>t[e]-t[n]);function rt(t){return t.length<2?[t]:t.flatMap((e,n)=>rt(t.filter((r,i)=>i!==n)).map(r=>[e,...r]))}function Tn(t){return k(t-1).map(e=>k(t).map(n=>(n<=e?-1:n===e+1?n:0)/Math.sqrt((e+1)*(e+2))))}function ze(t){let e=1e-16*T(t.map((r,i)=>r[i]))+1e-300,n=t.map(r=>r.map(()=>0));return t.forEach((r,i)=>{for(let o=0;o<=i;o++){let a=r[o]-P(n[i].slice(0,o),n[o]);n[i][o]=i===o?Math.sqrt(Math.max(a,e)):a/n[o][o]}}),n}function Vn(t,e){let[n,r]=[ze(t),[...e]];for(let i=0;i<r.length;i++)r[i]=(r[i]-P(r.slice(0,i),n[i]))/n[i][i];for(let i=r.length-1;i>=0;i--){for(let o=i+1;o<r.length;o++)r[i]-=n[o][i]*r[o];r[i]/=n[i][i]}return r}var j=class extends Error{},Pn=200,Rn=/^[-+]?(?=\.?\d)\d*(?:\.(\d*))?(?:e([-+]?\d+))?$/i,He=t=>t.trim().replace("\u2212","-").replace(",","."),Et=t=>Rn.test(He(t)),bt=t=>Number(He(t));function ee(t){let e=t.map(s=>s.map(bt)),n=Math.max(...e.flat().map(Math.abs));if(n&&!(1e-100<n&&n<1e100))throw new j("These numbers are too large or too small to draw. Change their units.");let r=t.flat().map(s=>{let[,l="",u="0"]=Rn.exec(He(s))??[];return l.replace(/0+$/,"").length-Number(u)}),i=Math.floor(Math.log10(1e14/t.length/(n||1))),o=Math.min(Math.max(...r),i);return{rows:e.map(s=>s.map(l=>Math.round(l*10**o))).map(s=>s.map(l=>l-Math.min(...s))),unit:10**-o,isRounded:o<Math.max(...r)}}function In(t){let e=["	",";",","].find(m=>t.includes(m))??/\s+/,n=m=>(typeof e=="string"?m:m.trim()).split(e),i=t.split(/\r\n?|\n/).filter(m=>m.trim()).map(m=>n(m).map(x=>x.trim().replace(/^"|"$/g,"")));if(!i.length)throw new j("There is no table here. Give a row for each block.");let o=m=>!Et(m),[a,...s]=i[0],l=/^(block|subject|id|)$/i.test(a),u=l||s.every(o)?i.shift():void 0,c=i[0]?.length??0,h=u&&c>2&&i.every((m,x)=>m[0]===String(x+1)),f=u?.length===c-1,p=+!!(l||f||h||i.every(m=>o(m[0])));if(c-p<2||i.length>Pn)throw new j(`Give at least 2 treatments, and from 1 to ${Pn} blocks.`);let d=i.findIndex(m=>m.length!==c);if(d>=0||u&&!f&&u.length!==c)throw new j(`Row ${Math.max(d,0)+1} has the wrong length. Fill in every cell.`);return{blocks:i.map((m,x)=>p?m[0]:String(x+1)),treatments:u?.slice(f?0:p)??k(c-p).map(m=>`T${m+1}`),cells:i.map(m=>m.slice(p))}}function qn({blocks:t,treatments:e,cells:n}){return[["block",...e],...n.map((i,o)=>[t[o],...i])].map(i=>i.join("	")).join(`
`)}var ne=4,re=class{constructor(e,n,r){this.table=n;this.changed=r;let i=O(e),[o,a]=[i.append("div"),i.append("div").attr("class","grid").append("table")],s=i.append("details");s.append("summary").text("Paste a table");let l=s.append("textarea").attr("aria-label","A table, with a row for each block");s.on("toggle",()=>l.property("value",qn(this.table))),s.append("button").text("Use it").on("click",()=>this.paste(l.property("value")));let u=i.append("p").attr("class","message").attr("role","alert");this.parts={choice:o.attr("class","choice"),grid:a,alert:u},a.on("paste",c=>{let h=c.clipboardData?.getData("text").trimEnd()??"";/[\n\t]/.test(h)&&(c.preventDefault(),this.paste(h))}),this.load(n)}table;changed;chosen=[];parts;get shown(){let e=o=>this.chosen.map(a=>o[a]),{blocks:n,treatments:r,cells:i}=this.table;return{blocks:n,treatments:e(r),cells:i.map(e)}}set(e,n,r){this.table.cells[e][this.chosen[n]]=r;let i=this.parts.grid.selectAll("input").nodes();i[e*this.chosen.length+n].value=r}paste(e){try{this.load(In(e)),this.changed()}catch(n){if(!(n instanceof j))throw n;this.parts.alert.text(n.message)}}load(e){let n=e.treatments.length;if([this.table,this.chosen]=[e,k(n>ne?3:n)],this.parts.alert.text(""),this.parts.choice.selectChildren().remove(),n>ne){let r=`Of these ${n} treatments, choose 2 to ${ne}. Every number is for those alone.`;this.parts.choice.append("p").text(r);let i=this.parts.choice.append("div");e.treatments.forEach((o,a)=>{let s=i.append("label");s.append("input").attr("type","checkbox").on("change",()=>this.toggle(a)),s.append("span").text(o)})}this.fill()}toggle(e){let n=r=>this.chosen.includes(r)!==(r===e);this.chosen=k(this.table.treatments.length).filter(n),this.fill(),this.changed()}fill(){let[{grid:e,choice:n},{blocks:r,treatments:i,cells:o}]=[this.parts,this.shown];n.selectAll("input").property("checked",(s,l)=>this.chosen.includes(l)).property("disabled",(s,l)=>this.chosen.length===(this.chosen.includes(l)?2:ne)),e.selectChildren().remove();let a=e.append("tr");for(let s of["",...i])a.append("th").text(s).attr("title",s);o.forEach((s,l)=>{let u=e.append("tr");u.append("th").text(r[l]).attr("title",r[l]),s.forEach((c,h)=>{let f=u.append("td").append("input").property("value",c);f.attr("aria-label",`block ${r[l]}, treatment ${i[h]}`),f.attr("aria-invalid",!Et(c)).on("input",()=>{let p=this.table.cells[l][this.chosen[h]]=f.property("value");f.attr("aria-invalid",!Et(p)),this.changed()})})})}};var Lo=25e4,Fo=6e5,zo=1e-11;function ie(t,e){let{sorted:n,extreme:r}=t,i=new Set(n.map(String)).size*F(r.length),o=e==="f"?1/0:Math.ceil(Fo/i),a=(h,f)=>({totals:h,chance:f,value:Ut(t,e,h)}),s=Ho(n,o);if(s)return{atoms:s.map(([h,f])=>a(h,f))};let[l,u]=[Math.min(Math.max(o,200),5e3),Bo()];return{atoms:k(l).map(()=>a(W(Be(n,u)),1/l)),draws:l}}function Ho(t,e){let[n,r]=[[[t[0],1]],0];for(let i of t.slice(1)){let[o,a]=[rt(i),new Map];if((r+=n.length*o.length)>Lo)return;for(let[s,l]of n)for(let u of o){let c=et(R(s,u)),h=c.join();a.set(h,[c,(a.get(h)?.[1]??0)+l/o.length])}if((n=[...a.values()]).length>e)return}return n}function Ut(t,e,n){if(e==="lambda")return t.lambda(n);let{b:r,k:i,sigma:o}=t.cumulant,a=P(Ht(n),Ht(n))/r,s=o**2*r*(i-1)-a;return s>1e-13*a?(r-1)*a/s:1/0}function oe(t,e,n){let r=a=>a.reduce((s,l)=>s+BigInt(l)**2n,0n),[i,o]=[Ut(t,e,n),r(n)];return a=>e==="f"?r(a.totals)>=o:a.value>=i-zo}function ae({atoms:t,draws:e},n){let r=Math.min(T(t.filter(n).map(i=>i.chance)),1);return e?(r*e+1)/(e+1):r}function Be(t,e=Math.random){return t.map(([...n])=>{for(let r=n.length-1;r>0;r--){let i=Math.floor(e()*(r+1));[n[i],n[r]]=[n[r],n[i]]}return n})}function Bo(){let t=2463534242;return()=>(t^=t<<13,t^=t>>>17,t^=t<<5,(t>>>0)/2**32)}var Uo=1e7,se=class{b;k;sigma;basis;blocks;constructor(e){[this.b,this.k]=[e.length,e[0].length],this.basis=Tn(this.k);let n=e.map(i=>Ht(et(i)));this.sigma=q(n.map(q))/Math.sqrt(this.b*(this.k-1))||1;let r=new Map;for(let i of n)r.set(String(i),[...r.get(String(i))??[],i]);this.blocks=[...r.values()].map(i=>({share:i.length/this.b,points:Float64Array.from(rt(i[0]).flatMap(o=>this.point(o)))}))}point(e){return _(1/this.sigma,nt(this.basis,e))}means(e){return _(this.sigma,nt(ut(this.basis),e))}at(e){let n=e.length,r={value:0,gradient:_(0,e),hessian:e.map(()=>_(0,e))},i=new Float64Array(this.blocks[0].points.length/n),[o,a]=[i.length,new Float64Array(n)];for(let{share:s,points:l}of this.blocks){let[u,c]=[-1/0,0];for(let h=0;h<o;h++){i[h]=0;for(let f=0;f<n;f++)i[h]+=e[f]*l[h*n+f];u=Math.max(u,i[h])}for(let h=0;h<o;h++)c+=i[h]=Math.exp(i[h]-u);r.value+=s*(u+Math.log(c/o));for(let h=0;h<n;h++){a[h]=0;for(let f=0;f<o;f++)a[h]+=i[f]/c*l[f*n+h];r.gradient[h]+=s*a[h];for(let f=0;f<=h;f++){let p=0;for(let d=0;d<o;d++)p+=i[d]*(l[d*n+h]-a[h])*(l[d*n+f]-a[f]);r.hessian[f][h]=r.hessian[h][f]+=s*p/c}}}return r}tilted(e){let n=this.at(e);return{...n,tilt:e,lambda:P(e,n.gradient)-n.value}}saddlepoint(e){let n=_(0,e),r=this.at(n);for(let i=0;i<200;i++){let o=R(e,r.gradient,-1),a=2e-15*(1+T(n.map(Math.abs))),s=Vn(r.hessian,o);s=_(Math.min(1,4*(1+q(n))/q(s)),s);let l=this.at(R(n,s));for(let u=0;u<60&&!(P(s,e)-l.value>=-r.value-4*a);u++)l=this.at(R(n,s=_(.5,s)));if([n,r]=[R(n,s),l],q(o)<a)break}return{tilt:n,lambda:Math.max(P(n,e)-r.value,0)}}atLevel(e,n,r=Math.sqrt(2*n)){let[i,o]=[0,1/0];for(let a=0;;a++){let s=this.tilted(_(r,e)),l=s.lambda-n;if(Math.abs(l)<1e-14*(1+s.value)||r>Uo||a===100)return s;[i,o]=l<0?[r,o]:[i,r];let c=Math.max(P(s.tilt,nt(s.hessian,s.tilt)),1e-300),h=r*Math.min(Math.max(1-l/c,.1),10);r=i<=h&&h<=o?h:(i+o)/2}}get origin(){return k(this.k-1).map(()=>0)}};var yt=class t{sorted;extreme;cumulant;halves=new Map;constructor(e){this.sorted=e.map(et),this.extreme=W(this.sorted),this.cumulant=new se(e)}slacks(e){let n=et(e).map((r,i)=>r-this.extreme[i]);return k(e.length-1).map(r=>T(n.slice(0,r+1)))}constant(e){let n=this.sorted.map(r=>{let i=o=>o.filter(a=>a===r[e-1]).length;return Math.log(Bt(i(r),i(r.slice(0,e))))});return Math.log(Bt(this.extreme.length,e))-T(n)/n.length}get constants(){return k(this.extreme.length-1).map(e=>this.constant(e+1))}get top(){return this.lambda(this.extreme)}lambda(e,n=0){let r=this.slacks(e);if(r.some(s=>s<-n))return 1/0;if(!r.length)return 0;let i=1+r.findIndex(s=>s<=n);if(!i)return this.cumulant.saddlepoint(this.point(e)).lambda;let{parts:o,constant:a}=this.split(e,i,n);return T(o)+a}split(e,n,r=0){let i=c=>[c.slice(0,n),c.slice(n)],o=c=>new t(this.sorted.map(h=>i(h)[c])),[a,s]=this.halves.get(n)??[o(0),o(1)];this.halves.set(n,[a,s]);let[l,u]=i(et(e));return{groups:i(te(e)),parts:[a.lambda(l,2*r),s.lambda(u,2*r)],constant:this.constant(n)}}point(e){let n=T(this.extreme)/e.length,r=e.map(i=>i-n);return this.cumulant.point(_(1/this.sorted.length,r))}totals(e){let n=T(this.extreme)/this.extreme.length;return this.cumulant.means(e).map(r=>r*this.sorted.length+n)}};var wt=class{constructor(e){this.table=e;if(e.cells.forEach((n,r)=>{let i=n.findIndex(a=>!Et(a));if(i<0)return;let o=`block ${e.blocks[r]}, treatment ${e.treatments[i]}`;throw new j(`The cell of ${o} is not a number yet. Write it like 12 or -0.5.`)}),{rows:this.rows,unit:this.unit,isRounded:this.isRounded}=ee(e.cells),this.rows.flat().every(n=>n===0))throw new j("Every block is all ties, so \u039B = 0 and p = 1. Change a cell to see more.");this.polytope=new yt(this.rows),this.observed=W(this.rows),this.blur=1e-11*Math.max(...this.polytope.extreme)}table;rows;unit;isRounded;polytope;observed;blur;known={};get b(){return this.rows.length}get k(){return this.observed.length}distribution(e){return this.known[e]??=ie(this.polytope,e)}lambda(e){return this.polytope.lambda(this.polytope.totals(e),this.blur)}cuts(e){return this.polytope.slacks(this.polytope.totals(e)).flatMap((r,i)=>r<=this.blur?[i+1]:[])}means(e){return this.polytope.cumulant.means(e).map(n=>n*this.unit)}};var Xo={value:()=>{}};function Ue(){for(var t=0,e=arguments.length,n={},r;t<e;++t){if(!(r=arguments[t]+"")||r in n||/[\s.]/.test(r))throw new Error("illegal type: "+r);n[r]=[]}return new le(n)}function le(t){this._=t}function Go(t,e){return t.trim().split(/^|\s+/).map(function(n){var r="",i=n.indexOf(".");if(i>=0&&(r=n.slice(i+1),n=n.slice(0,i)),n&&!e.hasOwnProperty(n))throw new Error("unknown type: "+n);return{type:n,name:r}})}le.prototype=Ue.prototype={constructor:le,on:function(t,e){var n=this._,r=Go(t+"",n),i,o=-1,a=r.length;if(arguments.length<2){for(;++o<a;)if((i=(t=r[o]).type)&&(i=Yo(n[i],t.name)))return i;return}if(e!=null&&typeof e!="function")throw new Error("invalid callback: "+e);for(;++o<a;)if(i=(t=r[o]).type)n[i]=Cn(n[i],t.name,e);else if(e==null)for(i in n)n[i]=Cn(n[i],t.name,null);return this},copy:function(){var t={},e=this._;for(var n in e)t[n]=e[n].slice();return new le(t)},call:function(t,e){if((i=arguments.length-2)>0)for(var n=new Array(i),r=0,i,o;r<i;++r)n[r]=arguments[r+2];if(!this._.hasOwnProperty(t))throw new Error("unknown type: "+t);for(o=this._[t],r=0,i=o.length;r<i;++r)o[r].value.apply(e,n)},apply:function(t,e,n){if(!this._.hasOwnProperty(t))throw new Error("unknown type: "+t);for(var r=this._[t],i=0,o=r.length;i<o;++i)r[i].value.apply(e,n)}};function Yo(t,e){for(var n=0,r=t.length,i;n<r;++n)if((i=t[n]).name===e)return i.value}function Cn(t,e,n){for(var r=0,i=t.length;r<i;++r)if(t[r].name===e){t[r]=Xo,t=t.slice(0,r).concat(t.slice(r+1));break}return n!=null&&t.push({name:e,value:n}),t}var jo={passive:!1},Xt={capture:!0,passive:!1};function Xe(t){t.stopImmediatePropagation()}function $t(t){t.preventDefault(),t.stopImmediatePropagation()}function Wo(t){var e=t.document.documentElement,n=O(t).on("dragstart.drag",$t,Xt);"onselectstart"in e?n.on("selectstart.drag",$t,Xt):(e.__noselect=e.style.MozUserSelect,e.style.MozUserSelect="none")}function Zo(t,e){var n=t.document.documentElement,r=O(t).on("dragstart.drag",null);e&&(r.on("click.drag",$t,Xt),setTimeout(function(){r.on("click.drag",null)},0)),"onselectstart"in n?r.on("selectstart.drag",null):(n.style.MozUserSelect=n.__noselect,delete n.__noselect)}var ue=t=>()=>t;function Ge(t,{sourceEvent:e,subject:n,target:r,identifier:i,active:o,x:a,y:s,dx:l,dy:u,dispatch:c}){Object.defineProperties(this,{type:{value:t,enumerable:!0,configurable:!0},sourceEvent:{value:e,enumerable:!0,configurable:!0},subject:{value:n,enumerable:!0,configurable:!0},target:{value:r,enumerable:!0,configurable:!0},identifier:{value:i,enumerable:!0,configurable:!0},active:{value:o,enumerable:!0,configurable:!0},x:{value:a,enumerable:!0,configurable:!0},y:{value:s,enumerable:!0,configurable:!0},dx:{value:l,enumerable:!0,configurable:!0},dy:{value:u,enumerable:!0,configurable:!0},_:{value:c}})}Ge.prototype.on=function(){var t=this._.on.apply(this._,arguments);return t===this._?this:t};function Ko(t){return!t.ctrlKey&&!t.button}function Qo(){return this.parentNode}function Jo(t,e){return e??{x:t.x,y:t.y}}function ta(){return navigator.maxTouchPoints||"ontouchstart"in this}function ce(){var t=Ko,e=Qo,n=Jo,r=ta,i={},o=Ue("start","drag","end"),a=0,s,l,u,c,h=0;function f(g){g.on("mousedown.drag",p).filter(r).on("touchstart.drag",x).on("touchmove.drag",y,jo).on("touchend.drag touchcancel.drag",b).style("touch-action","none").style("-webkit-tap-highlight-color","rgba(0,0,0,0)")}function p(g,w){if(!(c||!t.call(this,g,w))){var M=v(this,e.call(this,g,w),g,w,"mouse");M&&(O(g.view).on("mousemove.drag",d,Xt).on("mouseup.drag",m,Xt),Wo(g.view),Xe(g),u=!1,s=g.clientX,l=g.clientY,M("start",g))}}function d(g){if($t(g),!u){var w=g.clientX-s,M=g.clientY-l;u=w*w+M*M>h}i.mouse("drag",g)}function m(g){O(g.view).on("mousemove.drag mouseup.drag",null),Zo(g.view,u),$t(g),i.mouse("end",g)}function x(g,w){if(t.call(this,g,w)){var M=g.changedTouches,E=e.call(this,g,w),A=M.length,V,B;for(V=0;V<A;++V)(B=v(this,E,g,w,M[V].identifier,M[V]))&&(Xe(g),B("start",g,M[V]))}}function y(g){var w=g.changedTouches,M=w.length,E,A;for(E=0;E<M;++E)(A=i[w[E].identifier])&&($t(g),A("drag",g,w[E]))}function b(g){var w=g.changedTouches,M=w.length,E,A;for(c&&clearTimeout(c),c=setTimeout(function(){c=null},500),E=0;E<M;++E)(A=i[w[E].identifier])&&(Xe(g),A("end",g,w[E]))}function v(g,w,M,E,A,V){var B=o.copy(),H=zt(V||M,w),S,tt,L;if((L=n.call(g,new Ge("beforestart",{sourceEvent:M,target:f,identifier:A,active:a,x:H[0],y:H[1],dx:0,dy:0,dispatch:B}),E))!=null)return S=L.x-H[0]||0,tt=L.y-H[1]||0,function pt(Nt,gt,At){var xt=H,G;switch(Nt){case"start":i[A]=pt,G=a++;break;case"end":delete i[A],--a;case"drag":H=zt(At||gt,w),G=a;break}B.call(Nt,g,new Ge(Nt,{sourceEvent:gt,subject:L,target:f,identifier:A,active:G,x:H[0]+S,y:H[1]+tt,dx:H[0]-xt[0],dy:H[1]-xt[1],dispatch:B}),E)}}return f.filter=function(g){return arguments.length?(t=typeof g=="function"?g:ue(!!g),f):t},f.container=function(g){return arguments.length?(e=typeof g=="function"?g:ue(g),f):e},f.subject=function(g){return arguments.length?(n=typeof g=="function"?g:ue(g),f):n},f.touchable=function(g){return arguments.length?(r=typeof g=="function"?g:ue(!!g),f):r},f.on=function(){var g=o.on.apply(o,arguments);return g===o?f:g},f.clickDistance=function(g){return arguments.length?(h=(g=+g)*g,f):Math.sqrt(h)},f}var $=420,ea={ArrowLeft:[-1,0],ArrowRight:[1,0],ArrowUp:[0,-1],ArrowDown:[0,1]},On=(t,e)=>({tag:"path",attributes:{class:t,d:e}}),C=(t,e,n="")=>On(t,`M${e.map(([r,i])=>`${r.toFixed(1)} ${i.toFixed(1)}`).join("L")}${n}`),it=(t,e)=>On(t,e.map(([n,r])=>`M${n.toFixed(1)} ${r.toFixed(1)}h0`).join("")),N=(t,[e,n],r)=>({tag:"text",attributes:{class:t,x:e,y:n},text:r}),ot=(t,[e,n],r,i)=>({tag:"rect",attributes:{class:t,x:e,y:n,width:r,height:i}}),fe=class{svg;layers;constructor(e,n){let r=O(e).append("figure");r.append("figcaption").text(n),this.svg=r.append("svg").attr("viewBox",`0 0 ${$} ${$}`),this.svg.attr("role","group").attr("aria-label",n),this.layers=[this.svg.append("g"),this.svg.append("g")]}draw(e,n="front"){this.layers[+(n==="front")].selectChildren().data(e,(r,i)=>`${i} ${r.tag}`).join(r=>r.append(i=>document.createElementNS("http://www.w3.org/2000/svg",i.tag))).each(function({attributes:r,text:i}){for(let[o,a]of Object.entries(r))this.setAttribute(o,`${a}`);i!==void 0&&(this.textContent=i)})}handle(e,n,r=15){let i=[0,0],o=this.svg.append("g").attr("class","handle").attr("tabindex",0);return o.attr("role","button").attr("aria-label",`${e}: drag it, or use the arrow keys`),o.append("circle").attr("class","reach").attr("r",2*r),o.append("circle").attr("r",r),o.append("text").text(e.length===1?e:""),o.call(ce().subject(()=>({x:i[0],y:i[1]})).on("start",()=>o.node()?.focus({preventScroll:!0})).on("drag",a=>n([a.x,a.y],!1))),o.on("keydown",a=>{let[s,l]=[ea[a.key],a.shiftKey?1:8];s&&(a.preventDefault(),n([i[0]+l*s[0],i[1]+l*s[1]],!0))}),(a,s=!1)=>{i=a,o.attr("transform",`translate(${a.join()})`).classed("hollow",s)}}};var he=class{constructor(e,n){this.edit=n;let r=i=>O(e).append("div").attr("class",i).node();[this.pictures,this.controls,this.figures]=["pictures","controls","figures"].map(r)}edit;pictures;figures;controls;get isShown(){return this.pictures.isConnected}panel(e){return new fe(this.pictures,e)}button(e,n){return O(this.controls).append("button").text(e).on("click",n)}turner(e,n,r){n.k<4||this.button("Turn",()=>{e.turn(Math.PI/10),r()})}say(e){O(this.figures).selectChildren().data(e,([n])=>n).join(n=>n.append("p").call(r=>["span","output"].map(i=>r.append(i)))).each(function([n,r,i]){O(this).select("span").text(r),O(this).select("output").attr("name",n).text(i)})}};function Gt(t,e){return t==null||e==null?NaN:t<e?-1:t>e?1:t>=e?0:NaN}function na(t,e){return t==null||e==null?NaN:e<t?-1:e>t?1:e>=t?0:NaN}function Dn(t){let e,n,r;t.length!==2?(e=Gt,n=(s,l)=>Gt(t(s),l),r=(s,l)=>t(s)-l):(e=t===Gt||t===na?t:ra,n=t,r=t);function i(s,l,u=0,c=s.length){if(u<c){if(e(l,l)!==0)return c;do{let h=u+c>>>1;n(s[h],l)<0?u=h+1:c=h}while(u<c)}return u}function o(s,l,u=0,c=s.length){if(u<c){if(e(l,l)!==0)return c;do{let h=u+c>>>1;n(s[h],l)<=0?u=h+1:c=h}while(u<c)}return u}function a(s,l,u=0,c=s.length){let h=i(s,l,u,c-1);return h>u&&r(s[h-1],l)>-r(s[h],l)?h-1:h}return{left:i,center:a,right:o}}function ra(){return 0}function ia(t){return t===null?NaN:+t}var Ln=Dn(Gt),Fn=Ln.right,ul=Ln.left,cl=Dn(ia).center;var fl=zn(Hn),hl=zn(oa);function zn(t){return function(e,n,r=n){if(!((n=+n)>=0))throw new RangeError("invalid rx");if(!((r=+r)>=0))throw new RangeError("invalid ry");let{data:i,width:o,height:a}=e;if(!((o=Math.floor(o))>=0))throw new RangeError("invalid width");if(!((a=Math.floor(a!==void 0?a:i.length/o))>=0))throw new RangeError("invalid height");if(!o||!a||!n&&!r)return e;let s=n&&t(n),l=r&&t(r),u=i.slice();return s&&l?(Tt(s,u,i,o,a),Tt(s,i,u,o,a),Tt(s,u,i,o,a),Vt(l,i,u,o,a),Vt(l,u,i,o,a),Vt(l,i,u,o,a)):s?(Tt(s,i,u,o,a),Tt(s,u,i,o,a),Tt(s,i,u,o,a)):l&&(Vt(l,i,u,o,a),Vt(l,u,i,o,a),Vt(l,i,u,o,a)),e}}function Tt(t,e,n,r,i){for(let o=0,a=r*i;o<a;)t(e,n,o,o+=r,1)}function Vt(t,e,n,r,i){for(let o=0,a=r*i;o<r;++o)t(e,n,o,o+a,r)}function oa(t){let e=Hn(t);return(n,r,i,o,a)=>{i<<=2,o<<=2,a<<=2,e(n,r,i+0,o+0,a),e(n,r,i+1,o+1,a),e(n,r,i+2,o+2,a),e(n,r,i+3,o+3,a)}}function Hn(t){let e=Math.floor(t);if(e===t)return aa(t);let n=t-e,r=2*t+1;return(i,o,a,s,l)=>{if(!((s-=l)>=a))return;let u=e*o[a],c=l*e,h=c+l;for(let f=a,p=a+c;f<p;f+=l)u+=o[Math.min(s,f)];for(let f=a,p=s;f<=p;f+=l)u+=o[Math.min(s,f+c)],i[f]=(u+n*(o[Math.max(a,f-h)]+o[Math.min(s,f+h)]))/r,u-=o[Math.max(a,f-c)]}}function aa(t){let e=2*t+1;return(n,r,i,o,a)=>{if(!((o-=a)>=i))return;let s=t*r[i],l=a*t;for(let u=i,c=i+l;u<c;u+=a)s+=r[Math.min(o,u)];for(let u=i,c=o;u<=c;u+=a)s+=r[Math.min(o,u+l)],n[u]=s/e,s-=r[Math.max(i,u-l)]}}var sa=Array.prototype,pl=sa.slice;var la=Math.sqrt(50),ua=Math.sqrt(10),ca=Math.sqrt(2);function pe(t,e,n){let r=(e-t)/Math.max(0,n),i=Math.floor(Math.log10(r)),o=r/Math.pow(10,i),a=o>=la?10:o>=ua?5:o>=ca?2:1,s,l,u;return i<0?(u=Math.pow(10,-i)/a,s=Math.round(t*u),l=Math.round(e*u),s/u<t&&++s,l/u>e&&--l,u=-u):(u=Math.pow(10,i)*a,s=Math.round(t/u),l=Math.round(e/u),s*u<t&&++s,l*u>e&&--l),l<s&&.5<=n&&n<2?pe(t,e,n*2):[s,l,u]}function de(t,e,n){if(e=+e,t=+t,n=+n,!(n>0))return[];if(t===e)return[t];let r=e<t,[i,o,a]=r?pe(e,t,n):pe(t,e,n);if(!(o>=i))return[];let s=o-i+1,l=new Array(s);if(r)if(a<0)for(let u=0;u<s;++u)l[u]=(o-u)/-a;else for(let u=0;u<s;++u)l[u]=(o-u)*a;else if(a<0)for(let u=0;u<s;++u)l[u]=(i+u)/-a;else for(let u=0;u<s;++u)l[u]=(i+u)*a;return l}function me(t,e,n){return e=+e,t=+t,n=+n,pe(t,e,n)[2]}function Bn(t,e,n){e=+e,t=+t,n=+n;let r=e<t,i=r?me(e,t,n):me(t,e,n);return(r?-1:1)*(i<0?1/-i:i)}var ml=fa(Math.random);function fa(t){return function(n,r=0,i=n.length){let o=i-(r=+r);for(;o;){let a=t()*o--|0,s=n[o+r];n[o+r]=n[a+r],n[a+r]=s}return n}}function qt(t,e,n){t.prototype=e.prototype=n,n.constructor=t}function Wt(t,e){var n=Object.create(t.prototype);for(var r in e)n[r]=e[r];return n}function mt(){}var St=.7,It=1/St,Pt="\\s*([+-]?\\d+)\\s*",Yt="\\s*([+-]?(?:\\d*\\.)?\\d+(?:[eE][+-]?\\d+)?)\\s*",at="\\s*([+-]?(?:\\d*\\.)?\\d+(?:[eE][+-]?\\d+)?)%\\s*",ha=/^#([0-9a-f]{3,8})$/,pa=new RegExp(`^rgb\\(${Pt},${Pt},${Pt}\\)$`),ma=new RegExp(`^rgb\\(${at},${at},${at}\\)$`),da=new RegExp(`^rgba\\(${Pt},${Pt},${Pt},${Yt}\\)$`),ga=new RegExp(`^rgba\\(${at},${at},${at},${Yt}\\)$`),xa=new RegExp(`^hsl\\(${Yt},${at},${at}\\)$`),ba=new RegExp(`^hsla\\(${Yt},${at},${at},${Yt}\\)$`),Un={aliceblue:15792383,antiquewhite:16444375,aqua:65535,aquamarine:8388564,azure:15794175,beige:16119260,bisque:16770244,black:0,blanchedalmond:16772045,blue:255,blueviolet:9055202,brown:10824234,burlywood:14596231,cadetblue:6266528,chartreuse:8388352,chocolate:13789470,coral:16744272,cornflowerblue:6591981,cornsilk:16775388,crimson:14423100,cyan:65535,darkblue:139,darkcyan:35723,darkgoldenrod:12092939,darkgray:11119017,darkgreen:25600,darkgrey:11119017,darkkhaki:12433259,darkmagenta:9109643,darkolivegreen:5597999,darkorange:16747520,darkorchid:10040012,darkred:9109504,darksalmon:15308410,darkseagreen:9419919,darkslateblue:4734347,darkslategray:3100495,darkslategrey:3100495,darkturquoise:52945,darkviolet:9699539,deeppink:16716947,deepskyblue:49151,dimgray:6908265,dimgrey:6908265,dodgerblue:2003199,firebrick:11674146,floralwhite:16775920,forestgreen:2263842,fuchsia:16711935,gainsboro:14474460,ghostwhite:16316671,gold:16766720,goldenrod:14329120,gray:8421504,green:32768,greenyellow:11403055,grey:8421504,honeydew:15794160,hotpink:16738740,indianred:13458524,indigo:4915330,ivory:16777200,khaki:15787660,lavender:15132410,lavenderblush:16773365,lawngreen:8190976,lemonchiffon:16775885,lightblue:11393254,lightcoral:15761536,lightcyan:14745599,lightgoldenrodyellow:16448210,lightgray:13882323,lightgreen:9498256,lightgrey:13882323,lightpink:16758465,lightsalmon:16752762,lightseagreen:2142890,lightskyblue:8900346,lightslategray:7833753,lightslategrey:7833753,lightsteelblue:11584734,lightyellow:16777184,lime:65280,limegreen:3329330,linen:16445670,magenta:16711935,maroon:8388608,mediumaquamarine:6737322,mediumblue:205,mediumorchid:12211667,mediumpurple:9662683,mediumseagreen:3978097,mediumslateblue:8087790,mediumspringgreen:64154,mediumturquoise:4772300,mediumvioletred:13047173,midnightblue:1644912,mintcream:16121850,mistyrose:16770273,moccasin:16770229,navajowhite:16768685,navy:128,oldlace:16643558,olive:8421376,olivedrab:7048739,orange:16753920,orangered:16729344,orchid:14315734,palegoldenrod:15657130,palegreen:10025880,paleturquoise:11529966,palevioletred:14381203,papayawhip:16773077,peachpuff:16767673,peru:13468991,pink:16761035,plum:14524637,powderblue:11591910,purple:8388736,rebeccapurple:6697881,red:16711680,rosybrown:12357519,royalblue:4286945,saddlebrown:9127187,salmon:16416882,sandybrown:16032864,seagreen:3050327,seashell:16774638,sienna:10506797,silver:12632256,skyblue:8900331,slateblue:6970061,slategray:7372944,slategrey:7372944,snow:16775930,springgreen:65407,steelblue:4620980,tan:13808780,teal:32896,thistle:14204888,tomato:16737095,turquoise:4251856,violet:15631086,wheat:16113331,white:16777215,whitesmoke:16119285,yellow:16776960,yellowgreen:10145074};qt(mt,Ct,{copy(t){return Object.assign(new this.constructor,this,t)},displayable(){return this.rgb().displayable()},hex:Xn,formatHex:Xn,formatHex8:ya,formatHsl:wa,formatRgb:Gn,toString:Gn});function Xn(){return this.rgb().formatHex()}function ya(){return this.rgb().formatHex8()}function wa(){return er(this).formatHsl()}function Gn(){return this.rgb().formatRgb()}function Ct(t){var e,n;return t=(t+"").trim().toLowerCase(),(e=ha.exec(t))?(n=e[1].length,e=parseInt(e[1],16),n===6?Yn(e):n===3?new D(e>>8&15|e>>4&240,e>>4&15|e&240,(e&15)<<4|e&15,1):n===8?ge(e>>24&255,e>>16&255,e>>8&255,(e&255)/255):n===4?ge(e>>12&15|e>>8&240,e>>8&15|e>>4&240,e>>4&15|e&240,((e&15)<<4|e&15)/255):null):(e=pa.exec(t))?new D(e[1],e[2],e[3],1):(e=ma.exec(t))?new D(e[1]*255/100,e[2]*255/100,e[3]*255/100,1):(e=da.exec(t))?ge(e[1],e[2],e[3],e[4]):(e=ga.exec(t))?ge(e[1]*255/100,e[2]*255/100,e[3]*255/100,e[4]):(e=xa.exec(t))?Zn(e[1],e[2]/100,e[3]/100,1):(e=ba.exec(t))?Zn(e[1],e[2]/100,e[3]/100,e[4]):Un.hasOwnProperty(t)?Yn(Un[t]):t==="transparent"?new D(NaN,NaN,NaN,0):null}function Yn(t){return new D(t>>16&255,t>>8&255,t&255,1)}function ge(t,e,n,r){return r<=0&&(t=e=n=NaN),new D(t,e,n,r)}function Qe(t){return t instanceof mt||(t=Ct(t)),t?(t=t.rgb(),new D(t.r,t.g,t.b,t.opacity)):new D}function Zt(t,e,n,r){return arguments.length===1?Qe(t):new D(t,e,n,r??1)}function D(t,e,n,r){this.r=+t,this.g=+e,this.b=+n,this.opacity=+r}qt(D,Zt,Wt(mt,{brighter(t){return t=t==null?It:Math.pow(It,t),new D(this.r*t,this.g*t,this.b*t,this.opacity)},darker(t){return t=t==null?St:Math.pow(St,t),new D(this.r*t,this.g*t,this.b*t,this.opacity)},rgb(){return this},clamp(){return new D(vt(this.r),vt(this.g),vt(this.b),be(this.opacity))},displayable(){return-.5<=this.r&&this.r<255.5&&-.5<=this.g&&this.g<255.5&&-.5<=this.b&&this.b<255.5&&0<=this.opacity&&this.opacity<=1},hex:jn,formatHex:jn,formatHex8:Ma,formatRgb:Wn,toString:Wn}));function jn(){return`#${Mt(this.r)}${Mt(this.g)}${Mt(this.b)}`}function Ma(){return`#${Mt(this.r)}${Mt(this.g)}${Mt(this.b)}${Mt((isNaN(this.opacity)?1:this.opacity)*255)}`}function Wn(){let t=be(this.opacity);return`${t===1?"rgb(":"rgba("}${vt(this.r)}, ${vt(this.g)}, ${vt(this.b)}${t===1?")":`, ${t})`}`}function be(t){return isNaN(t)?1:Math.max(0,Math.min(1,t))}function vt(t){return Math.max(0,Math.min(255,Math.round(t)||0))}function Mt(t){return t=vt(t),(t<16?"0":"")+t.toString(16)}function Zn(t,e,n,r){return r<=0?t=e=n=NaN:n<=0||n>=1?t=e=NaN:e<=0&&(t=NaN),new Z(t,e,n,r)}function er(t){if(t instanceof Z)return new Z(t.h,t.s,t.l,t.opacity);if(t instanceof mt||(t=Ct(t)),!t)return new Z;if(t instanceof Z)return t;t=t.rgb();var e=t.r/255,n=t.g/255,r=t.b/255,i=Math.min(e,n,r),o=Math.max(e,n,r),a=NaN,s=o-i,l=(o+i)/2;return s?(e===o?a=(n-r)/s+(n<r)*6:n===o?a=(r-e)/s+2:a=(e-n)/s+4,s/=l<.5?o+i:2-o-i,a*=60):s=l>0&&l<1?0:a,new Z(a,s,l,t.opacity)}function we(t,e,n,r){return arguments.length===1?er(t):new Z(t,e,n,r??1)}function Z(t,e,n,r){this.h=+t,this.s=+e,this.l=+n,this.opacity=+r}qt(Z,we,Wt(mt,{brighter(t){return t=t==null?It:Math.pow(It,t),new Z(this.h,this.s,this.l*t,this.opacity)},darker(t){return t=t==null?St:Math.pow(St,t),new Z(this.h,this.s,this.l*t,this.opacity)},rgb(){var t=this.h%360+(this.h<0)*360,e=isNaN(t)||isNaN(this.s)?0:this.s,n=this.l,r=n+(n<.5?n:1-n)*e,i=2*n-r;return new D(Ye(t>=240?t-240:t+120,i,r),Ye(t,i,r),Ye(t<120?t+240:t-120,i,r),this.opacity)},clamp(){return new Z(Kn(this.h),xe(this.s),xe(this.l),be(this.opacity))},displayable(){return(0<=this.s&&this.s<=1||isNaN(this.s))&&0<=this.l&&this.l<=1&&0<=this.opacity&&this.opacity<=1},formatHsl(){let t=be(this.opacity);return`${t===1?"hsl(":"hsla("}${Kn(this.h)}, ${xe(this.s)*100}%, ${xe(this.l)*100}%${t===1?")":`, ${t})`}`}}));function Kn(t){return t=(t||0)%360,t<0?t+360:t}function xe(t){return Math.max(0,Math.min(1,t||0))}function Ye(t,e,n){return(t<60?e+(n-e)*t/60:t<180?n:t<240?e+(n-e)*(240-t)/60:e)*255}var nr=Math.PI/180,rr=180/Math.PI,ye=18,ir=.96422,or=1,ar=.82521,sr=4/29,Rt=6/29,lr=3*Rt*Rt,va=Rt*Rt*Rt;function ur(t){if(t instanceof st)return new st(t.l,t.a,t.b,t.opacity);if(t instanceof ct)return fr(t);t instanceof D||(t=Qe(t));var e=Ke(t.r),n=Ke(t.g),r=Ke(t.b),i=je((.2225045*e+.7168786*n+.0606169*r)/or),o,a;return e===n&&n===r?o=a=i:(o=je((.4360747*e+.3850649*n+.1430804*r)/ir),a=je((.0139322*e+.0971045*n+.7141733*r)/ar)),new st(116*i-16,500*(o-i),200*(i-a),t.opacity)}function cr(t,e,n,r){return arguments.length===1?ur(t):new st(t,e,n,r??1)}function st(t,e,n,r){this.l=+t,this.a=+e,this.b=+n,this.opacity=+r}qt(st,cr,Wt(mt,{brighter(t){return new st(this.l+ye*(t??1),this.a,this.b,this.opacity)},darker(t){return new st(this.l-ye*(t??1),this.a,this.b,this.opacity)},rgb(){var t=(this.l+16)/116,e=isNaN(this.a)?t:t+this.a/500,n=isNaN(this.b)?t:t-this.b/200;return e=ir*We(e),t=or*We(t),n=ar*We(n),new D(Ze(3.1338561*e-1.6168667*t-.4906146*n),Ze(-.9787684*e+1.9161415*t+.033454*n),Ze(.0719453*e-.2289914*t+1.4052427*n),this.opacity)}}));function je(t){return t>va?Math.pow(t,1/3):t/lr+sr}function We(t){return t>Rt?t*t*t:lr*(t-sr)}function Ze(t){return 255*(t<=.0031308?12.92*t:1.055*Math.pow(t,1/2.4)-.055)}function Ke(t){return(t/=255)<=.04045?t/12.92:Math.pow((t+.055)/1.055,2.4)}function ka(t){if(t instanceof ct)return new ct(t.h,t.c,t.l,t.opacity);if(t instanceof st||(t=ur(t)),t.a===0&&t.b===0)return new ct(NaN,0<t.l&&t.l<100?0:NaN,t.l,t.opacity);var e=Math.atan2(t.b,t.a)*rr;return new ct(e<0?e+360:e,Math.sqrt(t.a*t.a+t.b*t.b),t.l,t.opacity)}function Me(t,e,n,r){return arguments.length===1?ka(t):new ct(t,e,n,r??1)}function ct(t,e,n,r){this.h=+t,this.c=+e,this.l=+n,this.opacity=+r}function fr(t){if(isNaN(t.h))return new st(t.l,0,0,t.opacity);var e=t.h*nr;return new st(t.l,Math.cos(e)*t.c,Math.sin(e)*t.c,t.opacity)}qt(ct,Me,Wt(mt,{brighter(t){return new ct(this.h,this.c,this.l+ye*(t??1),this.opacity)},darker(t){return new ct(this.h,this.c,this.l-ye*(t??1),this.opacity)},rgb(){return fr(this).rgb()}}));var hr=-.14861,Je=1.78277,tn=-.29227,ve=-.90649,jt=1.97294,Qn=jt*ve,Jn=jt*Je,tr=Je*tn-ve*hr;function Sa(t){if(t instanceof kt)return new kt(t.h,t.s,t.l,t.opacity);t instanceof D||(t=Qe(t));var e=t.r/255,n=t.g/255,r=t.b/255,i=(tr*r+Qn*e-Jn*n)/(tr+Qn-Jn),o=r-i,a=(jt*(n-i)-tn*o)/ve,s=Math.sqrt(a*a+o*o)/(jt*i*(1-i)),l=s?Math.atan2(a,o)*rr-120:NaN;return new kt(l<0?l+360:l,s,i,t.opacity)}function ke(t,e,n,r){return arguments.length===1?Sa(t):new kt(t,e,n,r??1)}function kt(t,e,n,r){this.h=+t,this.s=+e,this.l=+n,this.opacity=+r}qt(kt,ke,Wt(mt,{brighter(t){return t=t==null?It:Math.pow(It,t),new kt(this.h,this.s,this.l*t,this.opacity)},darker(t){return t=t==null?St:Math.pow(St,t),new kt(this.h,this.s,this.l*t,this.opacity)},rgb(){var t=isNaN(this.h)?0:(this.h+120)*nr,e=+this.l,n=isNaN(this.s)?0:this.s*e*(1-e),r=Math.cos(t),i=Math.sin(t);return new D(255*(e+n*(hr*r+Je*i)),255*(e+n*(tn*r+ve*i)),255*(e+n*(jt*r)),this.opacity)}}));function gr(t,e,n,r,i){var o=t*t,a=o*t;return((1-3*t+3*o-a)*e+(4-6*o+3*a)*n+(1+3*t+3*o-3*a)*r+a*i)/6}function _a(t){var e=t.length-1;return function(n){var r=n<=0?n=0:n>=1?(n=1,e-1):Math.floor(n*e),i=t[r],o=t[r+1],a=r>0?t[r-1]:2*i-o,s=r<e-1?t[r+2]:2*o-i;return gr((n-r/e)*e,a,i,o,s)}}function Na(t){var e=t.length;return function(n){var r=Math.floor(((n%=1)<0?++n:n)*e),i=t[(r+e-1)%e],o=t[r%e],a=t[(r+1)%e],s=t[(r+2)%e];return gr((n-r/e)*e,i,o,a,s)}}var _e=t=>()=>t;function xr(t,e){return function(n){return t+n*e}}function Aa(t,e,n){return t=Math.pow(t,n),e=Math.pow(e,n)-t,n=1/n,function(r){return Math.pow(t+r*e,n)}}function on(t,e){var n=e-t;return n?xr(t,n>180||n<-180?n-360*Math.round(n/360):n):_e(isNaN(t)?e:t)}function Ea(t){return(t=+t)==1?U:function(e,n){return n-e?Aa(e,n,t):_e(isNaN(e)?n:e)}}function U(t,e){var n=e-t;return n?xr(t,n):_e(isNaN(t)?e:t)}var pr=(function t(e){var n=Ea(e);function r(i,o){var a=n((i=Zt(i)).r,(o=Zt(o)).r),s=n(i.g,o.g),l=n(i.b,o.b),u=U(i.opacity,o.opacity);return function(c){return i.r=a(c),i.g=s(c),i.b=l(c),i.opacity=u(c),i+""}}return r.gamma=t,r})(1);function br(t){return function(e){var n=e.length,r=new Array(n),i=new Array(n),o=new Array(n),a,s;for(a=0;a<n;++a)s=Zt(e[a]),r[a]=s.r||0,i[a]=s.g||0,o[a]=s.b||0;return r=t(r),i=t(i),o=t(o),s.opacity=1,function(l){return s.r=r(l),s.g=i(l),s.b=o(l),s+""}}}var bl=br(_a),yl=br(Na);function $a(t,e){e||(e=[]);var n=t?Math.min(e.length,t.length):0,r=e.slice(),i;return function(o){for(i=0;i<n;++i)r[i]=t[i]*(1-o)+e[i]*o;return r}}function Ta(t){return ArrayBuffer.isView(t)&&!(t instanceof DataView)}function Va(t,e){var n=e?e.length:0,r=t?Math.min(n,t.length):0,i=new Array(r),o=new Array(n),a;for(a=0;a<r;++a)i[a]=Ne(t[a],e[a]);for(;a<n;++a)o[a]=e[a];return function(s){for(a=0;a<r;++a)o[a]=i[a](s);return o}}function Pa(t,e){var n=new Date;return t=+t,e=+e,function(r){return n.setTime(t*(1-r)+e*r),n}}function K(t,e){return t=+t,e=+e,function(n){return t*(1-n)+e*n}}function Ra(t,e){var n={},r={},i;(t===null||typeof t!="object")&&(t={}),(e===null||typeof e!="object")&&(e={});for(i in e)i in t?n[i]=Ne(t[i],e[i]):r[i]=e[i];return function(o){for(i in n)r[i]=n[i](o);return r}}var nn=/[-+]?(?:\d+\.?\d*|\.?\d+)(?:[eE][-+]?\d+)?/g,en=new RegExp(nn.source,"g");function Ia(t){return function(){return t}}function qa(t){return function(e){return t(e)+""}}function Ca(t,e){var n=nn.lastIndex=en.lastIndex=0,r,i,o,a=-1,s=[],l=[];for(t=t+"",e=e+"";(r=nn.exec(t))&&(i=en.exec(e));)(o=i.index)>n&&(o=e.slice(n,o),s[a]?s[a]+=o:s[++a]=o),(r=r[0])===(i=i[0])?s[a]?s[a]+=i:s[++a]=i:(s[++a]=null,l.push({i:a,x:K(r,i)})),n=en.lastIndex;return n<e.length&&(o=e.slice(n),s[a]?s[a]+=o:s[++a]=o),s.length<2?l[0]?qa(l[0].x):Ia(e):(e=l.length,function(u){for(var c=0,h;c<e;++c)s[(h=l[c]).i]=h.x(u);return s.join("")})}function Ne(t,e){var n=typeof e,r;return e==null||n==="boolean"?_e(e):(n==="number"?K:n==="string"?(r=Ct(e))?(e=r,pr):Ca:e instanceof Ct?pr:e instanceof Date?Pa:Ta(e)?$a:Array.isArray(e)?Va:typeof e.valueOf!="function"&&typeof e.toString!="function"||isNaN(e)?Ra:K)(t,e)}function yr(t,e){return t=+t,e=+e,function(n){return Math.round(t*(1-n)+e*n)}}var mr=180/Math.PI,rn={translateX:0,translateY:0,rotate:0,skewX:0,scaleX:1,scaleY:1};function wr(t,e,n,r,i,o){var a,s,l;return(a=Math.sqrt(t*t+e*e))&&(t/=a,e/=a),(l=t*n+e*r)&&(n-=t*l,r-=e*l),(s=Math.sqrt(n*n+r*r))&&(n/=s,r/=s,l/=s),t*r<e*n&&(t=-t,e=-e,l=-l,a=-a),{translateX:i,translateY:o,rotate:Math.atan2(e,t)*mr,skewX:Math.atan(l)*mr,scaleX:a,scaleY:s}}var Se;function Oa(t){let e=new(typeof DOMMatrix=="function"?DOMMatrix:WebKitCSSMatrix)(t+"");return e.isIdentity?rn:wr(e.a,e.b,e.c,e.d,e.e,e.f)}function Da(t){return t==null||(Se||(Se=document.createElementNS("http://www.w3.org/2000/svg","g")),Se.setAttribute("transform",t),!(t=Se.transform.baseVal.consolidate()))?rn:(t=t.matrix,wr(t.a,t.b,t.c,t.d,t.e,t.f))}function Mr(t,e,n,r){function i(u){return u.length?u.pop()+" ":""}function o(u,c,h,f,p,d){if(u!==h||c!==f){var m=p.push("translate(",null,e,null,n);d.push({i:m-4,x:K(u,h)},{i:m-2,x:K(c,f)})}else(h||f)&&p.push("translate("+h+e+f+n)}function a(u,c,h,f){u!==c?(u-c>180?c+=360:c-u>180&&(u+=360),f.push({i:h.push(i(h)+"rotate(",null,r)-2,x:K(u,c)})):c&&h.push(i(h)+"rotate("+c+r)}function s(u,c,h,f){u!==c?f.push({i:h.push(i(h)+"skewX(",null,r)-2,x:K(u,c)}):c&&h.push(i(h)+"skewX("+c+r)}function l(u,c,h,f,p,d){if(u!==h||c!==f){var m=p.push(i(p)+"scale(",null,",",null,")");d.push({i:m-4,x:K(u,h)},{i:m-2,x:K(c,f)})}else(h!==1||f!==1)&&p.push(i(p)+"scale("+h+","+f+")")}return function(u,c){var h=[],f=[];return u=t(u),c=t(c),o(u.translateX,u.translateY,c.translateX,c.translateY,h,f),a(u.rotate,c.rotate,h,f),s(u.skewX,c.skewX,h,f),l(u.scaleX,u.scaleY,c.scaleX,c.scaleY,h,f),u=c=null,function(p){for(var d=-1,m=f.length,x;++d<m;)h[(x=f[d]).i]=x.x(p);return h.join("")}}}var wl=Mr(Oa,"px, ","px)","deg)"),Ml=Mr(Da,", ",")",")"),La=1e-12;function dr(t){return((t=Math.exp(t))+1/t)/2}function Fa(t){return((t=Math.exp(t))-1/t)/2}function za(t){return((t=Math.exp(2*t))-1)/(t+1)}var vl=(function t(e,n,r){function i(o,a){var s=o[0],l=o[1],u=o[2],c=a[0],h=a[1],f=a[2],p=c-s,d=h-l,m=p*p+d*d,x,y;if(m<La)y=Math.log(f/u)/e,x=function(E){return[s+E*p,l+E*d,u*Math.exp(e*E*y)]};else{var b=Math.sqrt(m),v=(f*f-u*u+r*m)/(2*u*n*b),g=(f*f-u*u-r*m)/(2*f*n*b),w=Math.log(Math.sqrt(v*v+1)-v),M=Math.log(Math.sqrt(g*g+1)-g);y=(M-w)/e,x=function(E){var A=E*y,V=dr(w),B=u/(n*b)*(V*za(e*A+w)-Fa(w));return[s+B*p,l+B*d,u*V/dr(e*A+w)]}}return x.duration=Math.abs(y)*1e3*e/Math.SQRT2,x}return i.rho=function(o){var a=Math.max(.001,+o),s=a*a,l=s*s;return t(a,s,l)},i})(Math.SQRT2,2,4);function vr(t){return function(e,n){var r=t((e=we(e)).h,(n=we(n)).h),i=U(e.s,n.s),o=U(e.l,n.l),a=U(e.opacity,n.opacity);return function(s){return e.h=r(s),e.s=i(s),e.l=o(s),e.opacity=a(s),e+""}}}var kl=vr(on),Sl=vr(U);function kr(t){return function(e,n){var r=t((e=Me(e)).h,(n=Me(n)).h),i=U(e.c,n.c),o=U(e.l,n.l),a=U(e.opacity,n.opacity);return function(s){return e.h=r(s),e.c=i(s),e.l=o(s),e.opacity=a(s),e+""}}}var _l=kr(on),Nl=kr(U);function Sr(t){return(function e(n){n=+n;function r(i,o){var a=t((i=ke(i)).h,(o=ke(o)).h),s=U(i.s,o.s),l=U(i.l,o.l),u=U(i.opacity,o.opacity);return function(c){return i.h=a(c),i.s=s(c),i.l=l(Math.pow(c,n)),i.opacity=u(c),i+""}}return r.gamma=e,r})(1)}var Al=Sr(on),El=Sr(U);function Ha(t){return Math.abs(t=Math.round(t))>=1e21?t.toLocaleString("en").replace(/,/g,""):t.toString(10)}function Ee(t,e){if(!isFinite(t)||t===0)return null;var n=(t=e?t.toExponential(e-1):t.toExponential()).indexOf("e"),r=t.slice(0,n);return[r.length>1?r[0]+r.slice(2):r,+t.slice(n+1)]}function Ot(t){return t=Ee(Math.abs(t)),t?t[1]:NaN}function Ba(t,e){return function(n,r){for(var i=n.length,o=[],a=0,s=t[0],l=0;i>0&&s>0&&(l+s+1>r&&(s=Math.max(1,r-l)),o.push(n.substring(i-=s,i+s)),!((l+=s+1)>r));)s=t[a=(a+1)%t.length];return o.reverse().join(e)}}function Ua(t){return function(e){return e.replace(/[0-9]/g,function(n){return t[+n]})}}var Xa=/^(?:(.)?([<>=^]))?([+\-( ])?([$#])?(0)?(\d+)?(,)?(\.\d+)?(~)?([a-z%])?$/i;function Dt(t){if(!(e=Xa.exec(t)))throw new Error("invalid format: "+t);var e;return new an({fill:e[1],align:e[2],sign:e[3],symbol:e[4],zero:e[5],width:e[6],comma:e[7],precision:e[8]&&e[8].slice(1),trim:e[9],type:e[10]})}Dt.prototype=an.prototype;function an(t){this.fill=t.fill===void 0?" ":t.fill+"",this.align=t.align===void 0?">":t.align+"",this.sign=t.sign===void 0?"-":t.sign+"",this.symbol=t.symbol===void 0?"":t.symbol+"",this.zero=!!t.zero,this.width=t.width===void 0?void 0:+t.width,this.comma=!!t.comma,this.precision=t.precision===void 0?void 0:+t.precision,this.trim=!!t.trim,this.type=t.type===void 0?"":t.type+""}an.prototype.toString=function(){return this.fill+this.align+this.sign+this.symbol+(this.zero?"0":"")+(this.width===void 0?"":Math.max(1,this.width|0))+(this.comma?",":"")+(this.precision===void 0?"":"."+Math.max(0,this.precision|0))+(this.trim?"~":"")+this.type};function Ga(t){t:for(var e=t.length,n=1,r=-1,i;n<e;++n)switch(t[n]){case".":r=i=n;break;case"0":r===0&&(r=n),i=n;break;default:if(!+t[n])break t;r>0&&(r=0);break}return r>0?t.slice(0,r)+t.slice(i+1):t}var $e;function Ya(t,e){var n=Ee(t,e);if(!n)return $e=void 0,t.toPrecision(e);var r=n[0],i=n[1],o=i-($e=Math.max(-8,Math.min(8,Math.floor(i/3)))*3)+1,a=r.length;return o===a?r:o>a?r+new Array(o-a+1).join("0"):o>0?r.slice(0,o)+"."+r.slice(o):"0."+new Array(1-o).join("0")+Ee(t,Math.max(0,e+o-1))[0]}function _r(t,e){var n=Ee(t,e);if(!n)return t+"";var r=n[0],i=n[1];return i<0?"0."+new Array(-i).join("0")+r:r.length>i+1?r.slice(0,i+1)+"."+r.slice(i+1):r+new Array(i-r.length+2).join("0")}var Nr={"%":(t,e)=>(t*100).toFixed(e),b:t=>Math.round(t).toString(2),c:t=>t+"",d:Ha,e:(t,e)=>t.toExponential(e),f:(t,e)=>t.toFixed(e),g:(t,e)=>t.toPrecision(e),o:t=>Math.round(t).toString(8),p:(t,e)=>_r(t*100,e),r:_r,s:Ya,X:t=>Math.round(t).toString(16).toUpperCase(),x:t=>Math.round(t).toString(16)};function Ar(t){return t}var Er=Array.prototype.map,$r=["y","z","a","f","p","n","\xB5","m","","k","M","G","T","P","E","Z","Y"];function ja(t){var e=t.grouping===void 0||t.thousands===void 0?Ar:Ba(Er.call(t.grouping,Number),t.thousands+""),n=t.currency===void 0?"":t.currency[0]+"",r=t.currency===void 0?"":t.currency[1]+"",i=t.decimal===void 0?".":t.decimal+"",o=t.numerals===void 0?Ar:Ua(Er.call(t.numerals,String)),a=t.percent===void 0?"%":t.percent+"",s=t.minus===void 0?"\u2212":t.minus+"",l=t.nan===void 0?"NaN":t.nan+"";function u(h,f){h=Dt(h);var p=h.fill,d=h.align,m=h.sign,x=h.symbol,y=h.zero,b=h.width,v=h.comma,g=h.precision,w=h.trim,M=h.type;M==="n"?(v=!0,M="g"):Nr[M]||(g===void 0&&(g=12),w=!0,M="g"),(y||p==="0"&&d==="=")&&(y=!0,p="0",d="=");var E=(f&&f.prefix!==void 0?f.prefix:"")+(x==="$"?n:x==="#"&&/[boxX]/.test(M)?"0"+M.toLowerCase():""),A=(x==="$"?r:/[%p]/.test(M)?a:"")+(f&&f.suffix!==void 0?f.suffix:""),V=Nr[M],B=/[defgprs%]/.test(M);g=g===void 0?6:/[gprs]/.test(M)?Math.max(1,Math.min(21,g)):Math.max(0,Math.min(20,g));function H(S){var tt=E,L=A,pt,Nt,gt;if(M==="c")L=V(S)+L,S="";else{S=+S;var At=S<0||1/S<0;if(S=isNaN(S)?l:V(Math.abs(S),g),w&&(S=Ga(S)),At&&+S==0&&m!=="+"&&(At=!1),tt=(At?m==="("?m:s:m==="-"||m==="("?"":m)+tt,L=(M==="s"&&!isNaN(S)&&$e!==void 0?$r[8+$e/3]:"")+L+(At&&m==="("?")":""),B){for(pt=-1,Nt=S.length;++pt<Nt;)if(gt=S.charCodeAt(pt),48>gt||gt>57){L=(gt===46?i+S.slice(pt+1):S.slice(pt))+L,S=S.slice(0,pt);break}}}v&&!y&&(S=e(S,1/0));var xt=tt.length+S.length+L.length,G=xt<b?new Array(b-xt+1).join(p):"";switch(v&&y&&(S=e(G+S,G.length?b-L.length:1/0),G=""),d){case"<":S=tt+S+L+G;break;case"=":S=tt+G+S+L;break;case"^":S=G.slice(0,xt=G.length>>1)+tt+S+L+G.slice(xt);break;default:S=G+tt+S+L;break}return o(S)}return H.toString=function(){return h+""},H}function c(h,f){var p=Math.max(-8,Math.min(8,Math.floor(Ot(f)/3)))*3,d=Math.pow(10,-p),m=u((h=Dt(h),h.type="f",h),{suffix:$r[8+p/3]});return function(x){return m(d*x)}}return{format:u,formatPrefix:c}}var Ae,Te,sn;Wa({thousands:",",grouping:[3],currency:["$",""]});function Wa(t){return Ae=ja(t),Te=Ae.format,sn=Ae.formatPrefix,Ae}function Tr(t){return Math.max(0,-Ot(Math.abs(t)))}function Vr(t,e){return Math.max(0,Math.max(-8,Math.min(8,Math.floor(Ot(e)/3)))*3-Ot(Math.abs(t)))}function Pr(t,e){return t=Math.abs(t),e=Math.abs(e)-t,Math.max(0,Ot(e)-Ot(t))+1}function Or(t,e){switch(arguments.length){case 0:break;case 1:this.range(t);break;default:this.range(e).domain(t);break}return this}function Za(t){return function(){return t}}function Ka(t){return+t}var Rr=[0,1];function Lt(t){return t}function ln(t,e){return(e-=t=+t)?function(n){return(n-t)/e}:Za(isNaN(e)?NaN:.5)}function Qa(t,e){var n;return t>e&&(n=t,t=e,e=n),function(r){return Math.max(t,Math.min(e,r))}}function Ja(t,e,n){var r=t[0],i=t[1],o=e[0],a=e[1];return i<r?(r=ln(i,r),o=n(a,o)):(r=ln(r,i),o=n(o,a)),function(s){return o(r(s))}}function ts(t,e,n){var r=Math.min(t.length,e.length)-1,i=new Array(r),o=new Array(r),a=-1;for(t[r]<t[0]&&(t=t.slice().reverse(),e=e.slice().reverse());++a<r;)i[a]=ln(t[a],t[a+1]),o[a]=n(e[a],e[a+1]);return function(s){var l=Fn(t,s,1,r)-1;return o[l](i[l](s))}}function Dr(t,e){return e.domain(t.domain()).range(t.range()).interpolate(t.interpolate()).clamp(t.clamp()).unknown(t.unknown())}function Lr(){var t=Rr,e=Rr,n=Ne,r,i,o,a=Lt,s,l,u;function c(){var f=Math.min(t.length,e.length);return a!==Lt&&(a=Qa(t[0],t[f-1])),s=f>2?ts:Ja,l=u=null,h}function h(f){return f==null||isNaN(f=+f)?o:(l||(l=s(t.map(r),e,n)))(r(a(f)))}return h.invert=function(f){return a(i((u||(u=s(e,t.map(r),K)))(f)))},h.domain=function(f){return arguments.length?(t=Array.from(f,Ka),c()):t.slice()},h.range=function(f){return arguments.length?(e=Array.from(f),c()):e.slice()},h.rangeRound=function(f){return e=Array.from(f),n=yr,c()},h.clamp=function(f){return arguments.length?(a=f?!0:Lt,c()):a!==Lt},h.interpolate=function(f){return arguments.length?(n=f,c()):n},h.unknown=function(f){return arguments.length?(o=f,h):o},function(f,p){return r=f,i=p,c()}}function es(){return Lr()(Lt,Lt)}function ns(t,e,n,r){var i=Bn(t,e,n),o;switch(r=Dt(r??",f"),r.type){case"s":{var a=Math.max(Math.abs(t),Math.abs(e));return r.precision==null&&!isNaN(o=Vr(i,a))&&(r.precision=o),sn(r,a)}case"":case"e":case"g":case"p":case"r":{r.precision==null&&!isNaN(o=Pr(i,Math.max(Math.abs(t),Math.abs(e))))&&(r.precision=o-(r.type==="e"));break}case"f":case"%":{r.precision==null&&!isNaN(o=Tr(i))&&(r.precision=o-(r.type==="%")*2);break}}return Te(r)}function rs(t){var e=t.domain;return t.ticks=function(n){var r=e();return de(r[0],r[r.length-1],n??10)},t.tickFormat=function(n,r){var i=e();return ns(i[0],i[i.length-1],n??10,r)},t.nice=function(n){n==null&&(n=10);var r=e(),i=0,o=r.length-1,a=r[i],s=r[o],l,u,c=10;for(s<a&&(u=a,a=s,s=u,u=i,i=o,o=u);c-- >0;){if(u=me(a,s,n),u===l)return r[i]=a,r[o]=s,e(r);if(u>0)a=Math.floor(a/u)*u,s=Math.ceil(s/u)*u;else if(u<0)a=Math.ceil(a*u)/u,s=Math.floor(s*u)/u;else break;l=u}return t},t}function X(){var t=es();return t.copy=function(){return Dr(t,X())},Or.apply(t,arguments),rs(t)}function is(t,e){t=t.slice();var n=0,r=t.length-1,i=t[n],o=t[r],a;return o<i&&(a=n,n=r,r=a,a=i,i=o,o=a),t[n]=e.floor(i),t[r]=e.ceil(o),t}function Ir(t){return Math.log(t)}function qr(t){return Math.exp(t)}function os(t){return-Math.log(-t)}function as(t){return-Math.exp(-t)}function ss(t){return isFinite(t)?+("1e"+t):t<0?0:t}function ls(t){return t===10?ss:t===Math.E?Math.exp:e=>Math.pow(t,e)}function us(t){return t===Math.E?Math.log:t===10&&Math.log10||t===2&&Math.log2||(t=Math.log(t),e=>Math.log(e)/t)}function Cr(t){return(e,n)=>-t(-e,n)}function cs(t){let e=t(Ir,qr),n=e.domain,r=10,i,o;function a(){return i=us(r),o=ls(r),n()[0]<0?(i=Cr(i),o=Cr(o),t(os,as)):t(Ir,qr),e}return e.base=function(s){return arguments.length?(r=+s,a()):r},e.domain=function(s){return arguments.length?(n(s),a()):n()},e.ticks=s=>{let l=n(),u=l[0],c=l[l.length-1],h=c<u;h&&([u,c]=[c,u]);let f=i(u),p=i(c),d,m,x=s==null?10:+s,y=[];if(!(r%1)&&p-f<x){if(f=Math.floor(f),p=Math.ceil(p),u>0){for(;f<=p;++f)for(d=1;d<r;++d)if(m=f<0?d/o(-f):d*o(f),!(m<u)){if(m>c)break;y.push(m)}}else for(;f<=p;++f)for(d=r-1;d>=1;--d)if(m=f>0?d/o(-f):d*o(f),!(m<u)){if(m>c)break;y.push(m)}y.length*2<x&&(y=de(u,c,x))}else y=de(f,p,Math.min(p-f,x)).map(o);return h?y.reverse():y},e.tickFormat=(s,l)=>{if(s==null&&(s=10),l==null&&(l=r===10?"s":","),typeof l!="function"&&(!(r%1)&&(l=Dt(l)).precision==null&&(l.trim=!0),l=Te(l)),s===1/0)return l;let u=Math.max(1,r*s/e.ticks().length);return c=>{let h=c/o(Math.round(i(c)));return h*r<r-.5&&(h*=r),h<=u?l(c):""}},e.nice=()=>n(is(n(),{floor:s=>o(Math.floor(i(s))),ceil:s=>o(Math.ceil(i(s)))})),e}function un(){let t=cs(Lr()).domain([1,10]);return t.copy=()=>Dr(t,un()).base(t.base()),Or.apply(t,arguments),t}var z=[62,$-16],Q=[$-54,14];function Ft(t,e,n,r=e.ticks(5)){let i=o=>o&&o<.001?o.toExponential(0):`${o}`;return[...r.flatMap(o=>[C("grid",[[z[0],e(o)],[z[1],e(o)]]),N("small end",[z[0]-8,e(o)],i(o))]),...t.ticks(5).map(o=>N("small",[t(o),Q[0]+17],i(o))),N("label",[(z[0]+z[1])/2,$-12],n)]}function cn(t,e){return C(t,[[z[0],e],[z[1],e]])}function Ve(t,e){return C(t,[[e,Q[0]],[e,Q[1]]])}function I(t,e=4){return t===1/0?"\u221E":t.toFixed(e).replace(/^-(?=[0.]*$)/,"").replace("-","\u2212")}function J(t,e=3){if(t===1/0)return"\u221E";let n=Number(t.toPrecision(e));return(n!==0&&Math.abs(n)<1e-4?n.toExponential():`${n}`).replace(/^-/,"\u2212")}function Kt(t,e){let n=[5,4,3,2].map(r=>J(t,r));return n.find(r=>r.length<=24/e)??n[3]}function ft(t,e){let n=[...t];return n.length>e?`${n.slice(0,e-1).join("")}\u2026`:t}var[Qt,fs]=[24,8],Fr={lambda:"\u039B",f:"F"},zr={tab:"The test",idea:"If the treatments do not differ, every shuffle within blocks is as likely as the table.",hint:"Shuffle, and see how seldom the statistic reaches its observed value.",show(t,e){let[n,r]=[t.panel("This arrangement"),t.panel("Shuffles so far, and in the long run (line)")],i=e.rows.map(()=>k(e.k)),[o,a,s]=[i,"lambda",!1],l=new Pe(e,a),u=()=>{n.draw(hs(e,o)),r.draw(l.marks()),p.text(s?"Pause":"Keep shuffling"),d.text(`Use ${a==="f"?"\u039B":"F"}`),l.report(t)},c=m=>{for(let x=performance.now()+12;m-- >0&&performance.now()<x;)o=Be(i),l.add(o.map((y,b)=>y.map(v=>e.rows[b][v])));u()},h=()=>{!s||!t.isShown||(c(1+Math.floor(l.shuffles/60)),requestAnimationFrame(h))},f=m=>{[o,a,l]=[i,m,new Pe(e,m)],u()};t.button("Shuffle once",()=>c(1));let p=t.button("",()=>{s=!s,u(),h()});t.button("Start again",()=>f(a));let d=t.button("",()=>f(a==="f"?"lambda":"f"));d.property("disabled",e.b===1),u()}};function fn({b:t,k:e},{draws:n}){let r=F(e)**t,i=r<1e9?r.toLocaleString("en"):`${F(e)}^${t}`;return n?`sampled, ${n.toLocaleString("en")} draws`:`exact, of ${i}`}function hs({table:t,rows:e,k:n,b:r},i){let o=Math.min(r,fs),[a,s]=[($-70)/n,Math.min(50,($-20)/(o+2.6))],l=(h,f)=>[70+a*(f+.5),s*(h+1.5)],u=i.map((h,f)=>h.map(p=>bt(t.cells[f][p]))),c=o+(r>o?.7:.2);return[...t.treatments.map((h,f)=>N("label",l(-1,f),ft(h,32/n))),...k(o).flatMap(h=>[N("small start",[0,l(h,0)[1]],ft(t.blocks[h],7)),...i[h].flatMap((f,p)=>{let d=te(e[h]).findIndex(y=>e[h][y]===e[h][f]),m=[l(h,p)[0]-a/2+2,l(h,p)[1]-s/2+2];return[ot(`shade${Math.round(3*d/(n-1))}`,m,a-4,s-4),N("value",l(h,p),Kt(u[h][p],n))]})]),N("small",[70+a*n/2,l(o-.2,0)[1]],r>o?`and ${r-o} more`:""),N("small start",[0,l(c,0)[1]],"mean"),...W(u).map((h,f)=>N("label",l(c,f),Kt(h/r,n)))]}var Pe=class{constructor(e,n){this.model=e;this.statistic=n;let r=e.distribution(n);this.observed=Ut(e.polytope,n,e.observed),this.reaches=oe(e.polytope,n,e.observed),this.p=ae(r,this.reaches);let i=r.atoms.reduce((l,u)=>l+u.chance*Math.min(u.value,20),0),o=Math.max(4*i,this.observed<1/0?1.25*this.observed:0);this.x=X([0,o],z).clamp(!0);let a=k(Qt).map(()=>0);for(let{value:l,chance:u}of r.atoms)a[this.bin(l)]+=u;this.y=X([0,1.25*Math.max(...a)],Q).clamp(!0);let s=a.flatMap((l,u)=>[u,u+1].map(c=>[this.edge(c),this.y(l)]));this.limit=C("counted",s)}model;statistic;shuffles=0;hits=0;last=NaN;heights=k(Qt).map(()=>[0,0]);observed;reaches;p;x;y;limit;add(e){let n=W(e),r=this.last=Ut(this.model.polytope,this.statistic,n),i=+this.reaches({totals:n,value:r});this.heights[this.bin(r)][i]++,[this.shuffles,this.hits]=[this.shuffles+1,this.hits+i]}marks(){let{x:e,y:n,shuffles:r,statistic:i}=this,o=ut(this.heights).flatMap((a,s)=>a.map((l,u)=>{let c=s*this.heights[u][0],[h,f]=[c,c+l].map(d=>n(d/(r||1))),p=this.edge(1)-this.edge(0)-1;return ot(s?"warm":"cool",[this.edge(u),f],p,h-f)}));return[...Ft(e,n,`${Fr[i]}; the last bar holds all beyond`),...o,this.limit,Ve("cursor",e(this.observed)),N("label end",[Math.max(e(this.observed)-6,150),24],"observed"),N("label",[e(this.last||0),Q[0]+4],r?"\u25B2":"")]}report(e){let{shuffles:n,hits:r,statistic:i,model:o}=this,a=n?` = ${J(r/n)}`:"",{draws:s}=o.distribution(i),l=Math.sqrt(this.p*(1-this.p)/(s??1)),u=s?`${J(this.p,2)} \xB1 ${J(2*l,1)}`:J(this.p,4);e.say([["observed",`observed ${Fr[i]}`,I(this.observed)],["shuffles","shuffles that reach it",`${r} of ${n}${a}`],["p",`p (${fn(o,o.distribution(i))})`,u]])}bin(e){return Math.min(Math.floor(Qt*e/this.x.domain()[1]),Qt-1)}edge(e){return z[0]+(z[1]-z[0])*e/Qt}};function ps(t,e,n){return(e[0]-t[0])*(n[1]-t[1])-(e[1]-t[1])*(n[0]-t[0])}function ms(t,e){return t[0]-e[0]||t[1]-e[1]}function Hr(t){let e=t.length,n=[0,1],r=2,i;for(i=2;i<e;++i){for(;r>1&&ps(t[n[r-2]],t[n[r-1]],t[i])<=0;)--r;n[r++]=i}return n.slice(0,r)}function hn(t){if((n=t.length)<3)return null;var e,n,r=new Array(n),i=new Array(n);for(e=0;e<n;++e)r[e]=[+t[e][0],+t[e][1],e];for(r.sort(ms),e=0;e<n;++e)i[e]=[r[e][0],-r[e][1]];var o=Hr(r),a=Hr(i),s=a[0]===o[0],l=a[a.length-1]===o[o.length-1],u=[];for(e=o.length-1;e>=0;--e)u.push(t[r[o[e]][2]]);for(e=+s;e<a.length-l;++e)u.push(t[r[a[e]][2]]);return u}var dt=$/2,ht=172,ds=12,lt=class{constructor(e){this.model=e;let{polytope:n,k:r}=e,i=rt(k(r)),o=s=>n.point(s.map(l=>n.extreme[l]));this.vertices=i.map(o),this.scale=ht/q(this.vertices[0]);let a=k(2**r-2).map(s=>k(r).filter(l=>s+1>>l&1));this.facets=a.map(s=>{let l=n.cumulant.point(k(r).map(h=>s.includes(h)?-1:0)),u=i.filter(h=>s.every(f=>h[f]<s.length)).map(o),c=_(1/u.length,ut(u).map(T));return{group:s,normal:_(1/q(l),l),centre:c,corners:u}})}model;vertices;facets;scale;angles=[.35,.7];get frame(){let[e,n]=this.model.k===4?this.angles:[0,0],[r,i,o,a]=[Math.cos(e),Math.sin(e),Math.cos(n),Math.sin(n)];return[[r,0,-i],[-i*a,o,-r*a],[i*o,a,r*o]].map(l=>l.slice(0,this.model.k-1))}pixel(e,n=this.scale){let[r,i]=nt(this.frame,e);return[dt+n*r,dt-n*i]}inPlane([e,n],r=this.scale){let[i,o]=this.frame;return R(_((e-dt)/r,i),o,(dt-n)/r)}gauge(e){return Math.max(...this.facets.map(n=>P(n.normal,e)/P(n.normal,n.centre)))}inside(e,n){let r=this.outline(),i=s=>q(R(this.pixel(s),e,-1)),o=r.find(s=>n&&i(s)<ds);if(o)return o;let a=this.inPlane(e);for(let[s,l]of this.model.k===4?r.entries():[]){let u=r[(s+1)%r.length],[c,h,f]=[l,u,this.inPlane(e)].map(x=>nt(this.frame,x)),p=(x,y)=>x[0]*y[1]-x[1]*y[0],[d,m]=[p(f,h)/p(c,h),p(c,f)/p(c,h)];d>=0&&m>=0&&(a=R(_(d,l),u,m))}return _(1/Math.max(this.gauge(a),1),a)}onSurface(e,n){if(this.model.k<4)return this.inside(e,n);let[r,i]=[this.inPlane(e),this.frame[2]],o=this.facets.filter(s=>this.isSeen(s)).map(({normal:s,centre:l})=>P(s,R(l,r,-1))/P(s,i)),a=R(r,i,Math.min(...o));return this.gauge(a)<1+1e-12?a:this.inside(e,n)}isSeen(e){return this.model.k<4||P(e.normal,this.frame[2])>1e-9}turn(e,n=0){this.angles=[this.angles[0]+e,Math.max(-1.5,Math.min(this.angles[1]+n,1.5))]}face([e,n,r]){this.model.k===4&&(this.angles=[Math.atan2(e,r)+.3,Math.atan2(n,Math.hypot(e,r))*.8+.15])}turnedIn(e,n){if(this.model.k<4)return;let r=({dx:i,dy:o})=>{this.turn(-i/ht,o/ht),n()};e.svg.classed("solid",!0).call(ce().clickDistance(4).on("drag",r))}outlineOf(e,{corners:n}){let r=n.map(i=>this.pixel(i));return C(e,this.model.k>2&&hn(r)||r,"Z")}marks(){let e=this.outlineOf(this.model.k>2?"body":"segment",{corners:this.vertices}),n=[!1,!0].flatMap(r=>this.facets.filter(i=>this.model.k===4&&this.isSeen(i)===r).map(i=>this.outlineOf(r?"edge":"hidden",i)));return[e,...n,...this.compass()]}compass(){let{table:e,polytope:n,k:r}=this.model;return e.treatments.flatMap((i,o)=>{let a=n.cumulant.point(k(r).map(p=>+(p===o))),[s,l]=nt(this.frame,_(1/q(a),a)),u=Math.hypot(s,l);if(u<.25)return[];let c=R([dt,dt],[s,-l],(ht+24)/u),h=Math.abs(s)>.5*u?s>0?"end":"start":"",f=[h?s>0?$-2:2:c[0],c[1]-40*+(Math.abs(l)<.1)];return[N(`label ${h}`,f,`${ft(i,9)} high`)]})}contour(e,n){let r=this.model.k===2?2:96,i=Math.sqrt(2*n),o=k(r).map(a=>{let s=2*Math.PI*a/r,l=this.inPlane([dt+Math.cos(s),dt+Math.sin(s)],1),{tilt:u,gradient:c}=this.model.polytope.cumulant.atLevel(l,n,i);return i=Math.min(q(u),30),this.pixel(c)});return C(`${e} ${r===2?"span":""}`,o,"Z")}outline(){let e=this.vertices.map(r=>this.pixel(r));return(this.model.k>2&&hn(e)||e).map(r=>this.vertices[e.indexOf(r)])}};function pn(t,e){let n=Math.min(Math.max(3-Math.floor(Math.log10(e)),0),20);return`(${t.map(r=>I(r,n)).join(", ")})`}function _t(t,e){let n=2*t.polytope.cumulant.sigma*t.unit;return["x","centred means x",pn(t.means(e),n)]}function Re(t,e){let{extreme:n}=t.polytope;return t.polytope.totals(e).sort((i,o)=>i-o).every((i,o)=>Math.abs(i-n[o])<=2*t.blur)?"at a vertex":t.cuts(e).length?"on a face":"inside"}var gs=5,Br={tab:"Theorem 1",idea:"Every tilt t has its mean \u03BA\u2032(t) inside the polytope, and every point inside has one tilt.",hint:"Drag t as far as you like. Then drag x to the edge: t runs off, and \u039B stays finite.",show(t,e){let[n,r]=[t.panel("Tilts"),t.panel("Means")],[i,{cumulant:o}]=[new lt(e),e.polytope],[a,s]=[ht/gs,i.pixel(o.origin)],l=i.inPlane([s[0]+36,s[1]-12],a),[u,c]=[o.at(l).gradient,!0],h=()=>{let m=i.pixel(l,a),x=q(R(m,s,-1))/ht,y=R(s,R(m,s,-1),1/Math.max(x,1)),b=c?x>1.001?"t is off the picture":"":"t is at infinity";n.draw([C("ray",[s,y]),N("label",[$/2,90],b)]),r.draw([C("ray",[s,i.pixel(u)])]),p(y,!!b),d(i.pixel(u));let v=o.sigma**2*e.unit,g=pn(_(1/v,o.means(l)),5/(o.sigma*e.unit));t.say([["t","tilt t",c?g:`none ${Re(e,u)}`],_t(e,u),["lambda","\u039B(x)",I(c?o.tilted(l).lambda:e.lambda(u))]])},f=()=>{let m={class:"rim",cx:s[0],cy:s[1],rx:ht,ry:e.k>2?ht:1};n.draw([{tag:"ellipse",attributes:m},...i.compass(),it("spot",[s])],"behind"),r.draw([...i.marks(),it("spot",[s])],"behind"),h()},p=n.handle("t",m=>{[l,c]=[i.inPlane(m,a),!0],u=o.at(l).gradient,h()}),d=r.handle("x",(m,x)=>{u=i.inside(m,!x),c=!e.cuts(u).length;let y=_(c?1:1-1e-9,u);l=_(c?1:100,o.saddlepoint(y).tilt),h()});for(let m of[n,r])i.turnedIn(m,f);t.turner(i,e,f),f()}};var Ur={tab:"Theorem 2",idea:"\u039B is greatest at a vertex, and there it is log k!, whatever the numbers are, if none tie.",hint:"Drag x to a vertex, and watch \u039B climb.",show(t,e){let[n,r]=[t.panel("Means, and contours of \u039B"),t.panel("\u039B along the ray")],[i,{top:o,cumulant:a,constants:s}]=[new lt(e),e.polytope],l=Math.log(F(e.k)),[u,c]=[X([0,1],z),X([0,1.12*l],Q)],h=o<l-1e-12,[f,p]=[i.inside([280,180],!1),0],d=()=>{let b=i.gauge(f),v=b>1e-9?_(1/b,f):i.vertices[0],w=k(e.b>40?13:25).map((A,V,B)=>1-(1-A/(B.length-1))**2).map(A=>[u(A),c(e.lambda(_(A,v)))]),M=e.lambda(f);n.draw([C("ray",[i.pixel(a.origin),i.pixel(v)])]),r.draw([C("curve",w),it("bead",[[u(b),c(M)]])]),x(i.pixel(f));let E=h?[["top","with these ties",I(o)]]:[];t.say([_t(e,f),["lambda",`\u039B(x), ${Re(e,f)}`,I(M)],["untied",`log ${e.k}!`,I(l)],...E])},m=()=>{let b=[.1,.35,.65,.95].map(w=>w*Math.min(...s)),v=it("spot",i.vertices.map(w=>i.pixel(w))),g=e.k>2?b.map(w=>i.contour("contour",w)):[];n.draw([...i.marks(),...g,v],"behind"),d()},x=n.handle("x",(b,v)=>{f=i.inside(b,!v),d()}),y=[cn("goal",c(l)),N("label start",[70,c(l)-14],`log ${e.k}!`)];h&&y.push(cn("goal",c(o)),N("small start",[70,c(o)+14],"with ties")),r.draw([...Ft(u,c,"from the centre to the boundary"),...y],"behind"),t.button("Go to a vertex",()=>{f=i.vertices[p++%i.vertices.length],d()}),i.turnedIn(n,m),t.turner(i,e,m),m()}};var xs=6,Xr={tab:"Theorem 3",idea:"On a face, some treatments take the smallest entries of every block, and \u039B splits in two.",hint:"Drag x onto a face and along it. With four treatments, turn the solid and tap a face.",show(t,e){let[n,r]=[t.panel("Means"),t.panel("Each block, sorted and cut")],i=new lt(e),o=({centre:f,corners:p})=>R(_(.6,f),p[0],.4),a=e.k===4?2:0,[s,l]=[i.facets[a],o(i.facets[a])];i.face(s.normal);let u=()=>{let f=M=>P(M.normal,l)>.9999999999*P(M.normal,M.centre),p=[s,...i.facets].find(f);if(s=p??s,h(i.pixel(l),!!p&&!i.isSeen(s)),n.draw(p?[i.outlineOf("chosen",s)]:[]),!p)return r.draw([N("label",[$/2,180],"x is inside, so nothing splits.")]),t.say([_t(e,l),["lambda","\u039B(x)",I(e.lambda(l))]]);let{polytope:d,blur:m,k:x}=e,y=s.group.length,b=d.split(d.totals(l),y,m),{lambda:v}=d.cumulant.saddlepoint(_(1-1e-11,l)),g=T(b.parts)+b.constant-v<2e-5,w=b.constant<Math.log(F(x)/F(y)/F(x-y))-1e-12;r.draw([...bs(e,s),...ys(b,d.top)]),t.say([_t(e,l),["low","\u039B\u2081",I(b.parts[0])],["high","+ \u039B\u2082",I(b.parts[1])],["constant",`+ log C(${x}, ${y})${w?" \u2212 ties":""}`,I(b.constant)],["lambda",g?"= \u039B(x)":"> \u039B just inside",I(v)]])},c=()=>{n.draw(i.marks(),"behind"),u()},h=n.handle("x",(f,p)=>{l=i.onSurface(f,!p),u()});n.svg.on("click",f=>{f.target.closest(".handle")||(l=i.onSurface(zt(f),!1),u())}),t.button("Next face",()=>{s=i.facets[++a%i.facets.length],l=o(s),i.face(s.normal),c()}),i.turnedIn(n,c),t.turner(i,e,c),c()}};function bs({table:t,k:e,b:n},{group:r}){let[i,o,a]=[r.length,Math.min(n,xs),26],s=($-a)/e,l=c=>s*c+a*+(c>=i),u=[r,k(e).filter(c=>!r.includes(c))].map(c=>c.map(h=>ft(t.treatments[h],32/e)).join(", "));return[N("label",[s*i/2,16],u[0]),N("label",[l(i)+s*(e-i)/2,16],u[1]),...t.cells.slice(0,o).flatMap((c,h)=>et(c.map(bt)).flatMap((f,p)=>[ot(p<i?"lower":"upper",[l(p),36+39*h],s+.5,36),N("value",[l(p)+s/2,54+39*h],Kt(f,e))])),N("small",[$/2,46+39*o],n>o?`and ${n-o} more blocks`:"")]}function ys({parts:t,constant:e},n){let[r,i]=[X([0,n],[2,$-2]),[e,...t]],o=["constant","\u039B\u2081","\u039B\u2082"];return[...["plain","lower","upper"].flatMap((a,s)=>{let[l,u]=[s,s+1].map(h=>r(T(i.slice(0,h)))),c=u-l>11*o[s].length?o[s]:"";return[ot(`${a} framed`,[l,330],u-l,50),N("label",[(l+u)/2,355],c)]}),ot("rim",[2,330],$-4,50),N("small start",[2,398],"0"),N("small end",[$-2,398],`\u039B at a vertex, ${I(n,2)}`)]}var ws=[1,400,40];function qe(t,e,n){let[r,i]=[t.b,t.k-1],[o,a]=[Gr(t,e,i===1?1:5),NaN];for(let l=8;l<ws[i-1]&&!(Math.abs(o/a-1)<n);l+=l>>1)[o,a]=[Gr(t,e,l),o];let s=(r/2)**(i/2-1)/mn(i)*e**(i-2)*Math.exp(-r*e*e/2);return{g:o,change:i===1?0:Math.abs(o/a-1),lugannaniRice:Ie(i,r*e*e)+s*(o-1),barndorffNielsen:Ie(i,r*(e-Math.log(o)/(r*e))**2)}}function Gr(t,e,n){let r=t.k-1,i=k(r).map(u=>t.point(k(r+1).map(c=>+(c>u)))),o=[{ray:_(1/q(i[0]),i[0]),weight:1}];i.slice(1).forEach((u,c)=>{o=o.flatMap(({ray:h,weight:f})=>Ms(n).map(([p,d])=>({ray:R(_(p,h),u,(1-p)/q(u)),weight:f*d*p**c})))});let a=e,s=o.map(({ray:u,weight:c})=>c/q(u)**r),l=o.map(({ray:u})=>{let{tilt:c,hessian:h}=t.atLevel(_(1/q(u),u),e*e/2,a),f=ze(h).reduce((p,d,m)=>p*d[m],1);return a=q(c),e**(2-r)*a**r*f/P(c,nt(h,c))});return P(s,l)/T(s)}function Ms(t){return k(t).map(e=>{let[n,r]=[Math.cos(Math.PI*(e+.75)/(t+.5)),1];for(let i=0;i<6;i++){let[o,a]=[n,1];for(let s=2;s<=t;s++)[o,a]=[((2*s-1)*n*o-(s-1)*a)/s,o];r=t*(n*o-a)/(n*n-1),n-=o/r}return[(1+n)/2,1/((1-n*n)*r*r)]})}function mn(t){return t>2?(t/2-1)*mn(t-2):t===2?1:Math.sqrt(Math.PI)}function Ie(t,e){let[n,r]=[t/2,e/2],i=r**n*Math.exp(-r)/mn(t),o=0;if(r<n+1){for(let a=60;a>0;a--)o=r/(n+a)*(1+o);return 1-i*(1+o)/n}for(let a=200;a>0;a--)o=a*(a-n)/(r+2*a+1-n-o);return i/(r+1-n-o)}var[Ce,vs]=[200,1500],dn={counted:"count",rice:"Lugannani\u2013Rice",nielsen:"Barndorff-Nielsen",chi:"\u03C7\xB2"},Yr={tab:"Theorem 4",idea:"Two formulas approximate the chance of lying outside a contour, till it meets a face.",hint:"Move u. The contour is \u039B = u\xB2/2, and the dots are where shuffled means can lie.",show(t,e){let[n,r]=[t.panel("Means"),t.panel("The chance that \u039B \u2265 u\xB2/2")],[i,{constants:o},a]=[new lt(e),e.polytope,e.distribution("lambda")],s=Math.min(...o),l=Math.sqrt(2*s),u=i.facets.filter(({group:b})=>o[b.length-1]<s+1e-12),{x:c,marks:h}=ks(e,l),f=Ss(e),[p,d]=[.7*l,[]],m=()=>{let[b,v]=[p>=l,Math.min(p*p/2,s*.999999999)],g=V=>d.filter((B,H)=>f[H].value>=v===V);n.draw([it("within",g(!1)),it("beyond",g(!0)),i.contour("growing",v),it(b?"bead":"spot",u.map(({centre:V})=>i.pixel(V))),N("label",[$/2,$/2],b?"It touches a face.":"")]),r.draw([Ve("cursor",c(p))]);let[w,M,E,A]=jr(e,p,b,5e-4).map(V=>Number.isNaN(V)?"none":J(V));t.say([["u","u",I(p,3)],["tail",fn(e,a),w],["lugannani_rice",dn.rice,M],["barndorff_nielsen",dn.nielsen,E],["chi_square","\u03C7\xB2",A]])},x=()=>{d=f.map(({point:b})=>i.pixel(b)),n.draw(i.marks(),"behind"),m()},y=O(t.controls).append("label").text("u").append("input");y.attr("type","range").attr("min",2).attr("max",Ce).attr("value",.7*Ce),y.on("input",function(){let b=this.valueAsNumber;p=b<Ce?Math.max(Math.floor(1e3*l*b/Ce)/1e3,.001):l,m()}),p=Math.floor(1e3*p)/1e3,r.draw(h,"behind"),i.turnedIn(n,x),t.turner(i,e,x),x()}};function jr(t,e,n,r){let{b:i,k:o,polytope:a}=t,s=t.distribution("lambda").atoms.filter(f=>f.value>=e*e/2-1e-11),l=n?void 0:qe(a.cumulant,e,r),u=l&&l.change<r?l:void 0,c=u&&Math.log(u.g)<=i*e*e?u.barndorffNielsen:NaN;return[T(s.map(f=>f.chance)),u?.lugannaniRice??NaN,c,Ie(o-1,i*e*e)]}function ks(t,e){let n=k(t.b*t.k>100?12:32).map((p,d,m)=>e*(p+.7)/m.length),r=n.map(p=>jr(t,p,!1,.01)),i=Math.max(Math.min(...r.flat().filter(p=>p>0))/2,1e-12),o=Math.ceil(-Math.log10(i)),[a,s]=[X([0,e],z),un([10**-o,1],Q)],l=k(o+1).filter(p=>p%Math.ceil(o/6)===0),u=[...t.distribution("lambda").atoms].sort((p,d)=>d.value-p.value),c=0,h=u.flatMap(({value:p,chance:d})=>[c,c+=d].map(m=>[Math.sqrt(2*p),m])),f=Ft(a,s,"u",l.map(p=>+`1e-${p}`));return Object.entries(dn).forEach(([p,d],m)=>{let y=(m?n.map((g,w)=>[g,r[w][m]]):h).filter(([g,w])=>g<=e&&w>=10**-o),b=Q[0]-88+23*m,v=m||!t.distribution("lambda").draws?d:"sample";y.length&&f.push(C(p,y.map(([g,w])=>[a(g),s(Math.min(w,1))]))),f.push(C(p,[72,108].map(g=>[g,b])),N("small start",[116,b],v))}),{x:a,marks:f}}function Ss(t){let{atoms:e,draws:n}=t.distribution("lambda"),r=n?1:rt(t.observed).length,i=Math.ceil(e.length*r/vs);return e.filter((o,a)=>a%i===0).flatMap(({totals:o,value:a})=>(n?[o]:rt(o)).map(s=>({point:t.polytope.point(s),value:a})))}var[_s,Ns]=[6,9],Wr={tab:"Ties",idea:"A tie makes a face easier to reach, so its constant is lower than the paper says.",hint:"Drag a cell onto its neighbour, or type the same number in both.",show(t,e){let[n,r]=[t.panel("The cells of each block"),t.panel("The constants")],i=()=>e.table.cells.slice(0,_s).map(p=>p.map(bt)),o=Math.max(...i().map(p=>Math.max(...p)-Math.min(...p)))||1,a=i().map(p=>(Math.max(...p)+Math.min(...p))/2),s=X([-.6*o,.6*o],[62,$-8]).clamp(!0),l=10**Math.floor(Math.log10(o/30)),u=p=>$*(p+.6)/Math.max(a.length+.2,4),c=()=>{let p=i().flatMap((d,m)=>[N("small start",[0,u(m)],ft(e.table.blocks[m],6)),C("grid",s.range().map(x=>[x,u(m)])),...d.map((x,y)=>{let[b,v]=[s(x-a[m]),d.filter(M=>M===x).length],g=v>1?`${J(x,4)} \xD7 ${v}`:J(x,4),w=d.filter(M=>M<x).length%2===0;return f[m][y]([b,u(m)],v>1),N(v>1?"label":"small",[b,u(m)+(w?-22:23)],g)})]);n.draw(p),r.draw(As(e)),t.say(Zr(e).map(({key:d,name:m,value:x})=>[d,m,I(x)]))},h=(p,d,[m],x)=>{let[y,b]=[i()[p],A=>s(A-a[p])],[v,g]=[b(y[d]),s.invert(m)+a[p]],w=A=>x?A!==y[d]&&(b(A)-v)*(b(A)-m)<=0:Math.abs(b(A)-m)<Ns,M=y.findIndex((A,V)=>V!==d&&w(A)),E=`${Number((Math.round(g/l)*l).toPrecision(14))}`;e=t.edit(p,d,M<0?E:e.table.cells[p][M])??e,c()},f=a.map((p,d)=>e.table.treatments.map((m,x)=>{let y=`block ${e.table.blocks[d]}, treatment ${m}`;return n.handle(y,(b,v)=>h(d,x,b,v),10)}));c()}};function Zr({polytope:t,k:e}){let n=k(e-1).map(i=>({key:`c${i+1}`,name:`a face with ${i+1} low`,value:t.constant(i+1),formula:`log C(${e}, ${i+1})`,untied:Math.log(Bt(e,i+1))})),r={key:"top",name:"a vertex",value:t.top,formula:`log ${e}!`};return[...n,{...r,untied:Math.log(F(e))}]}function As(t){let e=Zr(t),n=X([0,e[e.length-1].untied],[0,$-4]);return e.flatMap(({name:r,value:i,formula:o,untied:a},s)=>{let l=40+s*($-20)/Math.max(e.length,3),u=a-i>1e-12?` \u2212 ${I(a-i)}`:"";return[N("label start",[2,l-16],`${r}: ${o}${u}`),ot("cool",[2,l],n(i),40),ot("rim",[2,l],n(a),40)]})}var Kr=`/* The colours are from Okabe & Ito (2008); whatever they tell apart differs in form too. */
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
  max-height: 400px;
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
  max-height: 100px;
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
`;function $s(t){let{quantity:e,data:n,statistic:r}=t;if(n[0].length>4||r==="friedman")return{skip:"the page does not show it"};if(e!=="pvalue"){let l=Ts(t,new yt(n));return{value:l===1/0?"inf":l}}let{rows:i}=ee(n.map(l=>l.map(String))),o=new yt(i),a=ie(o,r);return{value:ae(a,oe(o,r,W(i))),draws:a.draws}}function Ts({quantity:t,t:e,x:n,u:r},i){let{cumulant:o}=i,{b:a,sigma:s}=o,l=f=>o.means(f).slice(0,-1);if(e){let{value:f,gradient:p,hessian:d}=o.at(_(s**2,o.point([...e,0])));return t==="kappa"?f:t==="kappa_gradient"?l(p):ut(d.map(l)).map(l)}if(n){if(t==="lambda")return i.lambda(_(a,[...n,-T(n)]));let{tilt:f}=o.saddlepoint(o.point([...n,-T(n)])),p=_(s**-2,o.means(f));return n.map((d,m)=>p[m]-p[n.length])}let{g:u,lugannaniRice:c,barndorffNielsen:h}=qe(o,r,1e-8);return{g:u,lugannani_rice:c,barndorff_nielsen:h}[t]}var gn={test:zr,"theorem-1":Br,"theorem-2":Ur,"theorem-3":Xr,"theorem-4":Yr,ties:Wr};function Qr(t,e,n){t.dataset.lmSuppressShortcuts="true";let r=t.attachShadow({mode:"open"}),i=O(r.appendChild(document.createElement("div")));i.append("style").text(Kr);let o=i.attr("class","frame").append("div").attr("class",n?"page alone":"page"),[a,s,l,u]=["nav","header","main","aside"].map(m=>o.append(m)),c=n??"test",h=()=>{try{return new wt(d.shown)}catch(m){if(m instanceof j)return m;throw m}},f=(m,x,y)=>{let b=d.shown.cells[m][x];d.set(m,x,y);let v=h();if(v instanceof wt)return v;d.set(m,x,b)},p=()=>{let[m,x]=[gn[c],h()];a.selectAll("button").attr("aria-current",b=>b===c);for(let b of[s,l])b.selectChildren().remove();s.append("h1").text(m.idea);let y=x instanceof wt&&x.isRounded;s.append("p").text(m.hint+(y?" The cells are rounded to about 12 digits.":"")),x instanceof wt?m.show(new he(l.node(),f),x):l.append("p").attr("class","message").attr("role","alert").text(x.message)},d=new re(u.node(),structuredClone(e),p);a.selectAll("button").data(n?[]:Object.keys(gn)).join("button").text(m=>gn[m].tab).on("click",(m,x)=>{c=x,p()}),p()}var uc={render({el:t,model:e}){Qr(t.appendChild(document.createElement("div")),e.get("table"),e.get("screen"))}},Oe=globalThis.document?.querySelector("[data-blockcheck-table]");Oe&&!Oe.shadowRoot&&Qr(Oe,JSON.parse(Oe.dataset.blockcheckTable));export{uc as default,$s as reply};

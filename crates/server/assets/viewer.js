// Generated from tools/web by `npm run build`.
var B=class{#e=new Map;socket;constructor(e){this.socket=e,e.run({onNotice:t=>{t.type==="welcome"&&this.emit("reconnect",
{welcome:t.welcome}),this.onNotice(t)},onDisconnect:t=>{this.reset(),this.emit("disconnect",{error:t})},onClose:t=>{this.
reset(),this.emit("close",{error:t})}})}get welcome(){return this.socket.welcome}get isConnected(){return this.socket.isConnected}get bytesReceived(){
return this.socket.bytesReceived}on(e,t){return this.#e.set(e,[...this.#e.get(e)??[],t]),()=>{let n=this.#e.get(e)?.filter(
s=>s!==t);this.#e.set(e,n??[])}}close(){this.socket.close()}emit(e,t){for(let n of this.#e.get(e)??[])try{n(t)}catch(s){
queueMicrotask(()=>{throw s})}}reset(){}};var He=["shuttingDown","wrongVersion","badMessage","forbidden","kicked","replaced","tooSlow","unauthorised","overLimit",
"timedOut","full"],S=class extends Error{reason;detail;name="GoodbyeError";constructor(e,t){super(`the server said goodb\
ye: ${t}`),this.reason=e,this.detail=t}},f=class extends Error{name="ProtocolError"},v=class extends Error{name="SocketE\
rror"},Lt=["shuttingDown","tooSlow","timedOut","full"];function ke(o){return o instanceof S?Lt.includes(o.reason):o instanceof
v}var Ln=2n**63n;var Y=2*Math.PI;function Ee(o){return typeof o=="object"&&"aboutY"in o}function M(o){return typeof o=="number"?[0,0,Math.
sin(o/2),Math.cos(o/2)]:"aboutY"in o?[0,Math.sin(o.aboutY/2),0,Math.cos(o.aboutY/2)]:o}function $(o,[e,t,n]){let[s,r,i,a]=M(
o),c=Te(Te([s,r,i,a],[e,t,n,0]),[-s,-r,-i,a]);return[c[0],c[1],c[2]]}function Ye(o,e){return ze(o,e,(n,s)=>n+s)??Te(M(o),
M(e))}function Ue(o,e,t){return ze(o,e,(s,r)=>s+(Re(r-s+Math.PI)-Math.PI)*t)??Dt(M(o),M(e),t)}function ze(o,e,t){if(typeof o==
"number"&&typeof e=="number")return Re(t(o,e));if(Ee(o)&&Ee(e))return{aboutY:Re(t(o.aboutY,e.aboutY))}}function Re(o){return o-
Y*Math.floor(o/Y)}function Te([o,e,t,n],[s,r,i,a]){return[n*s+o*a+e*i-t*r,n*r+e*a+t*s-o*i,n*i+t*a+o*r-e*s,n*a-o*s-e*r-t*
i]}function Dt(o,e,t){let n=o[0]*e[0]+o[1]*e[1]+o[2]*e[2]+o[3]*e[3],s=Math.acos(Math.min(Math.abs(n),1)),r=l=>s>1e-6?Math.
sin(l*s)/Math.sin(s):l,i=r(1-t),a=n<0?-r(t):r(t),c=l=>o[l]*i+e[l]*a;return[c(0),c(1),c(2),c(3)]}function Ce(o,e){let t=M(
e);if(t.length!==4)throw new TypeError(`${JSON.stringify(e)} is not a rotation`);for(let n of t)o.real(n);return o}function Ie(o,e){
return o.optional(e,t=>typeof t=="number"?o.number(0).real(t):Ee(t)?o.number(1).real(t.aboutY):Ce(o.number(2),t))}function Ge(o){
let e=o.number();if(e>1)throw new f("a flag is neither 0 nor 1");if(e!==0)switch(o.number()){case 0:return o.real();case 1:
return{aboutY:o.real()};case 2:return[...o.point(),o.real()];default:return null}}function Ke(o){switch(o.number()){case 0:case 1:return o.list(()=>o.id());case 2:return o.number()===1;default:return}}function Me(o,e){return o.optional(e.eyeHeight,t=>o.real(t)).optional(e.bodyHeight,t=>o.real(t)).real(e.eyeRadius??0).optional(
e.solidWalls,t=>o.flag(t))}function Xe(o){let e={};return o.number()===1&&(e.eyeHeight=o.real()),o.number()===1&&(e.bodyHeight=
o.real()),e.eyeRadius=o.real(),o.number()===1&&(e.solidWalls=o.number()===1),e}var jt=128,_t=new TextEncoder,Bt=new TextDecoder("utf-8",{fatal:!0,ignoreBOM:!0});function z(o,e){if(typeof o=="number"&&
typeof e=="number"&&Number.isSafeInteger(o+e))return o+e;let t=BigInt.asIntN(64,BigInt(o)+BigInt(e));return Number.isSafeInteger(
Number(t))?Number(t):t}var U=class o{#e=new Uint8Array(64);#t=new DataView(this.#e.buffer);#n=0;#s(e){let t=this.#n;if(this.#n+=
e,this.#n>this.#e.length){let n=new Uint8Array(2*this.#n);n.set(this.#e),this.#e=n,this.#t=new DataView(n.buffer)}return t}byte(e){
if((e&255)!==e)throw new RangeError(`${e} does not fit in a byte`);let t=this.#s(1);return this.#e[t]=e,this}flag(e){return this.
byte(e?1:0)}number(e,t=64){if(typeof e=="number"&&e>>>0===e){let r=e;for(;r>=128;r>>>=7)this.byte(r&127|128);return this.
byte(r)}if(!(typeof e=="bigint"||Number.isSafeInteger(e))||BigInt.asUintN(t,BigInt(e))!==BigInt(e))throw new RangeError(
`${e} is not an exact whole number of ${t} bits`);let s=BigInt(e);for(;s>=0x80n;s>>=7n)this.byte(Number(s&0x7fn)|128);return this.
byte(Number(s))}signed(e){if((e|0)!==e)throw new RangeError(`${e} is not a whole number of 32 bits`);return this.number(
(e<<1^e>>31)>>>0)}real(e){let t=this.#s(8);return this.#t.setFloat64(t,e,!0),this}point([e,t,n=0]){return this.real(e).real(
t).real(n)}bytes(e){let t=typeof e=="string"?_t.encode(e):e,n=this.number(t.length).#s(t.length);return this.#e.set(t,n),
this}sized(e){return this.bytes(e(new o).finish())}list(e,t){this.number(e.length);for(let n of e)t(n);return this}optional(e,t){
return this.flag(e!==void 0),e!==void 0&&t(e),this}finish(){return this.#e.subarray(0,this.#n)}},k=class{#e;#t=0;#n=0;constructor(e){
this.#e=e}get isAtEnd(){return this.#t===this.#e.length}padWithZeros(){return this.#n=jt,this}#s(){let e=this.#e[this.#t];
return e===void 0?this.#o(1)[0]:(this.#t++,e)}#o(e){if(e>this.#n)throw new f("the message is truncated");return this.#n-=
e,new Uint8Array(e)}#r(e){if(this.isAtEnd)return this.#o(e);let t=this.#t;if(this.#t+=e,this.#t>this.#e.length)throw new f(
"the message is truncated");return this.#e.slice(t,this.#t)}#i(){let e=0;for(let n=1;n<2**49;n*=128){let s=this.#s();if(e+=
(s&127)*n,s<128)return e}let t=BigInt(e);for(let n=49n;n<64n;n+=7n){let s=this.#s();if(t|=BigInt(s&127)<<n,s<128)return BigInt.
asUintN(64,t)}throw new f("a number has over 64 bits")}number(){return Number(this.#i())}id(){return BigInt(this.#i())}signed(){
let e=this.#i();return typeof e=="bigint"?e>>1n^-(e&1n):e%2===0?e/2:-(e+1)/2}real(){return new DataView(this.#r(8).buffer).
getFloat64(0,!0)}point(){return[this.real(),this.real(),this.real()]}bytes(){return this.#r(this.number())}text(){let e=this.
bytes();try{return Bt.decode(e)}catch{throw new f("some text is not UTF-8")}}list(e){let t=[];for(let n=this.number();n>
0;n--)t.push(e());return t}};var Ne=2,A=1,$t=10;var Wt=["player","authority","observer"];function Ze([o=0]){return o<$t}function O(o){return new U().number(o)}function Je(o,e,t,n=Ne){let s=O(0).number(n).number(Wt.indexOf(o));return s.optional(
e,r=>s.number(r)).optional(t,r=>s.bytes(r)),s.finish()}function Qe(o){return O(1).point(o).finish()}function et(o){return O(
2).point(o).finish()}function tt(){return O(3).finish()}function nt(o){return O(4).bytes(o).finish()}function st(o,e){return O(
5).number(o).bytes(e).finish()}function ot(){return O(7).finish()}function rt(o){return O(8).bytes(o).finish()}function it(o){return O(9).bytes(o).finish()}
function at(o){return Me(O(10),o).finish()}function ct(o){return Ie(O(11),o).finish()}function lt(o){let e=new k(o);switch(e.number()){case 0:return{type:"frame",reader:e};case 1:return{type:"welcome",welcome:Ht(
e)};case 2:throw new S(He[e.number()]??"other",e.text());case 3:{let t=Yt(e);return t&&{type:"report",report:t}}case 5:return{
type:"view",json:e.text()};case 6:return{type:"redirect",url:e.text()};case 7:return{type:"peers",urls:e.list(()=>e.text())};case 8:
return{type:"prepare",url:e.text(),ticket:e.bytes()};case 9:return{type:"switch"};default:return}}function Ht(o){let e=o.
id(),t=o.id(),n=o.real(),s=o.real(),r=o.real();if(![n,r].every(l=>Number.isFinite(l)&&l>0))throw new f("the welcome has \
a bad setting");let i=Math.max(o.padWithZeros().number(),A),a={player:e,avatar:t,tickRate:n,maxSpeed:s,unit:r,version:i};
if(o.number()!==1)return a;let c=o.number()===1?o.real():s;return{...a,level:{maxVerticalSpeed:c}}}function Yt(o){switch(o.
number()){case 0:return{type:"connected"};case 1:return{type:"joined",player:o.id()};case 2:return{type:"left",player:o.
id()};case 3:return{type:"input",player:o.id(),payload:o.bytes()};case 4:return{type:"update",player:o.id(),entity:o.id(),
payload:o.bytes()};case 5:return{type:"moved",avatar:o.id(),at:o.point()};case 6:return{type:"applied",batch:o.number(),
tick:o.number()};case 7:return{type:"refused",batch:o.number(),op:o.number(),reason:o.text()};case 8:return o.padWithZeros(),
{type:"stanceChanged",avatar:o.id(),stance:Xe(o)};case 9:return o.padWithZeros(),{type:"skipped",batch:o.number(),ops:o.
list(()=>o.number())};case 10:{let e=o.padWithZeros().id(),t=Ke(o);return t===void 0?void 0:{type:"answer",question:e,answer:t}}case 11:
return o.padWithZeros(),{type:"sightChanged",eye:o.id(),entity:o.id(),sees:o.number()===1};case 12:return o.padWithZeros(),
{type:"holderChanged",entity:o.id(),player:o.id(),holds:o.number()===1};case 13:{let e=o.padWithZeros().id(),t=Ge(o);return t===
null?void 0:{type:"turned",avatar:e,rotation:t}}default:return}}var Ut=5e3,zt=3;async function Gt(){return globalThis.WebSocket??(await import("ws")).default}var G=class o{#e;#t;#n=[];#s;#o=()=>{};#r=0;static async open(e,t,n){
if(!/^wss?:\/\/[^/]/.test(e)||!URL.canParse(e))throw new TypeError(`${JSON.stringify(e)} is not of the form ws://HOST:PO\
RT or wss://HOST:PORT`);return new o(new(await Gt())(e),t,n)}constructor(e,t,n){this.#e=e,e.binaryType="arraybuffer",e.onopen=
()=>e.send(t),e.onmessage=({data:s})=>{if(typeof s=="string")return this.close(new f("a message came as text"));n(s.byteLength),
this.#r=0,this.#n.push(new Uint8Array(s)),this.#o()},e.onerror=()=>this.close(new v(`the connection to ${e.url} failed`)),
e.onclose=()=>this.close(),this.#t=setInterval(()=>{this.#r++,this.#r>zt?this.close(new v("the server is silent")):this.#r>
1&&this.send(ot())},Ut)}send(e){let t=this.#e.readyState===this.#e.OPEN;return t&&this.#e.send(e),t}async next(){for(;;){
let e=this.#n.shift();if(e){let t=lt(e);if(t)return t}else{if(this.#s)throw this.#s;await new Promise(t=>{this.#o=t})}}}close(e=new v(
"the connection closed")){this.#s||(this.#s=e,clearInterval(this.#t),this.#e.close(),this.#o())}};var Kt=50,Xt=1e3,Zt=4,N=class o{url;role;login;welcome;bytesReceived=0;#e;#t;#n=[];#s=!1;#o=!1;constructor(e,t,n){this.url=
e,this.role=t,this.login=n}static async open(e,t,n){let s=new o(e,t,{...n});try{await s.#c(e)}catch(r){throw s.close(),r}
return s}get isConnected(){return this.#s}send(e){return this.welcome.version===A&&!Ze(e)?!1:this.#s&&this.#e?.send(e)===
!0}close(){this.#o=!0,this.#r()}async run(e){await ut(0);try{for(;;){let t=await this.#u(e).catch(n=>n);if(this.#r(),this.#o||
!ke(t))throw t;e.onDisconnect(t),await this.#h(),e.onNotice({type:"welcome",welcome:this.welcome})}}catch(t){let n=this.#o;
this.close(),e.onClose(n?void 0:t)}}#r(){this.#e?.close(),this.#t?.close(),this.#t=void 0,this.#s=!1}async#i(e,t){let n=await G.
open(e,t,s=>{this.bytesReceived+=s+Jt(s)});return this.#o&&n.close(),n}#a(e){if(this.url.startsWith("wss:")&&!e.startsWith(
"wss:"))throw new f("a secure server named one that is not")}async#c(e){try{await this.#l(e,Ne)}catch(t){if(!(t instanceof
S&&t.reason==="wrongVersion"))throw t;this.#r(),await this.#l(e,A)}}async#l(e,t,n=0){let{player:s,token:r}=this.login,i=typeof r==
"function"?await r():r;this.#e=await this.#i(e,Je(this.role,s,i,t));let a=await this.#e.next();if(a.type==="redirect"){if(this.#r(),
n===Zt)throw new v("there were too many redirects");return this.#a(a.url),this.#l(a.url,t,n+1)}if(a.type!=="welcome")throw new f(
"no welcome came first");this.welcome=a.welcome,this.login.player=a.welcome.player,this.#s=!0}async#u(e){for(;this.#e&&!this.#o;){
let t=await this.#e.next();if(t.type==="peers"){for(let n of t.urls)this.#a(n);this.#n=t.urls}else t.type==="prepare"?(this.#t?.
close(),this.#a(t.url),this.#t=await this.#i(t.url,it(t.ticket))):t.type==="switch"&&(this.#e.close(),this.#e=this.#t,this.#t=
void 0);this.#o||e.onNotice(t)}throw new v("the connection closed")}async#h(){let e=[...new Set([this.url,...this.#n])],
t=Math.floor(Math.random()*e.length);for(let n=0;;n++){let s=Math.min(Kt*2**n,Xt);if(await ut(s*(1+Math.random())/2),this.#o)
throw new v("the connection closed");try{return await this.#c(e[(t+n)%e.length]??this.url)}catch(r){if(this.#r(),!ke(r))
throw r}}}};function Jt(o){return o<126?2:o<65536?4:10}function ut(o){return new Promise(e=>setTimeout(e,o))}var K=class{#e=Number.POSITIVE_INFINITY;#t=1;observe(e,t,n){this.#t=1e3/n;let s=t/this.#t-e,r=s-this.#e;Math.abs(r)>3?this.#e=
s:this.#e+=.1*r}tickToDraw(e){return e/this.#t-this.#e-1.5}};var Qt=["none","aboutZ","aboutY","orientation"],dt=11,ht=8192,Ve={form:"none",values:[]};function ft(o){let e=o.number();
return{rotation:Pe(o,Math.floor(e/2)),isRelative:e%2===1}}function Pe(o,e){let t=Qt[e]??"none";if(t==="none")return Ve;let n=Ae(
o,t==="orientation");return Fe({form:t,values:n.map(()=>0)},n)}function Ae(o,e){return Array.from({length:e?3:1},()=>o.signed())}
function Fe({form:o,values:e},t){if(t.length!==e.length)throw new f("a turn does not suit the entity's rotation");let n=t.
map((s,r)=>{let i=(e[r]??0)+Number(typeof s=="bigint"?s&0xffffn:s);return o==="orientation"?i<<16>>16:i&2**dt-1});return{
form:o,values:n}}function mt(o,e){return o.form===e.form&&o.values.every((t,n)=>t===e.values[n])}function X({form:o,values:[
e=0,t=0,n=0]}){if(o==="none")return;let s=e*Y/2**dt;if(o==="aboutZ")return s;if(o==="aboutY")return{aboutY:s};let r=2/(1+
(e*e+t*t+n*n)/ht**2),i=a=>a/ht*r;return[i(e),i(t),i(n),r-1]}var bt=4,pt=Number.POSITIVE_INFINITY,Z=class{id;parent;name;quantised;unit;enteredAt;class;isOwned=!1;perception="seen";at;rotation;quantisedRotation=Ve;isRelative=!1;attributes=new Map;childCount=0;#e=[];#t=[];#n=[];#s=[];constructor(e,t,n,s,r,i,a){
this.id=e,this.parent=n,this.name=s,this.quantised=r,this.unit=i,this.enteredAt=a,this.class=t,this.at=this.#o()}#o(){let[
e,t,n]=this.quantised;return[Number(e)*this.unit,Number(t)*this.unit,Number(n)*this.unit]}moveBy(e,t,n,s,r){let[i,a,c]=this.
quantised;this.moveTo(e,[z(i,t),z(a,n),z(c,s)],r)}moveTo(e,t,n){let s=this.at;this.quantised=t,this.at=this.#o(),Le(this.#e,
{tick:e,from:s,to:this.at,jumped:n})}turnTo(e,t,n){let s=this.rotation;this.quantisedRotation=t,this.rotation=X(t),e>this.
enteredAt&&Le(this.#t,{tick:e,from:s,to:this.rotation,jumped:n})}setRelative(e,t){let n={tick:e,from:this.isRelative,to:t,
jumped:!0};e>this.enteredAt&&Le(this.#n,n),this.isRelative=t}perceive(e,t){e>this.enteredAt&&this.#s.unshift({tick:e,from:this.
perception}),this.#s.length>bt&&this.#s.pop(),this.perception=t}perceptionAt(e){let{perception:t}=this;for(let n of this.#s){
if(n.tick<=e)break;t=n.from}return t}get worldPosition(){return this.#r(pt).at}get worldRotation(){return this.rotationAt(
pt)}positionAt(e){return this.#c(e)?this.#r(e).at:this.#i(e)}rotationAt(e){return this.parent?this.#r(e).rotation:this.#a(
e)}#r(e){let t=[0,0,0],n;for(let s=this;s;s=s.parent){let r=s.#a(e);if(r!==void 0&&(t=$(r,t),n=n===void 0?r:Ye(r,n)),s.parent===
void 0||s.#c(e)){let[i,a,c]=s.#i(e);t=[t[0]+i,t[1]+a,t[2]+c]}}return{at:t,rotation:n}}#i(e){return De(this.#e,this.at,e,
en)}#a(e){return De(this.#t,this.rotation,e,tn)}#c(e){return De(this.#n,this.isRelative,e,t=>t)}};function Le(o,e){o.unshift(
e),o.length>bt&&o.pop()}function De(o,e,t,n){let s=e;for(let{tick:r,from:i,to:a,jumped:c}of o){let l=t-r+1;if(l>=1)break;
if(l>0&&!c)return n(i,a,l);s=i}return s}function en(o,e,t){let n=s=>o[s]+(e[s]-o[s])*t;return[n(0),n(1),n(2)]}function tn(o,e,t){
return o===void 0||e===void 0?o:Ue(o,e,t)}var nn=0,sn=1,J=class o{byId=new Map;apply(e,t){let n=new k(e).padWithZeros();switch(n.number()){case nn:return[this.#e(
on(n,t))];case sn:{let s=this.byId.get(n.id());if(!s)throw new f("an entity was forgotten that was not remembered");return[
this.#t(s)]}default:return[]}}clear(){return this.rebase(new o)}rebase(e){let t=[...this.byId.values()].filter(({id:s})=>!e.
byId.has(s)),n=[...e.byId.values()].filter(s=>!rn(s,this.byId.get(s.id)));return[...t.map(s=>this.#t(s)),...n.map(s=>this.#e(
s))]}#e(e){return this.byId.set(e.id,e),{type:"remember",memory:e}}#t(e){return this.byId.delete(e.id),{type:"forget",memory:e}}};
function on(o,e){let t=o.id(),n=o.number(),s=o.text(),r=()=>Number(o.signed())*e,i=[r(),r(),r()],a=o.list(()=>{let l=o.number();
if(l>=64)throw new f("an attribute's number is over 63");return[l,o.bytes()]}),c=X(Pe(o,o.number()));return{id:t,class:n,
name:s,at:i,rotation:c,attributes:new Map(a)}}function rn(o,e){let t=n=>JSON.stringify([n.class,n.name,n.at,n.rotation,[
...n.attributes].map(String)]);return e!==void 0&&t(o)===t(e)}var b={moves:0,moves3d:1,jump:2,enter:3,attributes:4,outOfView:5,destroyed:6,message:7,ready:8,moveRefused:9,movesXz:10,
perception:11,turns:12,rotation:13,extension:15},yt=8,an=[b.moves,b.moves3d,b.movesXz],cn=["seen","heard","quiet"],gt=16,
ln=2**20,Q=class o{unit;entities=new Map;memories=new J;tick=0;#e=[];constructor(e){this.unit=e}apply(e){let t=e.number();
if(t===0)throw new f("two frames came for one tick");this.tick+=t;let n=[];for(;!e.isAtEnd;){let s=e.number(),r=Math.floor(
s/gt),i=s%gt;if(an.includes(i)){let a=e.number();for(let c=0;c<a;c++)n.push(this.#a(r+c,i,e))}else if(i===b.turns)n.push(
...this.#s(r,new k(e.bytes())));else if(i===b.rotation){let{rotation:a,isRelative:c}=ft(new k(e.bytes()).padWithZeros());
n.push(...this.#o(this.#i(r),a,c,!0))}else i===b.extension?n.push(...this.memories.apply(e.bytes(),this.unit)):i>b.perception?
e.bytes():n.push(this.#n(i,r,e))}return n}clear(){let e=[...this.entities.values()].reverse();return this.entities.clear(),
this.tick=0,this.#e=[],e.map(n=>({type:"leave",entity:n,reason:"disconnected"})).concat(this.memories.clear())}rebase(e){
let t=new o(this.unit);t.apply(e);let n=r=>{let i=t.entities.get(r.id);return i?.class===r.class&&i.parent?.id===r.parent?.
id&&(r.parent===void 0||n(r.parent))},s=[];for(let r of[...this.entities.values()].reverse().filter(i=>!n(i)))this.entities.
delete(r.id),s.push({type:"leave",entity:r,reason:"outOfView"});s.push(...this.memories.rebase(t.memories)),this.tick=t.
tick;for(let r of t.entities.values())s.push(...this.#t(r));return this.#e=t.#e.map(r=>r&&this.entities.get(r.id)),s}#t(e){
let t=this.entities.get(e.id),{perception:n}=e;if(t===void 0){e.parent&&=this.entities.get(e.parent.id),this.entities.set(
e.id,e);let l=[{type:"enter",entity:e}];return n!=="seen"&&l.push({type:"perception",entity:e,perception:n}),e.isRelative&&
l.push({type:"relative",entity:e}),e.rotation!==void 0&&l.push({type:"turn",entity:e,jumped:!0}),l}let s=[],r=t.perception!==
"seen"||n!=="seen"||t.isRelative!==e.isRelative;t.perception!==n&&s.push(this.#r(t,n)),t.quantised.join()!==e.quantised.
join()&&(t.moveTo(this.tick,e.quantised,r),s.push({type:"update",entity:t,jumped:r}));let i=r||t.quantisedRotation.form!==
e.quantisedRotation.form;s.push(...this.#o(t,e.quantisedRotation,e.isRelative,i));let c=[...new Set([...t.attributes.keys(),
...e.attributes.keys()])].filter(l=>t.attributes.get(l)?.join()!==e.attributes.get(l)?.join());return(c.length>0||t.isOwned!==
e.isOwned)&&s.push({type:"attributes",entity:t,changed:c}),t.attributes=e.attributes,t.isOwned=e.isOwned,t.childCount=e.
childCount,s}#n(e,t,n){switch(e){case b.jump:return this.#a(t,e,n);case b.enter:return this.#c(t,n);case b.attributes:{let s=this.#i(
t);return{type:"attributes",entity:s,changed:wt(s,n)}}case b.outOfView:return this.#l(t,"outOfView");case b.destroyed:return this.#l(
t,"destroyed");case b.message:return{type:"message",source:un(n),payload:n.bytes()};case b.ready:return{type:"ready"};case b.
moveRefused:return{type:"moveRefused"};case b.perception:{let s=new k(n.bytes()).padWithZeros();return this.#r(this.#i(t),
cn[s.number()]??"quiet")}default:throw new f(`there is no record of kind ${e}`)}}#s(e,t){let n=[],s=t.isAtEnd?0:t.number();
for(let r=e;!t.isAtEnd&&s<2*yt;r++){let i=this.#i(r),[a=0,c=0,l=0]=[1,2,4].map(d=>s&d?t.signed():0);(a||c||l)&&(i.moveBy(
this.tick,a,c,l,!1),n.push({type:"update",entity:i,jumped:!1}));let u=Ae(t,s>=yt);u.some(Boolean)&&(i.turnTo(this.tick,Fe(
i.quantisedRotation,u),!1),n.push({type:"turn",entity:i,jumped:!1}))}return n}#o(e,t,n,s){let r=[];return e.isRelative!==
n&&(e.setRelative(this.tick,n),r.push({type:"relative",entity:e})),mt(e.quantisedRotation,t)||(e.turnTo(this.tick,t,s),r.
push({type:"turn",entity:e,jumped:s})),r}#r(e,t){return e.perceive(this.tick,t),{type:"perception",entity:e,perception:t}}#i(e){
let t=this.#e[e];if(t===void 0)throw new f("news came of an entity that has not entered");return t}#a(e,t,n){let s=this.#i(
e),r=n.signed(),i=t===b.movesXz?0:n.signed(),a=t===b.moves?0:n.signed(),c=t===b.jump;return s.moveBy(this.tick,r,i,a,c),
{type:"update",entity:s,jumped:c}}#c(e,t){let n=t.id(),s=t.number(),r=t.number()-1,i=t.text(),a=[t.signed(),t.signed(),t.
signed()];if(e>=ln)throw new f("a slot is out of range");if(this.#e[e]!==void 0||this.entities.has(n))throw new f("a sec\
ond enter came without a leave");let c=r<0?void 0:this.#i(r),l=new Z(n,s,c,i,a,this.unit,this.tick);return wt(l,t),c&&c.
childCount++,this.#e[e]=l,this.entities.set(n,l),{type:"enter",entity:l}}#l(e,t){let n=this.#i(e);if(n.childCount>0)throw new f(
"a parent left before its child");return n.parent&&n.parent.childCount--,this.#e[e]=void 0,this.entities.delete(n.id),{type:"\
leave",entity:n,reason:t}}};function wt(o,e){let t=e.number(),n=Math.floor(t/2);o.isOwned=t%2===1;let s=[];for(;s.length<
n;){let r=e.number();if(r>=128)throw new f("an attribute's number is over 63");let i=r>>1;r%2===1?o.attributes.set(i,e.bytes()):
o.attributes.delete(i),s.push(i)}return s}function un(o){let e=o.number();switch(e){case 0:return{type:"entity",entity:o.
id()};case 1:return{type:"place",at:o.point()};case 2:return{type:"channel",name:o.text()};case 3:return{type:"authority"};case 4:
return{type:"update",player:o.id(),entity:o.id()};default:throw new f(`there is no source of kind ${e}`)}}var F=class extends B{#e=new Q(this.welcome.unit);#t=new K;#n=!1;#s=new Map;get entities(){return this.#e.entities}get memories(){
return this.#e.memories.byId}entity(e){return this.#s.get(e)?.[0]??this.entities.get(e)}tickToDraw(e=performance.now()){
return this.#t.tickToDraw(e)}onNotice(e){if(e.type==="welcome"&&(this.#e.unit=e.welcome.unit),e.type==="switch"&&(this.#n=
!0),e.type!=="frame")return;let t=this.#e,n=this.#n?t.rebase(e.reader):t.apply(e.reader);this.#n=!1,this.#t.observe(t.tick,
performance.now(),this.welcome.tickRate),this.#o(n),n.length>0&&this.emit("frame",{tick:t.tick})}reset(){this.#n=!1,this.#o(
this.#e.clear())}#o(e){for(let t of e){if(t.type!=="leave")continue;let{entity:n}=t;this.#s.set(n.id,[...this.#s.get(n.id)??
[],n])}try{for(let t of e)this.emit(t.type,t),t.type==="leave"&&this.#s.get(t.entity.id)?.shift()}finally{this.#s.clear()}}};var W=class o extends F{#e;static async connect(e,t={}){return new o(await N.open(e,"player",t))}input(e){return this.socket.
send(nt(e))}update(e,t){return this.socket.send(st(e,t))}moveTo(e){return this.socket.send(Qe(e))}teleport(e){return this.
socket.send(et(e))}turn(e){return this.socket.send(ct(e))}setStance(e){return this.#e=at(e),this.socket.send(this.#e)}despawn(){
return this.socket.send(tt())}onNotice(e){(e.type==="welcome"||e.type==="switch")&&this.#e&&this.socket.send(this.#e),super.
onNotice(e)}};var q=class o extends F{static async connect(e,t={}){return new o(await N.open(e,"observer",t))}sendCommand(e){return this.
socket.send(rt(JSON.stringify(e)))}ask(e){return this.sendCommand(e)}onNotice(e){e.type==="view"?this.emit("view",JSON.parse(
e.json)):super.onNotice(e)}};function m(o){let e=document.querySelector(o);if(!e)throw new Error(`the page has no ${o}`);return e}function y(o,e){let t=m(
o);t.textContent!==e&&(t.textContent=e)}function je(o){let e=m(`${o} canvas`),t=e.cloneNode();return e.replaceWith(t),t}
function xt(o){document.body.dataset.world=o}function g(o){return Math.round(o).toLocaleString("en")}function ee(o,e){let t=e.
map(({colour:n,text:s})=>{let r=document.createElement("li");return r.textContent=s,r.style.setProperty("--colour",n),r});
m(o).replaceChildren(...t)}var hn=10,te=class{constructor(e,t){this.observer=e;this.state=t;let n=[...m("#tools").querySelectorAll("button")],s=r=>{
this.tool=r;for(let i of n)i.ariaPressed=String(i.value===r)};for(let r of n)r.onclick=()=>s(r.value);s("walk")}observer;state;tool="\
walk";#e=0;placeSmoke(e,t){this.#t("smoke",{shape:{sphere:t},at:e,stops:"sight",lifetime:hn})}placeWall(e,t,n){this.#t("\
wall",{shape:{box:t},at:e,rotation:n})}remove(e){this.observer.sendCommand({removeObstacle:e})}setBroken(e,t){this.observer.
sendCommand({breakable:{name:e,broken:t}})}setCell(e,t){this.observer.sendCommand({cell:{cell:e,filled:t}})}#t(e,t){let n;
do n=`${e} ${++this.#e}`;while(this.state.obstacles.has(n));this.observer.sendCommand({obstacle:{name:n,...t}})}};function p(o,e){return Math.hypot(o[0]-e[0],o[1]-e[1])}function E(o,e,t){return[o[0]+(e[0]-o[0])*t,o[1]+(e[1]-o[1])*t]}function V([
o,e],t){return(e[0]-o[0])*(t[1]-o[1])-(e[1]-o[1])*(t[0]-o[0])}function ne(o,e){let t=(n,[s,r])=>V(n,s)*V(n,r)<0;return t(
o,e)&&t(e,o)}function L([o,e],t){let n=(e[0]-o[0])*(t[0]-o[0])+(e[1]-o[1])*(t[1]-o[1]);return E(o,e,Math.min(Math.max(n/
p(o,e)**2||0,0),1))}function T([o,e],t){return[[o-t,e-t],[o+t,e+t]]}function D(o,[e,t]){let n=s=>o.some(r=>r[s]>=e[s])&&
o.some(r=>r[s]<=t[s]);return n(0)&&n(1)}function C(o){let e=[1/0,1/0],t=[-1/0,-1/0];for(let[n,s]of o)e=[Math.min(e[0],n),
Math.min(e[1],s)],t=[Math.max(t[0],n),Math.max(t[1],s)];return[e,t]}function vt(o){let e=o.toSorted((n,s)=>n[0]-s[0]||n[1]-
s[1]),t=n=>{let s=[];for(let r of n){for(;s.length>1&&V(s.slice(-2),r)<=0;)s.pop();s.push(r)}return s.slice(0,-1)};return[
...t(e),...t(e.toReversed())]}var dn=.9,fn=1/100,mn=1e3,St={KeyW:[0,-1],KeyA:[-1,0],KeyS:[0,1],KeyD:[1,0],ArrowUp:[0,-1],ArrowLeft:[-1,0],ArrowDown:[0,
1],ArrowRight:[1,0]},se=class{constructor(e,t,n){this.client=e;this.scene=t;this.keys=n;n.listenTo(Object.keys(St)),this.
at=t.map?.start??[0,0],e.on("reconnect",()=>this.#n()),e.on("moveRefused",()=>e.teleport([this.at[0],this.at[1]])),this.#n()}client;scene;keys;at;route=[];step(){
let{maxSpeed:e,tickRate:t}=this.client.welcome,n=dn*e/t,s=fn*this.scene.world.radius,r=this.keys.read();for(r.size>0&&(this.
route=[]);this.route[0]&&p(this.at,this.route[0])<1.1*s;)this.route.shift();let i=this.route[0]??this.#t(r,n);if(p(this.
at,i)===0)return;let a=this.#e(i,n,s);p(this.at,a)<s/1e3?this.route=[]:this.client.turn(Math.atan2(a[1]-this.at[1],a[0]-
this.at[0])),this.at=a,this.#n()}#e(e,t,n){let s=t+2*n,r=this.client.welcome.avatar,i=this.scene.edgesNear("stopsWalking",
r,this.at,s),a=Math.min(Math.ceil(2*t/n),mn),c=this.at;for(let l=0;l<a;l++){let u=E(c,e,Math.min(t/a/p(c,e),1));for(let d of i){
let w=L(d,u),I=p(w,u);I<n&&I>0&&(u=E(w,u,n/I))}if(i.some(d=>ne([this.at,u],d)))break;c=u}return c}#t(e,t){let n=0,s=0;for(let r of e){
let[i,a]=St[r]??[0,0];n+=i,s+=a}return[this.at[0]+2*t*Math.sign(n),this.at[1]+2*t*Math.sign(s)*this.scene.ySign]}#n(){this.
client.moveTo([this.at[0],this.at[1]])}};var oe=class o{centre=[0,0];scale=1;width=1;height=1;ySign=1;#e;#t=1;clone(){return Object.assign(new o,this)}equals(e){
return JSON.stringify(this)===JSON.stringify(e)}screenX(e){return(e-this.centre[0])*this.scale+this.width/2}screenY(e){return(e-
this.centre[1])*this.scale*this.ySign+this.height/2}toWorld([e,t]){return[this.centre[0]+(e-this.width/2)/this.scale,this.
centre[1]+(t-this.height/2)/this.scale*this.ySign]}get view(){let[e,t]=this.ySign>0?[0,this.height]:[this.height,0];return[
this.toWorld([0,e]),this.toWorld([this.width,t])]}fit(e){let[[t,n],[s,r]]=e;this.centre=[(t+s)/2,(n+r)/2],this.scale=.98*
Math.min(this.width/(s-t),this.height/(r-n)),this.#e=e,this.#t=this.scale}resize(e,t){this.width=Math.max(e,1),this.height=
Math.max(t,1),this.#e&&this.fit(this.#e)}pan(e,t){this.centre=this.toWorld([this.width/2-e,this.height/2-t]),this.#e=void 0}zoom(e,t){
let[n,s]=this.toWorld(t),r=this.#t/8,i=this.#t*2e3;this.scale=Math.min(Math.max(this.scale*e,r),i),this.pan(t[0]-this.screenX(
n),t[1]-this.screenY(s))}};function re(o,e){let t=o;for(;t.parent&&!t.isRelative;)t=t.parent;return t.positionAt(e)}function ie(o,e){return _e(o.rotationAt(
e))}function _e(o){return o==null?void 0:$(o,[1,0,0])}var h={solid:"#0a0e15",grounds:["#182130","#17322a","#12304a"],wall:"#8393ab",window:"#4d9fd6",curtain:"#55a573",door:"#\
f5b04a",breakable:"#d08a5c",cell:"#5c4433",smoke:"#8f98a6",built:"#cdd8ea",sightArea:"#ffe9b026",seenTile:"#6fa8ff14",seenEdge:"\
#6fa8ff2e",reachedTile:"#c792ff30",radius:"#ffffff59",eye:"#ffffff",outOfRange:"#46546a",player:"#8fb7f0",ghost:"#c8f07a",
leak:"#ff5d73"};var x={sight:{colour:"#5ee6a0",label:"in sight"},lookAhead:{colour:"#4cc9ff",label:"about to be"},reach:{colour:"#c792ff",
label:"within earshot"},linger:{colour:"#ffd166",label:"lingering"},unproved:{colour:"#f0a6d8",label:"not proved hidden"},
rule:{colour:"#ff9f6b",label:"by a game rule"},policy:{colour:"#8fb7f0",label:"sent"},stealth:{colour:"#b85cc0",label:"s\
tealthy, not sent"},hidden:{colour:"#74829a",label:"hidden, not sent"}};var R=class{constructor(e,t,n=devicePixelRatio){this.camera=t;let s=Math.round(t.width*n),r=Math.round(t.height*n);(e.width!==
s||e.height!==r)&&(e.width=s,e.height=r),this.context=e.getContext("2d"),this.context.setTransform(n,0,0,n,0,0),this.context.
clearRect(0,0,t.width,t.height),this.context.lineCap="round"}camera;context;#e(e){let{context:t,camera:n}=this;t.beginPath();
for(let s of e){let r=s[0];if(r){for(let[i,[a,c]]of s.entries())i===0?t.moveTo(n.screenX(a),n.screenY(c)):t.lineTo(n.screenX(
a),n.screenY(c));s.length>2&&t.lineTo(n.screenX(r[0]),n.screenY(r[1]))}}}#t(e,t,n){this.context.strokeStyle=e,this.context.
lineWidth=t,this.context.setLineDash(n),this.context.stroke()}fill(e,t,n="nonzero"){this.#e(e),this.context.fillStyle=t,
this.context.fill(n)}stroke(e,t,n,s=[]){this.#e(e),this.#t(t,n,s)}#n([e,t],n){this.context.beginPath(),this.context.arc(
this.camera.screenX(e),this.camera.screenY(t),n,0,2*Math.PI)}ring(e,t,n,s,r=[]){this.#n(e,t),this.#t(n,s,r)}disc(e,t,n){
this.#n(e,t),this.context.fillStyle=n,this.context.fill()}dots(e,t,n,s){let{context:r,camera:i}=this;r.fillStyle=n;for(let a of e){
let c=i.screenX(a[0]),l=i.screenY(a[1]);c<-t||l<-t||c>i.width+t||l>i.height+t||(s==="round"&&t>2?(this.#n(a,t),r.fill()):
r.fillRect(c-t,l-t,2*t,2*t))}}heading(e,[t,n],s,r){if(s<3)return;let i=s/this.camera.scale;this.stroke([[e,[e[0]+t*i,e[1]+
n*i]]],r,2)}label(e,[t,n],s,r,i){let{context:a,camera:c}=this;a.font="600 12px system-ui, sans-serif",a.textAlign="cente\
r",a.fillStyle=r,a.strokeStyle=i,a.lineWidth=3,a.lineJoin="round",a.setLineDash([]),a.strokeText(e,c.screenX(t),c.screenY(
n)-s),a.fillText(e,c.screenX(t),c.screenY(n)-s)}pixels(e,[t,n],[s,r]){let{context:i,camera:a}=this,c=l=>[l[0]*a.scale,l[1]*
a.scale*a.ySign];i.save(),i.imageSmoothingEnabled=!1,i.transform(...c(s),...c(r),a.screenX(t),a.screenY(n)),i.drawImage(
e,0,0),i.restore()}image(e,t){let[n,s]=t.toWorld([0,0]),r=this.camera.scale/t.scale,i=this.camera.screenX(n),a=this.camera.
screenY(s);this.context.drawImage(e,i,a,t.width*r,t.height*r)}};var Ot=document.createElement("canvas");function ae(o,e,t,n){let s=t*o.camera.scale,r=o.camera.clone();2*s<Math.min(r.width,
r.height)&&(r.resize(Math.ceil(2*s),Math.ceil(2*s)),r.centre=e);let i=new R(Ot,r);i.context.globalCompositeOperation="so\
urce-over",i.disc(e,s,h.sightArea),i.context.globalCompositeOperation="destination-out",i.fill(n.map(a=>pn(e,t,a)),"#000"),
o.image(Ot,r),o.ring(e,s,h.radius,1,[4,6])}function pn(o,e,t){let[n,s]=V(t,o)>0?t:[t[1],t[0]],r=c=>E(o,c,(2*e+p(n,s)+p(o,
n))/p(o,c)),i=r(n),a=r(s);return[n,s,a,r(E(i,a,.5)),i]}function kt(o,e,t,n){let{radius:s}=e.world,r=t.client.tickToDraw(n),i=e.dotRadius(o.camera),a=t.avatar?.positionAt(r);e.
drawMap(o,n);let c=t.client.welcome.avatar;a&&ae(o,a,s,e.edgesNear("stopsSight",c,a,s)),e.obstacles.draw(o),e.drawDoors(
o),e.drawGhosts(o,[...t.client.memories.values()]);for(let l of t.drawnAt(r)){let u=t.colourOf(l),d=re(l,r),w=ie(l,r);w&&
o.heading(d,w,2.5*i,u);let I=l.name!=="";l.perceptionAt(r)==="heard"?o.ring(d,i+1,u,2):I?o.dots([d],i/2,u,"square"):o.dots(
[d],i,u,"round")}a&&e.drawEye(o,a,"You")}var Et=4;function Be(o,e,t){let n=new Map,s=0,r=i=>[i.offsetX,i.offsetY];o.onpointerdown=i=>{o.setPointerCapture(i.pointerId),
s=n.size>0?1/0:0,n.set(i.pointerId,r(i))},o.onpointermove=i=>{let a=n.get(i.pointerId),c=r(i);if(!a)return t.hover?.(e.toWorld(
c));let l=[...n.values()].find(u=>u!==a);n.set(i.pointerId,c),s+=p(a,c),l?e.zoom(p(c,l)/p(a,l)||1,l):s>Et&&e.pan(c[0]-a[0],
c[1]-a[1])},o.onpointerup=i=>{n.delete(i.pointerId)&&s<=Et&&t.click(e.toWorld(r(i)))},o.onpointercancel=i=>n.delete(i.pointerId),
o.onpointerleave=()=>t.hover?.(void 0),o.onwheel=i=>{i.preventDefault();let a=i.deltaY*(i.deltaMode===i.DOM_DELTA_PIXEL?
1:30);e.zoom(Math.exp(-a/500),r(i))}}var Rt=128,H=class{#e=[];constructor(e){for(let t=0;t<e.length;t+=Rt){let n=e.slice(t,t+Rt);this.#e.push({bounds:C(n.flat()),
shapes:n})}}chunksIn(e){return this.#e.filter(n=>D(n.bounds,e)).map(n=>n.shapes)}shapesIn(e){return this.chunksIn(e).flatMap(
t=>t.filter(n=>D(n,e)))}};var Tt=0,bn=[Tt,1,2],ce=class{constructor(e){this.data=e;let t=le(2,e.vertices);this.tiles=le(3,e.corners).map(n=>n.map(
s=>t[s])),this.tilesByGround=bn.map(n=>new H(this.#e(n))),this.walls=$e(e.walls),this.windows=$e(e.windows),this.curtains=
$e(e.curtains),this.doors=e.doors.map(n=>({...n,isOpen:!1}))}data;tiles;tilesByGround;walls;windows;curtains;doors;obstaclesNear(e,t,n){
let s=T(t,n),r=e==="stopsSight"?this.curtains:this.windows,i=this.doors.filter(a=>a[e]&&!a.isOpen).map(a=>a.ends);return[
...this.walls.shapesIn(s),...r.shapesIn(s),...i]}get start(){if(this.data.start)return this.data.start;let e=this.#e(Tt),
t=e[Math.floor(e.length/2)]??[],n=s=>t.reduce((r,i)=>r+i[s]/3,0);return[n(0),n(1)]}#e(e){return this.tiles.filter((t,n)=>this.
data.grounds[n]===e)}};function le(o,e){let t=e.length/o;return Array.from({length:t},(n,s)=>e.slice(s*o,(s+1)*o))}function $e(o){
return new H(le(2,le(2,o)))}var yn=6,gn=150,Ct=1400,wn=60,ue=class{constructor(e,t){this.map=e;this.#s=t.clone();let n=t.clone();n.resize(Ct,Ct),n.fit(
e.data.bounds),this.#e=this.#r(document.createElement("canvas"),n,1)}map;#e;#t;#n=0;#s;#o=0;draw(e,t){let{camera:n}=e;n.
equals(this.#s)||(this.#s=n.clone(),this.#o=t);let s=()=>this.#t?.camera.equals(n)===!0,r=t-this.#o>gn;if(!s()&&(this.#n<
yn||r)){let a=this.#t?.canvas??document.createElement("canvas");this.#t=this.#r(a,this.#s,devicePixelRatio)}let i=this.#t;
s()||e.image(this.#e.canvas,this.#e.camera),i&&(s()||i.camera.scale>this.#e.camera.scale)&&e.image(i.canvas,i.camera)}#r(e,t,n){
let s=performance.now(),r=new R(e,t,n),{view:i}=t;r.context.fillStyle=h.solid,r.context.fillRect(0,0,t.width,t.height);for(let[
c,l]of h.grounds.entries())for(let u of this.map.tilesByGround[c]?.chunksIn(i)??[])r.fill(u,l),r.stroke(u,l,.7);let a=[[
this.map.walls,h.wall],[this.map.windows,h.window],[this.map.curtains,h.curtain]];for(let[c,l]of a){let u=c.chunksIn(i),
d=u.length>wn?.5:1;for(let w of u)r.stroke(w,l,d)}return this.#n=performance.now()-s,{canvas:e,camera:t}}};var xn=[[0,-1],[1,0],[0,1],[-1,0]],he=class{constructor(e){this.data=e;this.#e=Uint8Array.from(atob(e.filled),s=>s.charCodeAt(
0));let[t,n]=e.size;this.#t.width=t,this.#t.height=n,this.#n.fillStyle=h.cell;for(let s=0;s<n;s++){let r=0;for(let i=0;i<=
t;i++)i<t&&this.#s(s*t+i)||(i>r&&this.#n.fillRect(r,s,i-r,1),r=i+1)}}data;#e;#t=document.createElement("canvas");#n=this.#t.
getContext("2d");isFilled(e){let t=this.#o(e);return t!==void 0&&this.#s(t)}setFilled(e,t){let n=this.#o(e);if(n===void 0||
this.#s(n)===t)return;this.#e[n>>3]=(this.#e[n>>3]??0)^1<<(n&7);let s=e[0]-this.data.first[0],r=e[1]-this.data.first[1];
t?this.#n.fillRect(s,r,1,1):this.#n.clearRect(s,r,1,1)}cellAt(e){let t=this.#i(e);return this.#o(t)===void 0?void 0:t}outlineOf([
e,t]){return[this.#r([e,t]),this.#r([e+1,t]),this.#r([e+1,t+1]),this.#r([e,t+1])]}edgesNear(e,t){if(this.isFilled(this.#i(
e)))return[];let[n,s]=this.#a(T(e,t)),r=[];for(let i=n[1];i<=s[1];i++)for(let a=n[0];a<=s[0];a++)if(this.isFilled([a,i]))
for(let[c,[l,u]]of xn.entries()){if(this.isFilled([a+l,i+u]))continue;let d=this.outlineOf([a,i]);r.push([d[c],d[(c+1)%4]])}
return r}draw(e){e.pixels(this.#t,this.#r(this.data.first),this.data.steps)}#s(e){return((this.#e[e>>3]??0)>>(e&7)&1)===
1}#o([e,t]){let{first:n,size:s}=this.data,r=e-n[0],i=t-n[1];return r>=0&&i>=0&&r<s[0]&&i<s[1]?i*s[0]+r:void 0}#r([e,t]){
let{origin:n,steps:s}=this.data,r=i=>n[i]+e*s[0][i]+t*s[1][i];return[r(0),r(1)]}#i(e){let[t,n]=this.data.steps,s=e[0]-this.
data.origin[0],r=e[1]-this.data.origin[1],i=t[0]*n[1]-t[1]*n[0];return[Math.floor((s*n[1]-r*n[0])/i),Math.floor((r*t[0]-
s*t[1])/i)]}#a([[e,t],[n,s]]){let{first:r,size:i}=this.data,a=[e,n].flatMap(u=>[t,s].map(d=>this.#i([u,d]))),[c,l]=C(a);
return[[Math.max(c[0],r[0]),Math.max(c[1],r[1])],[Math.min(l[0],r[0]+i[0]-1),Math.min(l[1],r[1]+i[1]-1)]]}};var It=40;function Mt({shape:o,at:e,rotation:t},n){if("sphere"in o)return Array.from({length:It},(i,a)=>{let c=2*Math.PI*
(a+.5)/It;return[e[0]+o.sphere*Math.cos(c),e[1]+o.sphere*Math.sin(c)]});let s=vn(o).map(([i,a,c])=>Sn([i,a,n?0:c],t));return("\
polygon"in o?s:vt(s)).map(([i,a])=>[e[0]+i,e[1]+a])}function vn(o){return"polygon"in o?o.polygon.map(([e,t])=>[e,t,0]):"\
convex"in o?o.convex:Array.from({length:8},(e,t)=>{let n=s=>((t>>s&1)-.5)*o.box[s];return[n(0),n(1),n(2)]})}function Sn([
o,e,t],[n,s,r,i]){let a=2/(n*n+s*s+r*r+i*i);return[o+a*(-(s*s+r*r)*o+(n*s-r*i)*e+(n*r+s*i)*t),e+a*((n*s+r*i)*o-(n*n+r*r)*
e+(s*r-n*i)*t)]}var P=class o{constructor(e,t,n){this.rings=e;this.stops=n;this.bounds=C(t.flat()),this.edges=t.flatMap(s=>s.slice(1).map(
(r,i)=>[s[i],r]))}rings;stops;bounds;edges;static area(e,t){let n=e.map(s=>[...s,...s.slice(0,1)]);return new o(e,n,t)}static line(e,t){
return new o([],[e],t)}contains(e){let t=n=>{let s=n[0][1]>e[1];return s!==n[1][1]>e[1]&&s===V(n,e)<0};return this.rings.
length>0&&this.edges.filter(t).length%2===1}isNear(e,t){let n=s=>p(e,L(s,e))<=t;return this.contains(e)||this.edges.some(
n)}blocks(e,t){return this.stops==="sight"?e==="stopsSight":(this.stops==="both"||e==="stopsWalking")&&!this.contains(t)}};var On="80",kn=4,En={both:h.built,sight:h.smoke,walking:h.window},de=class{constructor(e){this.state=e;let{map:t}=e.world;
this.#t=(t?.breakables??[]).map(({name:n,areas:s,walls:r})=>{let i=[...s.map(({rings:a,stops:c})=>P.area(a,c)),...r.map(
({points:a,stops:c})=>P.line(a,c))];return{name:n,pieces:i,isBroken:!1}}),t?.grid&&(this.#n=new he(t.grid))}state;#e=new Map;#t;#n;update(e){
for(let t of Object.keys(e.obstacles??{})){let n=this.state.obstacles.get(t);n?this.#e.set(t,this.#s(n)):this.#e.delete(
t)}if(e.broken){let t=new Set(e.broken);for(let[n,s]of this.#t.entries())s.isBroken=t.has(n)}for(let[t,n,s]of e.cells??[])
this.#n?.setFilled([t,n],s)}edgesNear(e,t,n,s){let r=T(n,s),i=t.toString(),a=this.#t.flatMap(c=>c.isBroken?[]:c.pieces);
for(let[c,l]of this.#e)this.state.obstacles.get(c)?.follows!==i&&a.push(l);return a.filter(c=>D(c.bounds,r)&&c.blocks(e,
n)).flatMap(c=>c.edges).concat(this.#n?.edgesNear(n,s)??[])}outlineFor({obstacle:e,breakable:t,cell:n}){return e!==void 0?
this.#e.get(e)?.edges??[]:n&&this.#n?[this.#n.outlineOf(n)]:this.#t.find(({name:r})=>r===t)?.pieces.flatMap(r=>r.edges)??
[]}breakAt(e,t,n){let s=[...this.#e].findLast(([,a])=>a.isNear(t,n)),r=this.#t.find(({pieces:a})=>a.some(c=>c.isNear(t,n))),
i=this.#n?.cellAt(t);s?e.remove(s[0]):r?e.setBroken(r.name,!r.isBroken):i&&e.setCell(i,!this.#n?.isFilled(i))}draw(e){let{
view:t,scale:n}=e.camera,s=(r,i,a)=>{if(!D(r.bounds,t))return;let c=p(...r.bounds)*n;if(c<kn){let l=Math.max(c/3,.5);a||
e.dots([E(...r.bounds,.5)],l,i,"square")}else a?e.stroke(r.edges,i,1,[2,5]):(e.fill(r.rings,i+On,"evenodd"),e.stroke(r.edges,
i,r.rings.length>0?1.5:3))};this.#n?.draw(e);for(let{pieces:r,isBroken:i}of this.#t)for(let a of r)s(a,h.breakable,i);for(let r of this.#e.
values())s(r,En[r.stops],!1)}#s(e){let t=Mt(e,this.state.world.map!==null),{stops:n}=e;return t.length>2?P.area([t],n):P.
line(t,n)}};var fe=class{constructor(e,t){this.state=e;let{world:n}=e;this.world=n,this.obstacles=new de(e),this.ySign=n.map?.yUp===
!1?1:-1,t.ySign=this.ySign,n.map&&(this.map=new ce(n.map),this.#e=new ue(this.map,t))}state;map;ySign;world;obstacles;#e;update(e){
this.obstacles.update(e);for(let[t,n]of this.#t.entries())n.isOpen=this.state.isDoorOpen(t)}get#t(){return this.map?.doors??
[]}edgesNear(e,t,n,s){return(this.map?.obstaclesNear(e,n,s)??[]).concat(this.obstacles.edgesNear(e,t,n,s))}doorNear(e,t){
let n=s=>p(e,L(s.ends,e));return this.#t.filter(s=>n(s)<=t).sort((s,r)=>n(s)-n(r))[0]}doorNamed(e){return this.#t.find(t=>t.
name===e)}dotRadius(e){return Math.min(Math.max(this.world.radius*e.scale/42,1.2),7)}drawMap(e,t){this.#e?.draw(e,t)}drawDoors(e){
let t=this.dotRadius(e.camera);for(let{ends:n,isOpen:s}of this.#t)s?(e.stroke([n],h.door,t/3,[1,4]),e.dots(n,t/2,h.door,
"round")):e.stroke([n],h.door,t)}drawGhosts(e,t){let n=this.dotRadius(e.camera)+4,s=n/e.camera.scale,r=({at:[i,a]})=>[[i-
s,a],[i,a-s],[i+s,a],[i,a+s]];e.stroke(t.map(r),h.ghost,2);for(let{at:i,rotation:a}of t){let c=_e(a);c&&e.heading(i,c,2*
n,h.ghost)}}drawEye(e,t,n){let s=this.dotRadius(e.camera);e.disc(t,s+3,h.solid),e.disc(t,s+1,h.eye),e.label(n,t,s+8,h.eye,
h.solid)}};var me=class{constructor(e,t){this.context=e;this.scene=t}context;scene;entityNear(e,t){let n=this.context.observer.tickToDraw(),
s,r=t;for(let i of this.context.observer.entities.values()){if(i.parent)continue;let a=p(e,i.positionAt(n));a<=r&&(s=i,r=
a)}return s}draw(e,t){let{scene:n}=this,{state:s,selection:r}=this.context,i=this.context.observer.tickToDraw(t),{eye:a}=r,
c=a?.positionAt(i);n.drawMap(e,t),a&&m("#show-tiles").checked&&this.#t(e),this.#e(e,i),n.obstacles.draw(e),n.drawDoors(e),
n.drawGhosts(e,[...s.memories.values()]),this.#n(e,i);let l=r.explainingEye?.positionAt(i);l&&this.#s(e,l,i),a&&c&&n.drawEye(
e,c,r.nameOf(a))}#e(e,t){for(let[n,s]of this.context.state.focusEyes){let r=this.context.observer.entities.get(n)?.positionAt(
t);r&&ae(e,r,s,this.scene.edgesNear("stopsSight",n,r,s))}}#t(e){let{map:t}=this.scene,{feed:n}=this.context.state,s=(i=[])=>i.
map(a=>t?.tiles[a]??[]),r=s(n.tiles?.seen);e.fill(r,h.seenTile),e.stroke(r,h.seenEdge,.5),e.fill(s(n.tiles?.reached),h.reachedTile)}#n(e,t){
let n=this.scene.dotRadius(e.camera),s=new Map;for(let r of this.context.observer.entities.values()){let i=this.context.
state.eyes.has(r.id),a=this.context.selection.colourOf(r),c=s.get(a)??{eyes:[],others:[]};s.set(a,c);let l=re(r,t);(i?c.
eyes:c.others).push(l);let u=ie(r,t);u&&e.heading(l,u,2.5*n,a)}for(let[r,{eyes:i,others:a}]of s)e.dots(a,Math.max(n/2,.8),
r,"square"),e.dots(i,n,r,"round")}#s(e,t,n){let{verdict:s}=this.context.state.feed,r=this.context.selection.explained?.positionAt(
n);if(!r)return;e.stroke([[t,r]],h.eye,1,[3,4]),e.ring(r,this.scene.dotRadius(e.camera)+4,h.eye,1.5);let i=s?.wall??this.
scene.doorNamed(s?.door)?.ends;i?e.stroke([i],h.leak,4):s&&e.stroke(this.scene.obstacles.outlineFor(s),h.leak,4)}};var Rn=8,Tn=1/6,We={smokeRadius:1/8,wallLength:1/3,wallThickness:1/50},pe=class{constructor(e){this.context=e;this.#n=new fe(
e.state,this.#e),this.#s=new me(e,this.#n),this.#c()}context;#e=new oe;#t={server:je("#overview"),client:je("#received")};#n;#s;#o;#r=!1;update(e){
this.#n.update(e),e.route&&this.#o&&(this.#o.avatar.route=e.route),this.#r||this.fit()}fit(){let{map:e,radius:t}=this.#n.
world,n=[...this.context.observer.entities.values()].map(s=>s.worldPosition);this.#r=e!==null||n.length>0,n.length===0&&
n.push([0,0]),this.#e.fit(e?.bounds??C(n.flatMap(s=>T(s,t))))}addPlayer(e,t){let n=this.#n,{radius:s}=n.world,r=new se(e.
client,n,t);return this.#o={avatar:r,tally:e},{step:()=>r.step(),useDoor:()=>this.#i(r.at,Tn*s),sightOf:({id:i,at:a})=>{
let c=n.edgesNear("stopsSight",i,a,s);return({at:l})=>p(a,l)<=s&&!c.some(u=>ne([a,l],u))}}}draw(e){let{server:t,client:n}=this.#t;
this.#e.resize(t.clientWidth,t.clientHeight),this.#r||this.fit(),this.#s.draw(new R(t,this.#e),e),this.#o&&kt(new R(n,this.#e),
this.#n,this.#o.tally,e)}#i(e,t){let n=this.#n.doorNear(e,t);return n?this.context.observer.sendCommand({door:{name:n.name,
open:!n.isOpen}}):!1}#a(e,t){let{builder:n}=this.context;if(!this.#o||n.tool==="walk")return!1;let{map:s,radius:r}=this.#n.
world,i=Math.min(r,s?p(...s.bounds):1/0),[a,c]=e;if(n.tool==="smoke")n.placeSmoke([a,c,0],We.smokeRadius*i);else if(n.tool===
"wall"){let l=this.#o.avatar.at,u=Math.atan2(c-l[1],a-l[0])/2,d=We.wallLength*i,w=[We.wallThickness*i,d,d];n.placeWall([
a,c,0],w,[0,0,Math.sin(u),Math.cos(u)])}else this.#n.obstacles.breakAt(n,e,t);return!0}#c(){let{observer:e,selection:t}=this.
context,n=this.#e,s=this.#s,r=()=>Rn/n.scale,i=c=>{!this.#o||this.#i(c,r())||e.sendCommand({route:[this.#o.avatar.at,c]})},
a=this.#t.server;Be(a,n,{click:c=>{if(this.#a(c,r()))return;let l=this.#o&&this.#n.doorNear(c,r()),u=l?void 0:s.entityNear(
c,r());l||t.select(u),u||i(c)},hover:c=>{let l=c&&s.entityNear(c,r()),u=l||c&&this.#n.doorNear(c,r());t.hover(l),a.style.
cursor=u?"pointer":"",y("#cursor",c?`${c[0].toFixed(2)}, ${c[1].toFixed(2)}`:"")}}),Be(this.#t.client,n,{click:c=>{this.#a(
c,r())||i(c)}})}};var be=class{#e=new Set;#t=new Set;#n=[];constructor(e,t){let n=s=>{s.ctrlKey||s.metaKey||s.altKey||(s.code==="KeyE"&&!s.
repeat&&t(),this.#n.includes(s.code)&&(this.#e.add(s.code),this.#t.add(s.code),s.preventDefault()))};addEventListener("k\
eydown",n,{signal:e}),addEventListener("keyup",s=>this.#e.delete(s.code),{signal:e}),addEventListener("blur",()=>this.#e.
clear(),{signal:e})}listenTo(e){this.#n=e}read(){let e=new Set([...this.#t,...this.#e]);return this.#t.clear(),e}};var Nt=2n**40n;function j(o){let e=BigInt(o)-Nt;return e>=0n&&e<Nt?`#${e}`:`${o}`}function _(o){return"team"in o?`team ${o.
team}`:`player ${j(o.player)}`}var ye=class{#e=m("#spectators");constructor(e){this.#e.onchange=()=>{this.#e.blur(),e()},this.list({})}get chosen(){return this.#e.
value||void 0}clear(){this.#e.value=""}list(e){let{chosen:t}=this,n=Object.entries(e).map(([s,r])=>{let i=`Spectator ${j(
s)}, of ${_(r)}`;return new Option(i,s,!1,s===t)});this.#e.replaceChildren(new Option("No spectator",""),...n),this.#e.hidden=
n.length===0}};var Cn=["sight","lookAhead","reach","linger","hidden"],ge=class{constructor(e,t,n){this.observer=e;this.state=t;this.ownAvatar=
n}observer;state;ownAvatar;spectators=new ye(()=>this.#r());#e;#t;#n;#s="";get eye(){return this.#o(this.state.feed.focus?.
eye)}get explainingEye(){return this.#o(this.state.feed.verdict?.eye)}get explained(){return this.#o(this.state.feed.verdict?.
entity)}select(e){e&&this.state.eyes.has(e.id)?(this.#e=e.id,this.spectators.clear(),this.#t=void 0):e||this.#t!==void 0?
this.#t=e?.id:(this.#e=void 0,this.spectators.clear()),this.#r()}hover(e){this.#n=e?.id,this.#r()}updateText(){this.#r();
let{focus:e,verdict:t,policy:n}=this.state.feed,{eye:s,explained:r}=this;y("#overview .headline",this.#c(s));let i=u=>this.#i(
u)>0||n==="combined"&&Cn.includes(u),c=(e?Object.keys(x).filter(i):[]).map(u=>{let{colour:d,label:w}=x[u];return{colour:d,
text:`${this.#i(u)} ${w}`}}),{size:l}=this.state.memories;l>0&&c.push({colour:h.ghost,text:`${l} remembered`}),ee("#lege\
nd",c),m("#verdict").hidden=!r,r&&y("#verdict",`${this.nameOf(r)} is ${t?.text}`)}colourOf({id:e,parent:t}){if(t)return this.
colourOf(t);if(this.state.focusEyes.has(e))return h.eye;let n=this.state.reasons.get(e);return n?x[n].colour:this.state.
feed.focus?h.outOfRange:this.state.eyes.has(e)?h.player:x.hidden.colour}nameOf({id:e,name:t}){return e===this.ownAvatar()?
"You":t||`${this.state.eyes.has(e)?"Player":"Entity"} ${j(e)}`}#o(e){return e==null?void 0:this.observer.entities.get(BigInt(
e))}#r(){let e=this.#o(this.#e)?.id??this.ownAvatar(),t=this.spectators.chosen,n=a=>a!==void 0&&!this.state.focusEyes.has(
a)&&(t!==void 0||a!==e),s=[this.#n,this.#t].find(n),r={eye:e?.toString(),spectator:t,entity:s?.toString()},i=JSON.stringify(
r);i!==this.#s&&this.observer.sendCommand({focus:r})&&(this.#s=i)}#i(e){return this.state.feed.focus?.reasons[e]?.length??
0}#a(){let{focus:e,spectators:t}=this.state.feed,n=e?.spectator,s=n&&t?.[n];if(s)return`Spectator ${j(n)}, of ${_(s)},`}#c(e){
let t=this.#a()??(e&&this.nameOf(e));if(!t)return"Click a player, drawn in light blue, to see what it is sent.";let n=t===
"You"?"are":"is",s=this.state.reasons.size,r=s-this.#i("hidden")-this.#i("stealth");return`${t} ${n} sent ${g(r)} of the\
 ${g(s)} entities nearby.`}};var we=class{constructor(e){this.world=e}world;feed={};eyes=new Set;reasons=new Map;focusEyes=new Map;memories=new Map;obstacles=new Map;obstacleVersion=0;update(e){
Object.assign(this.feed,e),e.eyes&&(this.eyes=new Set(e.eyes.map(BigInt))),e.obstacles&&this.#e(e.obstacles);for(let[t,n]of Object.
entries(e.memories??{}))n?this.memories.set(BigInt(t),n):this.memories.delete(BigInt(t));if(e.focus!==void 0){let{eye:t,
radius:n,otherEyes:s=[]}=e.focus??{},r=t?[[t,n??0],...s]:[];this.focusEyes=new Map(r.map(([i,a])=>[BigInt(i),a])),this.reasons=
new Map;for(let[i,a]of Object.entries(e.focus?.reasons??{}))for(let c of a)this.reasons.set(BigInt(c),i)}}isDoorOpen(e){
return this.feed.doors?.[e]??!1}#e(e){this.obstacleVersion++;for(let[t,n]of Object.entries(e)){let s=this.obstacles.get(
t);n===null?this.obstacles.delete(t):"shape"in n?this.obstacles.set(t,n):s&&this.obstacles.set(t,{...s,...n,hasMoved:!0})}}};var In=2e3,xe=class{#e=[];addSample({meter:e,tickMs:t=0},n){this.#e=this.#e.filter(s=>s.time>n-In),e&&this.#e.push({time:n,
meter:e,tickMs:t})}updateText(e){let t=this.#t(({meter:i})=>i.players)/e||1;for(let i of["updates","bytes"]){let a=this.#t(
({meter:l})=>l[i][0])/t,c=this.#t(({meter:l})=>l[i][1])/t;Vt(i,g(a),`radius filter: ${g(c)}`,a/c)}let n=this.#t(i=>i.tickMs)/
(this.#e.length||1),s=1e3/e,r=`${n.toFixed(n<10?2:0)} ms`;Vt("tick",r,`of ${g(s)}`,n/s)}#t(e){return this.#e.reduce((t,n)=>t+
e(n),0)}};function Vt(o,e,t,n){y(`#${o} b`,e),y(`#${o} span`,t);let s=m(`#${o} meter`);s.optimum=0,s.low=.8,s.high=.95,s.
value=Number.isFinite(n)?n:0}var Pt=["lookAhead","reach","linger","unproved"],ve=class{constructor(e,t){this.client=e;this.state=t}client;state;#e=new Map;get avatar(){
if(!this.#t)return this.client.entities.get(this.client.welcome.avatar)}drawnAt(e){let t=[...this.client.entities.values()].
filter(n=>n.isRelative);return[...this.#n,...t].filter(n=>n.perceptionAt(e)!=="quiet")}get#t(){return this.state.feed.spectators?.[this.
client.welcome.player.toString()]}get#n(){let e=this.avatar;return[...this.client.entities.values()].filter(t=>t!==e&&!t.
parent)}updateText(e){let{avatar:t}=this;if(this.#t&&this.#s(this.#t),!t)return;let n=this.#n,s=n.filter(d=>d.perception!==
"quiet"),r=e(t),i=s.filter(d=>d.perception==="heard"||!r(d));this.#e=new Map(i.map(d=>[d,this.#i(d)]));let a=this.#r(h.leak),
c=i.length>a?`${g(i.length)} are out of sight, but near it or within earshot`:`a wallhack would reveal ${g(a)}`;y("#rece\
ived .headline",`Of these ${g(s.length)}, ${c}.`),m("#received .headline").classList.toggle("bad",a>s.length/2);let l=[{
colour:x.sight.colour,text:`${s.length-i.length} in sight`},{colour:h.leak,text:`${a} received, but hidden`}];for(let d of Pt){
let{colour:w,label:I}=x[d],qe=this.#r(w);qe>0&&l.push({colour:w,text:`${qe} ${I}`})}let u=n.length-s.length;u>0&&l.push(
{colour:h.outOfRange,text:`${u} quiet, not drawn`}),this.#o(l)}#s(e){this.#e.clear();let t=g(this.#n.filter(n=>n.perception!==
"quiet").length);y("#received .headline",`You spectate ${_(e)}.`),m("#received .headline").classList.remove("bad"),this.#o(
[{colour:x.sight.colour,text:`${t} received`}])}#o(e){let{size:t}=this.client.memories;t>0&&e.push({colour:h.ghost,text:`${t}\
 remembered`}),ee("#tally",e)}colourOf(e){return e.parent?this.colourOf(e.parent):this.#e.get(e)??x.sight.colour}#r(e){return[
...this.#e.values()].filter(t=>t===e).length}#i(e){if(e.perception==="heard")return x.reach.colour;let{focus:t}=this.state.
feed,s=!t?.spectator&&t?.eye===this.avatar?.id.toString()?this.state.reasons.get(e.id):void 0;return s==="sight"?x.lookAhead.
colour:s&&Pt.includes(s)?x[s].colour:h.leak}};var Se=class{constructor(e,t){this.observer=e;this.#e=new we(t);let n=()=>this.#r?.tally.client.welcome.avatar;this.#t=new ge(
e,this.#e,n),xt(t.level?"level":"map");for(let s of["#received","#walking","#policies","#tools"])m(s).hidden=!t.playground;
this.#a()}observer;#e;#t;#n=new xe;#s=new AbortController;#o;#r;async start(e){let{signal:t}=this.#s,{world:n}=this.#e,{
observer:s}=this,r=new te(s,this.#e),i={observer:s,state:this.#e,selection:this.#t,builder:r,signal:t},a=n.level?await(await import("./level.js")).
openLevel(i,n.level):new pe(i);!a||t.aborted||(this.#o=a,this.#c(a,performance.now()),n.playground&&this.#i(a,await W.connect(
e)))}stop(){this.#s.abort(),this.#r?.tally.client.close()}update(e){let{observer:t}=this,{feed:n}=this.#e;this.#e.update(
e),this.#o?.update?.(e),e.spectators&&this.#t.spectators.list(e.spectators),e.policy&&Mn(e.policy);let s=g(t.entities.size),
r=g(n.players??0);y("#status",`${s} entities \xB7 ${r} players \xB7 policy: ${n.policy}`),this.#n.addSample(n,performance.
now()),this.#n.updateText(t.welcome.tickRate),this.#t.updateText(),this.#r?.tally.updateText(this.#r.player.sightOf)}#i(e,t){
let{signal:n}=this.#s;if(n.aborted){t.close();return}let s=new ve(t,this.#e),r=e.addPlayer(s,new be(n,()=>r.useDoor()));
this.#r={player:r,tally:s};let i=setInterval(()=>r.step(),1e3/t.welcome.tickRate);n.addEventListener("abort",()=>clearInterval(
i))}#a(){let{policies:e}=this.#e.world,t=m("#policies select");t.replaceChildren(...e.map(n=>new Option(n))),t.onchange=
()=>this.observer.sendCommand({policy:t.value});for(let n of m("#policies").querySelectorAll("button"))n.onclick=()=>this.
observer.sendCommand({policy:n.value});m("#fit").onclick=()=>this.#o?.fit()}#c(e,t){this.#s.signal.aborted||(requestAnimationFrame(
n=>this.#c(e,n)),e.draw(t))}};function Mn(o){m("#policies select").value=o;for(let e of m("#policies").querySelectorAll(
"button"))e.ariaPressed=String(e.value===o)}var At=new URL(".",location.href).href.replace(/^http/,"ws");function Oe(o){let e=o instanceof S&&o.reason==="unauthoris\
ed";m("#login").hidden=!e,y("#status",o instanceof S?o.detail:String(o))}function Nn(o,e){let t=new Se(o,e);return t.start(
At).catch(Oe),t}async function Ft(o){let e=await q.connect(At,{token:o});m("#login").hidden=!0;let t;e.on("view",n=>{let s=n;
s.world?t=Nn(e,s.world):s.mesh||t?.update(s)}),e.on("disconnect",()=>{t?.stop(),y("#status","The server has gone. Trying\
 again\u2026")}),e.on("close",({error:n})=>{t?.stop(),Oe(n)})}m("#login").onsubmit=o=>{o.preventDefault(),Ft(m("#token").
value.trim()).catch(Oe)};Ft().catch(Oe);

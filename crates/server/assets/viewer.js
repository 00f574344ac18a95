// Generated from tools/web by `npm run build`.
var F=class{#t=new Map;socket;constructor(t){this.socket=t,t.run({onNotice:e=>{e.type==="welcome"&&this.emit("reconnect",
{welcome:e.welcome}),this.onNotice(e)},onDisconnect:e=>{this.reset(),this.emit("disconnect",{error:e})},onClose:e=>{this.
reset(),this.emit("close",{error:e})}})}get welcome(){return this.socket.welcome}get isConnected(){return this.socket.isConnected}get bytesReceived(){
return this.socket.bytesReceived}on(t,e){return this.#t.set(t,[...this.#t.get(t)??[],e]),()=>{let n=this.#t.get(t)?.filter(
o=>o!==e);this.#t.set(t,n??[])}}close(){this.socket.close()}emit(t,e){for(let n of this.#t.get(t)??[])try{n(e)}catch(o){
queueMicrotask(()=>{throw o})}}reset(){}};var jt=["shuttingDown","wrongVersion","badMessage","forbidden","kicked","replaced","tooSlow","unauthorised","overLimit",
"timedOut","full"],v=class extends Error{reason;detail;name="GoodbyeError";constructor(t,e){super(`the server said goodb\
ye: ${e}`),this.reason=t,this.detail=e}},f=class extends Error{name="ProtocolError"},S=class extends Error{name="SocketE\
rror"},Te=["shuttingDown","tooSlow","timedOut","full"];function wt(s){return s instanceof v?Te.includes(s.reason):s instanceof
S}var $=2*Math.PI;function xt(s){return typeof s=="object"&&"aboutY"in s}function N(s){return typeof s=="number"?[0,0,Math.
sin(s/2),Math.cos(s/2)]:"aboutY"in s?[0,Math.sin(s.aboutY/2),0,Math.cos(s.aboutY/2)]:s}function j(s,[t,e,n]){let[o,r,i,a]=N(
s),c=St(St([o,r,i,a],[t,e,n,0]),[-o,-r,-i,a]);return[c[0],c[1],c[2]]}function _t(s,t){return Wt(s,t,(n,o)=>n+o)??St(N(s),
N(t))}function Bt(s,t,e){return Wt(s,t,(o,r)=>o+(vt(r-o+Math.PI)-Math.PI)*e)??Me(N(s),N(t),e)}function Wt(s,t,e){if(typeof s==
"number"&&typeof t=="number")return vt(e(s,t));if(xt(s)&&xt(t))return{aboutY:vt(e(s.aboutY,t.aboutY))}}function vt(s){return s-
$*Math.floor(s/$)}function St([s,t,e,n],[o,r,i,a]){return[n*o+s*a+t*i-e*r,n*r+t*a+e*o-s*i,n*i+e*a+s*r-t*o,n*a-s*o-t*r-e*
i]}function Me(s,t,e){let n=s[0]*t[0]+s[1]*t[1]+s[2]*t[2]+s[3]*t[3],o=Math.acos(Math.min(Math.abs(n),1)),r=l=>o>1e-6?Math.
sin(l*o)/Math.sin(o):l,i=r(1-e),a=n<0?-r(e):r(e),c=l=>s[l]*i+t[l]*a;return[c(0),c(1),c(2),c(3)]}function Ot(s,t){let e=N(
t);if(e.length!==4)throw new TypeError(`${JSON.stringify(t)} is not a rotation`);for(let n of e)s.real(n);return s}function kt(s,t){
return s.optional(t,e=>typeof e=="number"?s.number(0).real(e):xt(e)?s.number(1).real(e.aboutY):Ot(s.number(2),e))}function $t(s){
let t=s.number();if(t>1)throw new f("a flag is neither 0 nor 1");if(t!==0)switch(s.number()){case 0:return s.real();case 1:
return{aboutY:s.real()};case 2:return[...s.point(),s.real()];default:return null}}function Et(s,t){return s.optional(t.eyeHeight,e=>s.real(e)).optional(t.bodyHeight,e=>s.real(e)).real(t.eyeRadius??0).optional(
t.solidWalls,e=>s.flag(e))}function Ht(s){let t={};return s.number()===1&&(t.eyeHeight=s.real()),s.number()===1&&(t.bodyHeight=
s.real()),t.eyeRadius=s.real(),s.number()===1&&(t.solidWalls=s.number()===1),t}var Ne=128,Pe=new TextEncoder,Ve=new TextDecoder("utf-8",{fatal:!0,ignoreBOM:!0});function q(s,t){if(typeof s=="number"&&
typeof t=="number"&&Number.isSafeInteger(s+t))return s+t;let e=BigInt.asIntN(64,BigInt(s)+BigInt(t));return Number.isSafeInteger(
Number(e))?Number(e):e}var H=class s{#t=new Uint8Array(64);#e=new DataView(this.#t.buffer);#n=0;#o(t){let e=this.#n;if(this.#n+=
t,this.#n>this.#t.length){let n=new Uint8Array(2*this.#n);n.set(this.#t),this.#t=n,this.#e=new DataView(n.buffer)}return e}byte(t){
if((t&255)!==t)throw new RangeError(`${t} does not fit in a byte`);let e=this.#o(1);return this.#t[e]=t,this}flag(t){return this.
byte(t?1:0)}number(t,e=64){if(typeof t=="number"&&t>>>0===t){let r=t;for(;r>=128;r>>>=7)this.byte(r&127|128);return this.
byte(r)}if(!(typeof t=="bigint"||Number.isSafeInteger(t))||BigInt.asUintN(e,BigInt(t))!==BigInt(t))throw new RangeError(
`${t} is not an exact whole number of ${e} bits`);let o=BigInt(t);for(;o>=0x80n;o>>=7n)this.byte(Number(o&0x7fn)|128);return this.
byte(Number(o))}signed(t){if((t|0)!==t)throw new RangeError(`${t} is not a whole number of 32 bits`);return this.number(
(t<<1^t>>31)>>>0)}real(t){let e=this.#o(8);return this.#e.setFloat64(e,t,!0),this}point([t,e,n=0]){return this.real(t).real(
e).real(n)}bytes(t){let e=typeof t=="string"?Pe.encode(t):t,n=this.number(e.length).#o(e.length);return this.#t.set(e,n),
this}sized(t){return this.bytes(t(new s).finish())}list(t,e){this.number(t.length);for(let n of t)e(n);return this}optional(t,e){
return this.flag(t!==void 0),t!==void 0&&e(t),this}finish(){return this.#t.subarray(0,this.#n)}},R=class{#t;#e=0;#n=0;constructor(t){
this.#t=t}get isAtEnd(){return this.#e===this.#t.length}padWithZeros(){return this.#n=Ne,this}#o(){let t=this.#t[this.#e];
return t===void 0?this.#s(1)[0]:(this.#e++,t)}#s(t){if(t>this.#n)throw new f("the message is truncated");return this.#n-=
t,new Uint8Array(t)}#r(t){if(this.isAtEnd)return this.#s(t);let e=this.#e;if(this.#e+=t,this.#e>this.#t.length)throw new f(
"the message is truncated");return this.#t.slice(e,this.#e)}#i(){let t=0;for(let n=1;n<2**49;n*=128){let o=this.#o();if(t+=
(o&127)*n,o<128)return t}let e=BigInt(t);for(let n=49n;n<64n;n+=7n){let o=this.#o();if(e|=BigInt(o&127)<<n,o<128)return BigInt.
asUintN(64,e)}throw new f("a number has over 64 bits")}number(){return Number(this.#i())}id(){return BigInt(this.#i())}signed(){
let t=this.#i();return typeof t=="bigint"?t>>1n^-(t&1n):t%2===0?t/2:-(t+1)/2}real(){return new DataView(this.#r(8).buffer).
getFloat64(0,!0)}point(){return[this.real(),this.real(),this.real()]}bytes(){return this.#r(this.number())}text(){let t=this.
bytes();try{return Ve.decode(t)}catch{throw new f("some text is not UTF-8")}}list(t){let e=[];for(let n=this.number();n>
0;n--)e.push(t());return e}};var Rt=2,Y=1,Ie=["player","authority","observer"];function O(s){return new H().number(s)}function qt(s,t,e,n=Rt){let o=O(
0).number(n).number(Ie.indexOf(s));return o.optional(t,r=>o.number(r)).optional(e,r=>o.bytes(r)),o.finish()}function Yt(s){
return O(1).point(s).finish()}function Ut(s){return O(2).point(s).finish()}function zt(){return O(3).finish()}function Kt(s){
return O(4).bytes(s).finish()}function Gt(s,t){return O(5).number(s).bytes(t).finish()}function Xt(){return O(7).finish()}function Jt(s){return O(8).bytes(s).finish()}function Zt(s){return O(9).bytes(s).finish()}
function Qt(s){return Et(O(10),s).finish()}function te(s){return kt(O(11),s).finish()}function ee(s){let t=new R(s);switch(t.number()){case 0:return{type:"frame",reader:t};case 1:return{type:"welcome",welcome:De(
t)};case 2:throw new v(jt[t.number()]??"other",t.text());case 3:{let e=Le(t);return e&&{type:"report",report:e}}case 5:return{
type:"view",json:t.text()};case 6:return{type:"redirect",url:t.text()};case 7:return{type:"peers",urls:t.list(()=>t.text())};case 8:
return{type:"prepare",url:t.text(),ticket:t.bytes()};case 9:return{type:"switch"};default:return}}function De(s){let t=s.
id(),e=s.id(),n=s.real(),o=s.real(),r=s.real();if(![n,r].every(l=>Number.isFinite(l)&&l>0))throw new f("the welcome has \
a bad setting");let i=Math.max(s.padWithZeros().number(),Y),a={player:t,avatar:e,tickRate:n,maxSpeed:o,unit:r,version:i};
if(s.number()!==1)return a;let c=s.number()===1?s.real():o;return{...a,level:{maxVerticalSpeed:c}}}function Le(s){switch(s.
number()){case 0:return{type:"connected"};case 1:return{type:"joined",player:s.id()};case 2:return{type:"left",player:s.
id()};case 3:return{type:"input",player:s.id(),payload:s.bytes()};case 4:return{type:"update",player:s.id(),entity:s.id(),
payload:s.bytes()};case 5:return{type:"moved",avatar:s.id(),at:s.point()};case 6:return{type:"applied",batch:s.number(),
tick:s.number()};case 7:return{type:"refused",batch:s.number(),op:s.number(),reason:s.text()};case 8:return s.padWithZeros(),
{type:"stanceChanged",avatar:s.id(),stance:Ht(s)};case 9:return s.padWithZeros(),{type:"skipped",batch:s.number(),ops:s.
list(()=>s.number())};case 13:{let t=s.padWithZeros().id(),e=$t(s);return e===null?void 0:{type:"turned",avatar:t,rotation:e}}default:
return}}var Fe=5e3,je=3;async function _e(){return globalThis.WebSocket??(await import("ws")).default}var U=class s{#t;#e;#n=[];#o;#s=()=>{};#r=0;static async open(t,e,n){
if(!/^wss?:\/\/[^/]/.test(t)||!URL.canParse(t))throw new TypeError(`${JSON.stringify(t)} is not of the form ws://HOST:PO\
RT or wss://HOST:PORT`);return new s(new(await _e())(t),e,n)}constructor(t,e,n){this.#t=t,t.binaryType="arraybuffer",t.onopen=
()=>t.send(e),t.onmessage=({data:o})=>{if(typeof o=="string")return this.close(new f("a message came as text"));n(o.byteLength),
this.#r=0,this.#n.push(new Uint8Array(o)),this.#s()},t.onerror=()=>this.close(new S(`the connection to ${t.url} failed`)),
t.onclose=()=>this.close(),this.#e=setInterval(()=>{this.#r++,this.#r>je?this.close(new S("the server is silent")):this.#r>
1&&this.send(Xt())},Fe)}send(t){let e=this.#t.readyState===this.#t.OPEN;return e&&this.#t.send(t),e}async next(){for(;;){
let t=this.#n.shift();if(t){let e=ee(t);if(e)return e}else{if(this.#o)throw this.#o;await new Promise(e=>{this.#s=e})}}}close(t=new S(
"the connection closed")){this.#o||(this.#o=t,clearInterval(this.#e),this.#t.close(),this.#s())}};var Be=50,We=1e3,$e=4,P=class s{url;role;login;welcome;bytesReceived=0;#t;#e;#n=[];#o=!1;#s=!1;constructor(t,e,n){this.url=
t,this.role=e,this.login=n}static async open(t,e,n){let o=new s(t,e,{...n});try{await o.#c(t)}catch(r){throw o.close(),r}
return o}get isConnected(){return this.#o}send(t){return this.#o&&this.#t?.send(t)===!0}close(){this.#s=!0,this.#r()}async run(t){
await ne(0);try{for(;;){let e=await this.#h(t).catch(n=>n);if(this.#r(),this.#s||!wt(e))throw e;t.onDisconnect(e),await this.#u(),
t.onNotice({type:"welcome",welcome:this.welcome})}}catch(e){let n=this.#s;this.close(),t.onClose(n?void 0:e)}}#r(){this.#t?.
close(),this.#e?.close(),this.#e=void 0,this.#o=!1}async#i(t,e){let n=await U.open(t,e,o=>{this.bytesReceived+=o+He(o)});
return this.#s&&n.close(),n}#a(t){if(this.url.startsWith("wss:")&&!t.startsWith("wss:"))throw new f("a secure server nam\
ed one that is not")}async#c(t){try{await this.#l(t,Rt)}catch(e){if(!(e instanceof v&&e.reason==="wrongVersion"))throw e;
this.#r(),await this.#l(t,Y)}}async#l(t,e,n=0){let{player:o,token:r}=this.login,i=typeof r=="function"?await r():r;this.#t=
await this.#i(t,qt(this.role,o,i,e));let a=await this.#t.next();if(a.type==="redirect"){if(this.#r(),n===$e)throw new S(
"there were too many redirects");return this.#a(a.url),this.#l(a.url,e,n+1)}if(a.type!=="welcome")throw new f("no welcom\
e came first");this.welcome=a.welcome,this.login.player=a.welcome.player,this.#o=!0}async#h(t){for(;this.#t&&!this.#s;){
let e=await this.#t.next();if(e.type==="peers"){for(let n of e.urls)this.#a(n);this.#n=e.urls}else e.type==="prepare"?(this.#e?.
close(),this.#a(e.url),this.#e=await this.#i(e.url,Zt(e.ticket))):e.type==="switch"&&(this.#t.close(),this.#t=this.#e,this.#e=
void 0);this.#s||t.onNotice(e)}throw new S("the connection closed")}async#u(){let t=[...new Set([this.url,...this.#n])],
e=Math.floor(Math.random()*t.length);for(let n=0;;n++){let o=Math.min(Be*2**n,We);if(await ne(o*(1+Math.random())/2),this.#s)
throw new S("the connection closed");try{return await this.#c(t[(e+n)%t.length]??this.url)}catch(r){if(this.#r(),!wt(r))
throw r}}}};function He(s){return s<126?2:s<65536?4:10}function ne(s){return new Promise(t=>setTimeout(t,s))}var z=class{#t=Number.POSITIVE_INFINITY;#e=1;observe(t,e,n){this.#e=1e3/n;let o=e/this.#e-t,r=o-this.#t;Math.abs(r)>3?this.#t=
o:this.#t+=.1*r}tickToDraw(t){return t/this.#e-this.#t-1.5}};var qe=["none","aboutZ","aboutY","orientation"],se=11,oe=8192,Ct={form:"none",values:[]};function re(s){let t=s.number(),
e=qe[Math.floor(t/2)]??"none",n=t%2===1;if(e==="none")return{rotation:Ct,isRelative:n};let o=Tt(s,e==="orientation");return{
rotation:Mt({form:e,values:o.map(()=>0)},o),isRelative:n}}function Tt(s,t){return Array.from({length:t?3:1},()=>s.signed())}
function Mt({form:s,values:t},e){if(e.length!==t.length)throw new f("a turn does not suit the entity's rotation");let n=e.
map((o,r)=>{let i=(t[r]??0)+Number(typeof o=="bigint"?o&0xffffn:o);return s==="orientation"?i<<16>>16:i&2**se-1});return{
form:s,values:n}}function ie(s,t){return s.form===t.form&&s.values.every((e,n)=>e===t.values[n])}function ae({form:s,values:[
t=0,e=0,n=0]}){if(s==="none")return;let o=t*$/2**se;if(s==="aboutZ")return o;if(s==="aboutY")return{aboutY:o};let r=2/(1+
(t*t+e*e+n*n)/oe**2),i=a=>a/oe*r;return[i(t),i(e),i(n),r-1]}var le=4,ce=Number.POSITIVE_INFINITY,K=class{id;parent;name;quantised;unit;enteredAt;class;isOwned=!1;perception="seen";at;rotation;quantisedRotation=Ct;isRelative=!1;attributes=new Map;childCount=0;#t=[];#e=[];#n=[];#o=[];constructor(t,e,n,o,r,i,a){
this.id=t,this.parent=n,this.name=o,this.quantised=r,this.unit=i,this.enteredAt=a,this.class=e,this.at=this.#s()}#s(){let[
t,e,n]=this.quantised;return[Number(t)*this.unit,Number(e)*this.unit,Number(n)*this.unit]}moveBy(t,e,n,o,r){let[i,a,c]=this.
quantised;this.moveTo(t,[q(i,e),q(a,n),q(c,o)],r)}moveTo(t,e,n){let o=this.at;this.quantised=e,this.at=this.#s(),Nt(this.#t,
{tick:t,from:o,to:this.at,jumped:n})}turnTo(t,e,n){let o=this.rotation;this.quantisedRotation=e,this.rotation=ae(e),t>this.
enteredAt&&Nt(this.#e,{tick:t,from:o,to:this.rotation,jumped:n})}setRelative(t,e){let n={tick:t,from:this.isRelative,to:e,
jumped:!0};t>this.enteredAt&&Nt(this.#n,n),this.isRelative=e}perceive(t,e){t>this.enteredAt&&this.#o.unshift({tick:t,from:this.
perception}),this.#o.length>le&&this.#o.pop(),this.perception=e}perceptionAt(t){let{perception:e}=this;for(let n of this.#o){
if(n.tick<=t)break;e=n.from}return e}get worldPosition(){return this.#r(ce).at}get worldRotation(){return this.rotationAt(
ce)}positionAt(t){return this.#c(t)?this.#r(t).at:this.#i(t)}rotationAt(t){return this.parent?this.#r(t).rotation:this.#a(
t)}#r(t){let e=[0,0,0],n;for(let o=this;o;o=o.parent){let r=o.#a(t);if(r!==void 0&&(e=j(r,e),n=n===void 0?r:_t(r,n)),o.parent===
void 0||o.#c(t)){let[i,a,c]=o.#i(t);e=[e[0]+i,e[1]+a,e[2]+c]}}return{at:e,rotation:n}}#i(t){return Pt(this.#t,this.at,t,
Ye)}#a(t){return Pt(this.#e,this.rotation,t,Ue)}#c(t){return Pt(this.#n,this.isRelative,t,e=>e)}};function Nt(s,t){s.unshift(
t),s.length>le&&s.pop()}function Pt(s,t,e,n){let o=t;for(let{tick:r,from:i,to:a,jumped:c}of s){let l=e-r+1;if(l>=1)break;
if(l>0&&!c)return n(i,a,l);o=i}return o}function Ye(s,t,e){let n=o=>s[o]+(t[o]-s[o])*e;return[n(0),n(1),n(2)]}function Ue(s,t,e){
return s===void 0||t===void 0?s:Bt(s,t,e)}var b={moves:0,moves3d:1,jump:2,enter:3,attributes:4,outOfView:5,destroyed:6,message:7,ready:8,moveRefused:9,movesXz:10,
perception:11,turns:12,rotation:13},he=8,ze=[b.moves,b.moves3d,b.movesXz],Ke=["seen","heard","quiet"],ue=16,Ge=2**20,G=class s{unit;entities=new Map;tick=0;#t=[];constructor(t){
this.unit=t}apply(t){let e=t.number();if(e===0)throw new f("two frames came for one tick");this.tick+=e;let n=[];for(;!t.
isAtEnd;){let o=t.number(),r=Math.floor(o/ue),i=o%ue;if(ze.includes(i)){let a=t.number();for(let c=0;c<a;c++)n.push(this.#a(
r+c,i,t))}else if(i===b.turns)n.push(...this.#o(r,new R(t.bytes())));else if(i===b.rotation){let{rotation:a,isRelative:c}=re(
new R(t.bytes()).padWithZeros());n.push(...this.#s(this.#i(r),a,c,!0))}else i>b.perception?t.bytes():n.push(this.#n(i,r,
t))}return n}clear(){let t=[...this.entities.values()].reverse();return this.entities.clear(),this.tick=0,this.#t=[],t.map(
e=>({type:"leave",entity:e,reason:"disconnected"}))}rebase(t){let e=new s(this.unit);e.apply(t);let n=r=>{let i=e.entities.
get(r.id);return i?.class===r.class&&i.parent?.id===r.parent?.id&&(r.parent===void 0||n(r.parent))},o=[];for(let r of[...this.
entities.values()].reverse().filter(i=>!n(i)))this.entities.delete(r.id),o.push({type:"leave",entity:r,reason:"outOfView"});
this.tick=e.tick;for(let r of e.entities.values())o.push(...this.#e(r));return this.#t=e.#t.map(r=>r&&this.entities.get(
r.id)),o}#e(t){let e=this.entities.get(t.id),{perception:n}=t;if(e===void 0){t.parent&&=this.entities.get(t.parent.id),this.
entities.set(t.id,t);let l=[{type:"enter",entity:t}];return n!=="seen"&&l.push({type:"perception",entity:t,perception:n}),
t.isRelative&&l.push({type:"relative",entity:t}),t.rotation!==void 0&&l.push({type:"turn",entity:t,jumped:!0}),l}let o=[],
r=e.perception!=="seen"||n!=="seen"||e.isRelative!==t.isRelative;e.perception!==n&&o.push(this.#r(e,n)),e.quantised.join()!==
t.quantised.join()&&(e.moveTo(this.tick,t.quantised,r),o.push({type:"update",entity:e,jumped:r}));let i=r||e.quantisedRotation.
form!==t.quantisedRotation.form;o.push(...this.#s(e,t.quantisedRotation,t.isRelative,i));let c=[...new Set([...e.attributes.
keys(),...t.attributes.keys()])].filter(l=>e.attributes.get(l)?.join()!==t.attributes.get(l)?.join());return(c.length>0||
e.isOwned!==t.isOwned)&&o.push({type:"attributes",entity:e,changed:c}),e.attributes=t.attributes,e.isOwned=t.isOwned,e.childCount=
t.childCount,o}#n(t,e,n){switch(t){case b.jump:return this.#a(e,t,n);case b.enter:return this.#c(e,n);case b.attributes:{
let o=this.#i(e);return{type:"attributes",entity:o,changed:de(o,n)}}case b.outOfView:return this.#l(e,"outOfView");case b.
destroyed:return this.#l(e,"destroyed");case b.message:return{type:"message",source:Xe(n),payload:n.bytes()};case b.ready:
return{type:"ready"};case b.moveRefused:return{type:"moveRefused"};case b.perception:{let o=new R(n.bytes()).padWithZeros();
return this.#r(this.#i(e),Ke[o.number()]??"quiet")}default:throw new f(`there is no record of kind ${t}`)}}#o(t,e){let n=[],
o=e.isAtEnd?0:e.number();for(let r=t;!e.isAtEnd&&o<2*he;r++){let i=this.#i(r),[a=0,c=0,l=0]=[1,2,4].map(d=>o&d?e.signed():
0);(a||c||l)&&(i.moveBy(this.tick,a,c,l,!1),n.push({type:"update",entity:i,jumped:!1}));let h=Tt(e,o>=he);h.some(Boolean)&&
(i.turnTo(this.tick,Mt(i.quantisedRotation,h),!1),n.push({type:"turn",entity:i,jumped:!1}))}return n}#s(t,e,n,o){let r=[];
return t.isRelative!==n&&(t.setRelative(this.tick,n),r.push({type:"relative",entity:t})),ie(t.quantisedRotation,e)||(t.turnTo(
this.tick,e,o),r.push({type:"turn",entity:t,jumped:o})),r}#r(t,e){return t.perceive(this.tick,e),{type:"perception",entity:t,
perception:e}}#i(t){let e=this.#t[t];if(e===void 0)throw new f("news came of an entity that has not entered");return e}#a(t,e,n){
let o=this.#i(t),r=n.signed(),i=e===b.movesXz?0:n.signed(),a=e===b.moves?0:n.signed(),c=e===b.jump;return o.moveBy(this.
tick,r,i,a,c),{type:"update",entity:o,jumped:c}}#c(t,e){let n=e.id(),o=e.number(),r=e.number()-1,i=e.text(),a=[e.signed(),
e.signed(),e.signed()];if(t>=Ge)throw new f("a slot is out of range");if(this.#t[t]!==void 0||this.entities.has(n))throw new f(
"a second enter came without a leave");let c=r<0?void 0:this.#i(r),l=new K(n,o,c,i,a,this.unit,this.tick);return de(l,e),
c&&c.childCount++,this.#t[t]=l,this.entities.set(n,l),{type:"enter",entity:l}}#l(t,e){let n=this.#i(t);if(n.childCount>0)
throw new f("a parent left before its child");return n.parent&&n.parent.childCount--,this.#t[t]=void 0,this.entities.delete(
n.id),{type:"leave",entity:n,reason:e}}};function de(s,t){let e=t.number(),n=Math.floor(e/2);s.isOwned=e%2===1;let o=[];
for(;o.length<n;){let r=t.number();if(r>=128)throw new f("an attribute's number is over 63");let i=r>>1;r%2===1?s.attributes.
set(i,t.bytes()):s.attributes.delete(i),o.push(i)}return o}function Xe(s){let t=s.number();switch(t){case 0:return{type:"\
entity",entity:s.id()};case 1:return{type:"place",at:s.point()};case 2:return{type:"channel",name:s.text()};case 3:return{
type:"authority"};case 4:return{type:"update",player:s.id(),entity:s.id()};default:throw new f(`there is no source of ki\
nd ${t}`)}}var A=class extends F{#t=new G(this.welcome.unit);#e=new z;#n=!1;#o=new Map;get entities(){return this.#t.entities}entity(t){
return this.#o.get(t)?.[0]??this.entities.get(t)}tickToDraw(t=performance.now()){return this.#e.tickToDraw(t)}onNotice(t){
if(t.type==="welcome"&&(this.#t.unit=t.welcome.unit),t.type==="switch"&&(this.#n=!0),t.type!=="frame")return;let e=this.#t,
n=this.#n?e.rebase(t.reader):e.apply(t.reader);this.#n=!1,this.#e.observe(e.tick,performance.now(),this.welcome.tickRate),
this.#s(n),n.length>0&&this.emit("frame",{tick:e.tick})}reset(){this.#n=!1,this.#s(this.#t.clear())}#s(t){for(let e of t){
if(e.type!=="leave")continue;let{entity:n}=e;this.#o.set(n.id,[...this.#o.get(n.id)??[],n])}try{for(let e of t)this.emit(
e.type,e),e.type==="leave"&&this.#o.get(e.entity.id)?.shift()}finally{this.#o.clear()}}};var _=class s extends A{#t;static async connect(t,e={}){return new s(await P.open(t,"player",e))}input(t){return this.socket.
send(Kt(t))}update(t,e){return this.socket.send(Gt(t,e))}moveTo(t){return this.socket.send(Yt(t))}teleport(t){return this.
socket.send(Ut(t))}turn(t){return this.socket.send(te(t))}setStance(t){return this.#t=Qt(t),this.socket.send(this.#t)}despawn(){
return this.socket.send(zt())}onNotice(t){(t.type==="welcome"||t.type==="switch")&&this.#t&&this.socket.send(this.#t),super.
onNotice(t)}};var B=class s extends A{static async connect(t,e={}){return new s(await P.open(t,"observer",e))}sendCommand(t){return this.
socket.send(Jt(JSON.stringify(t)))}ask(t){return this.sendCommand(t)}onNotice(t){t.type==="view"?this.emit("view",JSON.parse(
t.json)):super.onNotice(t)}};function m(s){let t=document.querySelector(s);if(!t)throw new Error(`the page has no ${s}`);return t}function y(s,t){let e=m(
s);e.textContent!==t&&(e.textContent=t)}function Vt(s){let t=m(`${s} canvas`),e=t.cloneNode();return t.replaceWith(e),e}
function fe(s){document.body.dataset.world=s}function g(s){return Math.round(s).toLocaleString("en")}function X(s,t){let e=t.
map(({colour:n,text:o})=>{let r=document.createElement("li");return r.textContent=o,r.style.setProperty("--colour",n),r});
m(s).replaceChildren(...e)}var Je=10,J=class{constructor(t,e){this.observer=t;this.state=e;let n=[...m("#tools").querySelectorAll("button")],o=r=>{
this.tool=r;for(let i of n)i.ariaPressed=String(i.value===r)};for(let r of n)r.onclick=()=>o(r.value);o("walk")}observer;state;tool="\
walk";#t=0;placeSmoke(t,e){this.#e("smoke",{shape:{sphere:e},at:t,stops:"sight",lifetime:Je})}placeWall(t,e,n){this.#e("\
wall",{shape:{box:e},at:t,rotation:n})}remove(t){this.observer.sendCommand({removeObstacle:t})}setBroken(t,e){this.observer.
sendCommand({breakable:{name:t,broken:e}})}setCell(t,e){this.observer.sendCommand({cell:{cell:t,filled:e}})}#e(t,e){let n;
do n=`${t} ${++this.#t}`;while(this.state.obstacles.has(n));this.observer.sendCommand({obstacle:{name:n,...e}})}};function p(s,t){return Math.hypot(s[0]-t[0],s[1]-t[1])}function k(s,t,e){return[s[0]+(t[0]-s[0])*e,s[1]+(t[1]-s[1])*e]}function V([
s,t],e){return(t[0]-s[0])*(e[1]-s[1])-(t[1]-s[1])*(e[0]-s[0])}function Z(s,t){let e=(n,[o,r])=>V(n,o)*V(n,r)<0;return e(
s,t)&&e(t,s)}function D([s,t],e){let n=(t[0]-s[0])*(e[0]-s[0])+(t[1]-s[1])*(e[1]-s[1]);return k(s,t,Math.min(Math.max(n/
p(s,t)**2||0,0),1))}function C([s,t],e){return[[s-e,t-e],[s+e,t+e]]}function L(s,[t,e]){let n=o=>s.some(r=>r[o]>=t[o])&&
s.some(r=>r[o]<=e[o]);return n(0)&&n(1)}function T(s){let t=[1/0,1/0],e=[-1/0,-1/0];for(let[n,o]of s)t=[Math.min(t[0],n),
Math.min(t[1],o)],e=[Math.max(e[0],n),Math.max(e[1],o)];return[t,e]}function pe(s){let t=s.toSorted((n,o)=>n[0]-o[0]||n[1]-
o[1]),e=n=>{let o=[];for(let r of n){for(;o.length>1&&V(o.slice(-2),r)<=0;)o.pop();o.push(r)}return o.slice(0,-1)};return[
...e(t),...e(t.toReversed())]}var Ze=.9,Qe=1/100,tn=1e3,me={KeyW:[0,-1],KeyA:[-1,0],KeyS:[0,1],KeyD:[1,0],ArrowUp:[0,-1],ArrowLeft:[-1,0],ArrowDown:[0,
1],ArrowRight:[1,0]},Q=class{constructor(t,e,n){this.client=t;this.scene=e;this.keys=n;n.listenTo(Object.keys(me)),this.
at=e.map?.start??[0,0],t.on("reconnect",()=>this.#n()),t.on("moveRefused",()=>t.teleport([this.at[0],this.at[1]])),this.#n()}client;scene;keys;at;route=[];step(){
let{maxSpeed:t,tickRate:e}=this.client.welcome,n=Ze*t/e,o=Qe*this.scene.world.radius,r=this.keys.read();for(r.size>0&&(this.
route=[]);this.route[0]&&p(this.at,this.route[0])<1.1*o;)this.route.shift();let i=this.route[0]??this.#e(r,n);if(p(this.
at,i)===0)return;let a=this.#t(i,n,o);p(this.at,a)<o/1e3?this.route=[]:this.client.turn(Math.atan2(a[1]-this.at[1],a[0]-
this.at[0])),this.at=a,this.#n()}#t(t,e,n){let o=e+2*n,r=this.client.welcome.avatar,i=this.scene.edgesNear("stopsWalking",
r,this.at,o),a=Math.min(Math.ceil(2*e/n),tn),c=this.at;for(let l=0;l<a;l++){let h=k(c,t,Math.min(e/a/p(c,t),1));for(let d of i){
let w=D(d,h),M=p(w,h);M<n&&M>0&&(h=k(w,h,n/M))}if(i.some(d=>Z([this.at,h],d)))break;c=h}return c}#e(t,e){let n=0,o=0;for(let r of t){
let[i,a]=me[r]??[0,0];n+=i,o+=a}return[this.at[0]+2*e*Math.sign(n),this.at[1]+2*e*Math.sign(o)*this.scene.ySign]}#n(){this.
client.moveTo([this.at[0],this.at[1]])}};var tt=class s{centre=[0,0];scale=1;width=1;height=1;ySign=1;#t;#e=1;clone(){return Object.assign(new s,this)}equals(t){
return JSON.stringify(this)===JSON.stringify(t)}screenX(t){return(t-this.centre[0])*this.scale+this.width/2}screenY(t){return(t-
this.centre[1])*this.scale*this.ySign+this.height/2}toWorld([t,e]){return[this.centre[0]+(t-this.width/2)/this.scale,this.
centre[1]+(e-this.height/2)/this.scale*this.ySign]}get view(){let[t,e]=this.ySign>0?[0,this.height]:[this.height,0];return[
this.toWorld([0,t]),this.toWorld([this.width,e])]}fit(t){let[[e,n],[o,r]]=t;this.centre=[(e+o)/2,(n+r)/2],this.scale=.98*
Math.min(this.width/(o-e),this.height/(r-n)),this.#t=t,this.#e=this.scale}resize(t,e){this.width=Math.max(t,1),this.height=
Math.max(e,1),this.#t&&this.fit(this.#t)}pan(t,e){this.centre=this.toWorld([this.width/2-t,this.height/2-e]),this.#t=void 0}zoom(t,e){
let[n,o]=this.toWorld(e),r=this.#e/8,i=this.#e*2e3;this.scale=Math.min(Math.max(this.scale*t,r),i),this.pan(e[0]-this.screenX(
n),e[1]-this.screenY(o))}};function et(s,t){let e=s;for(;e.parent&&!e.isRelative;)e=e.parent;return e.positionAt(t)}function nt(s,t){let e=s.rotationAt(
t);return e===void 0?void 0:j(e,[1,0,0])}var u={solid:"#0a0e15",grounds:["#182130","#17322a","#12304a"],wall:"#8393ab",window:"#4d9fd6",curtain:"#55a573",door:"#\
f5b04a",breakable:"#d08a5c",cell:"#5c4433",smoke:"#8f98a6",built:"#cdd8ea",sightArea:"#ffe9b026",seenTile:"#6fa8ff14",seenEdge:"\
#6fa8ff2e",reachedTile:"#c792ff30",radius:"#ffffff59",eye:"#ffffff",outOfRange:"#46546a",player:"#8fb7f0",leak:"#ff5d73"};var x={sight:{colour:"#5ee6a0",label:"in sight"},lookAhead:{colour:"#4cc9ff",label:"about to be"},reach:{colour:"#c792ff",
label:"within earshot"},linger:{colour:"#ffd166",label:"lingering"},unproved:{colour:"#f0a6d8",label:"not proved hidden"},
rule:{colour:"#ff9f6b",label:"by a game rule"},policy:{colour:"#8fb7f0",label:"sent"},hidden:{colour:"#74829a",label:"hi\
dden, not sent"}};var E=class{constructor(t,e,n=devicePixelRatio){this.camera=e;let o=Math.round(e.width*n),r=Math.round(e.height*n);(t.width!==
o||t.height!==r)&&(t.width=o,t.height=r),this.context=t.getContext("2d"),this.context.setTransform(n,0,0,n,0,0),this.context.
clearRect(0,0,e.width,e.height),this.context.lineCap="round"}camera;context;#t(t){let{context:e,camera:n}=this;e.beginPath();
for(let o of t){let r=o[0];if(r){for(let[i,[a,c]]of o.entries())i===0?e.moveTo(n.screenX(a),n.screenY(c)):e.lineTo(n.screenX(
a),n.screenY(c));o.length>2&&e.lineTo(n.screenX(r[0]),n.screenY(r[1]))}}}#e(t,e,n){this.context.strokeStyle=t,this.context.
lineWidth=e,this.context.setLineDash(n),this.context.stroke()}fill(t,e,n="nonzero"){this.#t(t),this.context.fillStyle=e,
this.context.fill(n)}stroke(t,e,n,o=[]){this.#t(t),this.#e(e,n,o)}#n([t,e],n){this.context.beginPath(),this.context.arc(
this.camera.screenX(t),this.camera.screenY(e),n,0,2*Math.PI)}ring(t,e,n,o,r=[]){this.#n(t,e),this.#e(n,o,r)}disc(t,e,n){
this.#n(t,e),this.context.fillStyle=n,this.context.fill()}dots(t,e,n,o){let{context:r,camera:i}=this;r.fillStyle=n;for(let a of t){
let c=i.screenX(a[0]),l=i.screenY(a[1]);c<-e||l<-e||c>i.width+e||l>i.height+e||(o==="round"&&e>2?(this.#n(a,e),r.fill()):
r.fillRect(c-e,l-e,2*e,2*e))}}heading(t,[e,n],o,r){if(o<3)return;let i=o/this.camera.scale;this.stroke([[t,[t[0]+e*i,t[1]+
n*i]]],r,2)}label(t,[e,n],o,r,i){let{context:a,camera:c}=this;a.font="600 12px system-ui, sans-serif",a.textAlign="cente\
r",a.fillStyle=r,a.strokeStyle=i,a.lineWidth=3,a.lineJoin="round",a.setLineDash([]),a.strokeText(t,c.screenX(e),c.screenY(
n)-o),a.fillText(t,c.screenX(e),c.screenY(n)-o)}pixels(t,[e,n],[o,r]){let{context:i,camera:a}=this,c=l=>[l[0]*a.scale,l[1]*
a.scale*a.ySign];i.save(),i.imageSmoothingEnabled=!1,i.transform(...c(o),...c(r),a.screenX(e),a.screenY(n)),i.drawImage(
t,0,0),i.restore()}image(t,e){let[n,o]=e.toWorld([0,0]),r=this.camera.scale/e.scale,i=this.camera.screenX(n),a=this.camera.
screenY(o);this.context.drawImage(t,i,a,e.width*r,e.height*r)}};var be=document.createElement("canvas");function ot(s,t,e,n){let o=e*s.camera.scale,r=s.camera.clone();2*o<Math.min(r.width,
r.height)&&(r.resize(Math.ceil(2*o),Math.ceil(2*o)),r.centre=t);let i=new E(be,r);i.context.globalCompositeOperation="so\
urce-over",i.disc(t,o,u.sightArea),i.context.globalCompositeOperation="destination-out",i.fill(n.map(a=>en(t,e,a)),"#000"),
s.image(be,r),s.ring(t,o,u.radius,1,[4,6])}function en(s,t,e){let[n,o]=V(e,s)>0?e:[e[1],e[0]],r=c=>k(s,c,(2*t+p(n,o)+p(s,
n))/p(s,c)),i=r(n),a=r(o);return[n,o,a,r(k(i,a,.5)),i]}function ye(s,t,e,n){let{radius:o}=t.world,r=e.client.tickToDraw(n),i=t.dotRadius(s.camera),a=e.avatar?.positionAt(r);t.
drawMap(s,n);let c=e.client.welcome.avatar;a&&ot(s,a,o,t.edgesNear("stopsSight",c,a,o)),t.obstacles.draw(s),t.drawDoors(
s);for(let l of e.drawnAt(r)){let h=e.colourOf(l),d=et(l,r),w=nt(l,r);w&&s.heading(d,w,2.5*i,h);let M=l.name!=="";l.perceptionAt(
r)==="heard"?s.ring(d,i+1,h,2):M?s.dots([d],i/2,h,"square"):s.dots([d],i,h,"round")}a&&t.drawEye(s,a,"You")}var ge=4;function It(s,t,e){let n=new Map,o=0,r=i=>[i.offsetX,i.offsetY];s.onpointerdown=i=>{s.setPointerCapture(i.pointerId),
o=n.size>0?1/0:0,n.set(i.pointerId,r(i))},s.onpointermove=i=>{let a=n.get(i.pointerId),c=r(i);if(!a)return e.hover?.(t.toWorld(
c));let l=[...n.values()].find(h=>h!==a);n.set(i.pointerId,c),o+=p(a,c),l?t.zoom(p(c,l)/p(a,l)||1,l):o>ge&&t.pan(c[0]-a[0],
c[1]-a[1])},s.onpointerup=i=>{n.delete(i.pointerId)&&o<=ge&&e.click(t.toWorld(r(i)))},s.onpointercancel=i=>n.delete(i.pointerId),
s.onpointerleave=()=>e.hover?.(void 0),s.onwheel=i=>{i.preventDefault();let a=i.deltaY*(i.deltaMode===i.DOM_DELTA_PIXEL?
1:30);t.zoom(Math.exp(-a/500),r(i))}}var we=128,W=class{#t=[];constructor(t){for(let e=0;e<t.length;e+=we){let n=t.slice(e,e+we);this.#t.push({bounds:T(n.flat()),
shapes:n})}}chunksIn(t){return this.#t.filter(n=>L(n.bounds,t)).map(n=>n.shapes)}shapesIn(t){return this.chunksIn(t).flatMap(
e=>e.filter(n=>L(n,t)))}};var xe=0,nn=[xe,1,2],st=class{constructor(t){this.data=t;let e=rt(2,t.vertices);this.tiles=rt(3,t.corners).map(n=>n.map(
o=>e[o])),this.tilesByGround=nn.map(n=>new W(this.#t(n))),this.walls=At(t.walls),this.windows=At(t.windows),this.curtains=
At(t.curtains),this.doors=t.doors.map(n=>({...n,isOpen:!1}))}data;tiles;tilesByGround;walls;windows;curtains;doors;obstaclesNear(t,e,n){
let o=C(e,n),r=t==="stopsSight"?this.curtains:this.windows,i=this.doors.filter(a=>a[t]&&!a.isOpen).map(a=>a.ends);return[
...this.walls.shapesIn(o),...r.shapesIn(o),...i]}get start(){if(this.data.start)return this.data.start;let t=this.#t(xe),
e=t[Math.floor(t.length/2)]??[],n=o=>e.reduce((r,i)=>r+i[o]/3,0);return[n(0),n(1)]}#t(t){return this.tiles.filter((e,n)=>this.
data.grounds[n]===t)}};function rt(s,t){let e=t.length/s;return Array.from({length:e},(n,o)=>t.slice(o*s,(o+1)*s))}function At(s){
return new W(rt(2,rt(2,s)))}var on=6,sn=150,ve=1400,rn=60,it=class{constructor(t,e){this.map=t;this.#o=e.clone();let n=e.clone();n.resize(ve,ve),n.fit(
t.data.bounds),this.#t=this.#r(document.createElement("canvas"),n,1)}map;#t;#e;#n=0;#o;#s=0;draw(t,e){let{camera:n}=t;n.
equals(this.#o)||(this.#o=n.clone(),this.#s=e);let o=()=>this.#e?.camera.equals(n)===!0,r=e-this.#s>sn;if(!o()&&(this.#n<
on||r)){let a=this.#e?.canvas??document.createElement("canvas");this.#e=this.#r(a,this.#o,devicePixelRatio)}let i=this.#e;
o()||t.image(this.#t.canvas,this.#t.camera),i&&(o()||i.camera.scale>this.#t.camera.scale)&&t.image(i.canvas,i.camera)}#r(t,e,n){
let o=performance.now(),r=new E(t,e,n),{view:i}=e;r.context.fillStyle=u.solid,r.context.fillRect(0,0,e.width,e.height);for(let[
c,l]of u.grounds.entries())for(let h of this.map.tilesByGround[c]?.chunksIn(i)??[])r.fill(h,l),r.stroke(h,l,.7);let a=[[
this.map.walls,u.wall],[this.map.windows,u.window],[this.map.curtains,u.curtain]];for(let[c,l]of a){let h=c.chunksIn(i),
d=h.length>rn?.5:1;for(let w of h)r.stroke(w,l,d)}return this.#n=performance.now()-o,{canvas:t,camera:e}}};var an=[[0,-1],[1,0],[0,1],[-1,0]],at=class{constructor(t){this.data=t;this.#t=Uint8Array.from(atob(t.filled),o=>o.charCodeAt(
0));let[e,n]=t.size;this.#e.width=e,this.#e.height=n,this.#n.fillStyle=u.cell;for(let o=0;o<n;o++){let r=0;for(let i=0;i<=
e;i++)i<e&&this.#o(o*e+i)||(i>r&&this.#n.fillRect(r,o,i-r,1),r=i+1)}}data;#t;#e=document.createElement("canvas");#n=this.#e.
getContext("2d");isFilled(t){let e=this.#s(t);return e!==void 0&&this.#o(e)}setFilled(t,e){let n=this.#s(t);if(n===void 0||
this.#o(n)===e)return;this.#t[n>>3]=(this.#t[n>>3]??0)^1<<(n&7);let o=t[0]-this.data.first[0],r=t[1]-this.data.first[1];
e?this.#n.fillRect(o,r,1,1):this.#n.clearRect(o,r,1,1)}cellAt(t){let e=this.#i(t);return this.#s(e)===void 0?void 0:e}outlineOf([
t,e]){return[this.#r([t,e]),this.#r([t+1,e]),this.#r([t+1,e+1]),this.#r([t,e+1])]}edgesNear(t,e){if(this.isFilled(this.#i(
t)))return[];let[n,o]=this.#a(C(t,e)),r=[];for(let i=n[1];i<=o[1];i++)for(let a=n[0];a<=o[0];a++)if(this.isFilled([a,i]))
for(let[c,[l,h]]of an.entries()){if(this.isFilled([a+l,i+h]))continue;let d=this.outlineOf([a,i]);r.push([d[c],d[(c+1)%4]])}
return r}draw(t){t.pixels(this.#e,this.#r(this.data.first),this.data.steps)}#o(t){return((this.#t[t>>3]??0)>>(t&7)&1)===
1}#s([t,e]){let{first:n,size:o}=this.data,r=t-n[0],i=e-n[1];return r>=0&&i>=0&&r<o[0]&&i<o[1]?i*o[0]+r:void 0}#r([t,e]){
let{origin:n,steps:o}=this.data,r=i=>n[i]+t*o[0][i]+e*o[1][i];return[r(0),r(1)]}#i(t){let[e,n]=this.data.steps,o=t[0]-this.
data.origin[0],r=t[1]-this.data.origin[1],i=e[0]*n[1]-e[1]*n[0];return[Math.floor((o*n[1]-r*n[0])/i),Math.floor((r*e[0]-
o*e[1])/i)]}#a([[t,e],[n,o]]){let{first:r,size:i}=this.data,a=[t,n].flatMap(h=>[e,o].map(d=>this.#i([h,d]))),[c,l]=T(a);
return[[Math.max(c[0],r[0]),Math.max(c[1],r[1])],[Math.min(l[0],r[0]+i[0]-1),Math.min(l[1],r[1]+i[1]-1)]]}};var Se=40;function Oe({shape:s,at:t,rotation:e},n){if("sphere"in s)return Array.from({length:Se},(i,a)=>{let c=2*Math.PI*
(a+.5)/Se;return[t[0]+s.sphere*Math.cos(c),t[1]+s.sphere*Math.sin(c)]});let o=cn(s).map(([i,a,c])=>ln([i,a,n?0:c],e));return("\
polygon"in s?o:pe(o)).map(([i,a])=>[t[0]+i,t[1]+a])}function cn(s){return"polygon"in s?s.polygon.map(([t,e])=>[t,e,0]):"\
convex"in s?s.convex:Array.from({length:8},(t,e)=>{let n=o=>((e>>o&1)-.5)*s.box[o];return[n(0),n(1),n(2)]})}function ln([
s,t,e],[n,o,r,i]){let a=2/(n*n+o*o+r*r+i*i);return[s+a*(-(o*o+r*r)*s+(n*o-r*i)*t+(n*r+o*i)*e),t+a*((n*o+r*i)*s-(n*n+r*r)*
t+(o*r-n*i)*e)]}var I=class s{constructor(t,e,n){this.rings=t;this.stops=n;this.bounds=T(e.flat()),this.edges=e.flatMap(o=>o.slice(1).map(
(r,i)=>[o[i],r]))}rings;stops;bounds;edges;static area(t,e){let n=t.map(o=>[...o,...o.slice(0,1)]);return new s(t,n,e)}static line(t,e){
return new s([],[t],e)}contains(t){let e=n=>{let o=n[0][1]>t[1];return o!==n[1][1]>t[1]&&o===V(n,t)<0};return this.rings.
length>0&&this.edges.filter(e).length%2===1}isNear(t,e){let n=o=>p(t,D(o,t))<=e;return this.contains(t)||this.edges.some(
n)}blocks(t,e){return this.stops==="sight"?t==="stopsSight":(this.stops==="both"||t==="stopsWalking")&&!this.contains(e)}};var hn="80",un=4,dn={both:u.built,sight:u.smoke,walking:u.window},ct=class{constructor(t){this.state=t;let{map:e}=t.world;
this.#e=(e?.breakables??[]).map(({name:n,areas:o,walls:r})=>{let i=[...o.map(({rings:a,stops:c})=>I.area(a,c)),...r.map(
({points:a,stops:c})=>I.line(a,c))];return{name:n,pieces:i,isBroken:!1}}),e?.grid&&(this.#n=new at(e.grid))}state;#t=new Map;#e;#n;update(t){
for(let e of Object.keys(t.obstacles??{})){let n=this.state.obstacles.get(e);n?this.#t.set(e,this.#o(n)):this.#t.delete(
e)}if(t.broken){let e=new Set(t.broken);for(let[n,o]of this.#e.entries())o.isBroken=e.has(n)}for(let[e,n,o]of t.cells??[])
this.#n?.setFilled([e,n],o)}edgesNear(t,e,n,o){let r=C(n,o),i=e.toString(),a=this.#e.flatMap(c=>c.isBroken?[]:c.pieces);
for(let[c,l]of this.#t)this.state.obstacles.get(c)?.follows!==i&&a.push(l);return a.filter(c=>L(c.bounds,r)&&c.blocks(t,
n)).flatMap(c=>c.edges).concat(this.#n?.edgesNear(n,o)??[])}outlineFor({obstacle:t,breakable:e,cell:n}){return t!==void 0?
this.#t.get(t)?.edges??[]:n&&this.#n?[this.#n.outlineOf(n)]:this.#e.find(({name:r})=>r===e)?.pieces.flatMap(r=>r.edges)??
[]}breakAt(t,e,n){let o=[...this.#t].findLast(([,a])=>a.isNear(e,n)),r=this.#e.find(({pieces:a})=>a.some(c=>c.isNear(e,n))),
i=this.#n?.cellAt(e);o?t.remove(o[0]):r?t.setBroken(r.name,!r.isBroken):i&&t.setCell(i,!this.#n?.isFilled(i))}draw(t){let{
view:e,scale:n}=t.camera,o=(r,i,a)=>{if(!L(r.bounds,e))return;let c=p(...r.bounds)*n;if(c<un){let l=Math.max(c/3,.5);a||
t.dots([k(...r.bounds,.5)],l,i,"square")}else a?t.stroke(r.edges,i,1,[2,5]):(t.fill(r.rings,i+hn,"evenodd"),t.stroke(r.edges,
i,r.rings.length>0?1.5:3))};this.#n?.draw(t);for(let{pieces:r,isBroken:i}of this.#e)for(let a of r)o(a,u.breakable,i);for(let r of this.#t.
values())o(r,dn[r.stops],!1)}#o(t){let e=Oe(t,this.state.world.map!==null),{stops:n}=t;return e.length>2?I.area([e],n):I.
line(e,n)}};var lt=class{constructor(t,e){this.state=t;let{world:n}=t;this.world=n,this.obstacles=new ct(t),this.ySign=n.map?.yUp===
!1?1:-1,e.ySign=this.ySign,n.map&&(this.map=new st(n.map),this.#t=new it(this.map,e))}state;map;ySign;world;obstacles;#t;update(t){
this.obstacles.update(t);for(let[e,n]of this.#e.entries())n.isOpen=this.state.isDoorOpen(e)}get#e(){return this.map?.doors??
[]}edgesNear(t,e,n,o){return(this.map?.obstaclesNear(t,n,o)??[]).concat(this.obstacles.edgesNear(t,e,n,o))}doorNear(t,e){
let n=o=>p(t,D(o.ends,t));return this.#e.filter(o=>n(o)<=e).sort((o,r)=>n(o)-n(r))[0]}doorNamed(t){return this.#e.find(e=>e.
name===t)}dotRadius(t){return Math.min(Math.max(this.world.radius*t.scale/42,1.2),7)}drawMap(t,e){this.#t?.draw(t,e)}drawDoors(t){
let e=this.dotRadius(t.camera);for(let{ends:n,isOpen:o}of this.#e)o?(t.stroke([n],u.door,e/3,[1,4]),t.dots(n,e/2,u.door,
"round")):t.stroke([n],u.door,e)}drawEye(t,e,n){let o=this.dotRadius(t.camera);t.disc(e,o+3,u.solid),t.disc(e,o+1,u.eye),
t.label(n,e,o+8,u.eye,u.solid)}};var ht=class{constructor(t,e){this.context=t;this.scene=e}context;scene;entityNear(t,e){let n=this.context.observer.tickToDraw(),
o,r=e;for(let i of this.context.observer.entities.values()){if(i.parent)continue;let a=p(t,i.positionAt(n));a<=r&&(o=i,r=
a)}return o}draw(t,e){let{scene:n}=this,{state:o,selection:r}=this.context,{focus:i}=o.feed,a=this.context.observer.tickToDraw(
e),{eye:c}=r,l=c?.positionAt(a);n.drawMap(t,e),i&&c&&l&&(m("#show-tiles").checked&&this.#t(t),ot(t,l,i.radius,n.edgesNear(
"stopsSight",c.id,l,i.radius))),n.obstacles.draw(t),n.drawDoors(t),this.#e(t,a),c&&l&&(this.#n(t,l,a),n.drawEye(t,l,r.nameOf(
c)))}#t(t){let{map:e}=this.scene,{feed:n}=this.context.state,o=(i=[])=>i.map(a=>e?.tiles[a]??[]),r=o(n.tiles?.seen);t.fill(
r,u.seenTile),t.stroke(r,u.seenEdge,.5),t.fill(o(n.tiles?.reached),u.reachedTile)}#e(t,e){let n=this.scene.dotRadius(t.camera),
o=new Map;for(let r of this.context.observer.entities.values()){let i=this.context.state.eyes.has(r.id),a=this.context.selection.
colourOf(r),c=o.get(a)??{eyes:[],others:[]};o.set(a,c);let l=et(r,e);(i?c.eyes:c.others).push(l);let h=nt(r,e);h&&t.heading(
l,h,2.5*n,a)}for(let[r,{eyes:i,others:a}]of o)t.dots(a,Math.max(n/2,.8),r,"square"),t.dots(i,n,r,"round")}#n(t,e,n){let{
verdict:o}=this.context.state.feed,r=this.context.selection.explained?.positionAt(n);if(!r)return;t.stroke([[e,r]],u.eye,
1,[3,4]),t.ring(r,this.scene.dotRadius(t.camera)+4,u.eye,1.5);let i=o?.wall??this.scene.doorNamed(o?.door)?.ends;i?t.stroke(
[i],u.leak,4):o&&t.stroke(this.scene.obstacles.outlineFor(o),u.leak,4)}};var fn=8,pn=1/6,Dt={smokeRadius:1/8,wallLength:1/3,wallThickness:1/50},ut=class{constructor(t){this.context=t;this.#n=new lt(
t.state,this.#t),this.#o=new ht(t,this.#n),this.#c()}context;#t=new tt;#e={server:Vt("#overview"),client:Vt("#received")};#n;#o;#s;#r=!1;update(t){
this.#n.update(t),t.route&&this.#s&&(this.#s.avatar.route=t.route),this.#r||this.fit()}fit(){let{map:t,radius:e}=this.#n.
world,n=[...this.context.observer.entities.values()].map(o=>o.worldPosition);this.#r=t!==null||n.length>0,n.length===0&&
n.push([0,0]),this.#t.fit(t?.bounds??T(n.flatMap(o=>C(o,e))))}addPlayer(t,e){let n=this.#n,{radius:o}=n.world,r=new Q(t.
client,n,e);return this.#s={avatar:r,tally:t},{step:()=>r.step(),useDoor:()=>this.#i(r.at,pn*o),sightOf:({id:i,at:a})=>{
let c=n.edgesNear("stopsSight",i,a,o);return({at:l})=>p(a,l)<=o&&!c.some(h=>Z([a,l],h))}}}draw(t){let{server:e,client:n}=this.#e;
this.#t.resize(e.clientWidth,e.clientHeight),this.#r||this.fit(),this.#o.draw(new E(e,this.#t),t),this.#s&&ye(new E(n,this.#t),
this.#n,this.#s.tally,t)}#i(t,e){let n=this.#n.doorNear(t,e);return n?this.context.observer.sendCommand({door:{name:n.name,
open:!n.isOpen}}):!1}#a(t,e){let{builder:n}=this.context;if(!this.#s||n.tool==="walk")return!1;let{map:o,radius:r}=this.#n.
world,i=Math.min(r,o?p(...o.bounds):1/0),[a,c]=t;if(n.tool==="smoke")n.placeSmoke([a,c,0],Dt.smokeRadius*i);else if(n.tool===
"wall"){let l=this.#s.avatar.at,h=Math.atan2(c-l[1],a-l[0])/2,d=Dt.wallLength*i,w=[Dt.wallThickness*i,d,d];n.placeWall([
a,c,0],w,[0,0,Math.sin(h),Math.cos(h)])}else this.#n.obstacles.breakAt(n,t,e);return!0}#c(){let{observer:t,selection:e}=this.
context,n=this.#t,o=this.#o,r=()=>fn/n.scale,i=c=>{!this.#s||this.#i(c,r())||t.sendCommand({route:[this.#s.avatar.at,c]})},
a=this.#e.server;It(a,n,{click:c=>{if(this.#a(c,r()))return;let l=this.#s&&this.#n.doorNear(c,r()),h=l?void 0:o.entityNear(
c,r());l||e.select(h),h||i(c)},hover:c=>{let l=c&&o.entityNear(c,r()),h=l||c&&this.#n.doorNear(c,r());e.hover(l),a.style.
cursor=h?"pointer":"",y("#cursor",c?`${c[0].toFixed(2)}, ${c[1].toFixed(2)}`:"")}}),It(this.#e.client,n,{click:c=>{this.#a(
c,r())||i(c)}})}};var dt=class{#t=new Set;#e=new Set;#n=[];constructor(t,e){let n=o=>{o.ctrlKey||o.metaKey||o.altKey||(o.code==="KeyE"&&!o.
repeat&&e(),this.#n.includes(o.code)&&(this.#t.add(o.code),this.#e.add(o.code),o.preventDefault()))};addEventListener("k\
eydown",n,{signal:t}),addEventListener("keyup",o=>this.#t.delete(o.code),{signal:t}),addEventListener("blur",()=>this.#t.
clear(),{signal:t})}listenTo(t){this.#n=t}read(){let t=new Set([...this.#e,...this.#t]);return this.#e.clear(),t}};var Lt=2n**40n,mn=["sight","lookAhead","reach","linger","hidden"],ft=class{constructor(t,e,n){this.observer=t;this.state=
e;this.ownAvatar=n}observer;state;ownAvatar;#t;#e;#n;#o="";get eye(){return this.#s(this.state.feed.focus?.eye)}get explained(){
return this.#s(this.state.feed.verdict?.entity)}select(t){t&&this.state.eyes.has(t.id)?(this.#t=t.id,this.#e=void 0):t||
this.#e!==void 0?this.#e=t?.id:this.#t=void 0,this.#r()}hover(t){this.#n=t?.id,this.#r()}updateText(){this.#r();let{verdict:t,
policy:e}=this.state.feed,{eye:n,explained:o}=this;y("#overview .headline",this.#a(n));let r=c=>this.#i(c)>0||e==="combi\
ned"&&mn.includes(c),a=(n?Object.keys(x).filter(r):[]).map(c=>{let{colour:l,label:h}=x[c];return{colour:l,text:`${this.#i(
c)} ${h}`}});X("#legend",a),m("#verdict").hidden=!o,o&&y("#verdict",`${this.nameOf(o)} is ${t?.text}`)}colourOf({id:t,parent:e}){
if(e)return this.colourOf(e);let n=this.state.reasons.get(t);return n?x[n].colour:this.state.feed.focus?u.outOfRange:this.
state.eyes.has(t)?u.player:x.hidden.colour}nameOf({id:t,name:e}){if(t===this.ownAvatar())return"You";if(e)return e;let n=this.
state.eyes.has(t)?"Player":"Entity";return t>=Lt&&t<2n*Lt?`${n} #${t-Lt}`:`${n} ${t}`}#s(t){return t===void 0?void 0:this.
observer.entities.get(BigInt(t))}#r(){let t=this.#s(this.#t)?.id??this.ownAvatar(),e=[this.#n,this.#e].find(r=>r!==void 0&&
r!==t),n={eye:t?.toString(),entity:e?.toString()},o=JSON.stringify(n);o!==this.#o&&this.observer.sendCommand({focus:n})&&
(this.#o=o)}#i(t){return this.state.feed.focus?.reasons[t]?.length??0}#a(t){if(!t)return"Click a player, drawn in light \
blue, to see what it is sent.";let e=this.nameOf(t),n=e==="You"?"are":"is",o=this.state.reasons.size,r=o-this.#i("hidden");
return`${e} ${n} sent ${g(r)} of the ${g(o)} entities nearby.`}};var pt=class{constructor(t){this.world=t}world;feed={};eyes=new Set;reasons=new Map;obstacles=new Map;obstacleVersion=0;update(t){
if(Object.assign(this.feed,t),t.eyes&&(this.eyes=new Set(t.eyes.map(BigInt))),t.obstacles&&this.#t(t.obstacles),t.focus!==
void 0){this.reasons=new Map;for(let[e,n]of Object.entries(t.focus?.reasons??{}))for(let o of n)this.reasons.set(BigInt(
o),e)}}isDoorOpen(t){return this.feed.doors?.[t]??!1}#t(t){this.obstacleVersion++;for(let[e,n]of Object.entries(t)){let o=this.
obstacles.get(e);n===null?this.obstacles.delete(e):"shape"in n?this.obstacles.set(e,n):o&&this.obstacles.set(e,{...o,...n,
hasMoved:!0})}}};var bn=2e3,mt=class{#t=[];addSample({meter:t,tickMs:e=0},n){this.#t=this.#t.filter(o=>o.time>n-bn),t&&this.#t.push({time:n,
meter:t,tickMs:e})}updateText(t){let e=this.#e(({meter:i})=>i.players)/t||1;for(let i of["updates","bytes"]){let a=this.#e(
({meter:l})=>l[i][0])/e,c=this.#e(({meter:l})=>l[i][1])/e;ke(i,g(a),`radius filter: ${g(c)}`,a/c)}let n=this.#e(i=>i.tickMs)/
(this.#t.length||1),o=1e3/t,r=`${n.toFixed(n<10?2:0)} ms`;ke("tick",r,`of ${g(o)}`,n/o)}#e(t){return this.#t.reduce((e,n)=>e+
t(n),0)}};function ke(s,t,e,n){y(`#${s} b`,t),y(`#${s} span`,e);let o=m(`#${s} meter`);o.optimum=0,o.low=.8,o.high=.95,o.
value=Number.isFinite(n)?n:0}var Ee=["lookAhead","reach","linger","unproved"],bt=class{constructor(t,e){this.client=t;this.state=e}client;state;#t=new Map;get avatar(){
return this.client.entities.get(this.client.welcome.avatar)}drawnAt(t){let e=[...this.client.entities.values()].filter(n=>n.
isRelative);return[...this.#e,...e].filter(n=>n.perceptionAt(t)!=="quiet")}get#e(){let t=this.avatar;return[...this.client.
entities.values()].filter(e=>e!==t&&!e.parent)}updateText(t){let{avatar:e}=this;if(!e)return;let n=this.#e,o=n.filter(d=>d.
perception!=="quiet"),r=t(e),i=o.filter(d=>d.perception==="heard"||!r(d));this.#t=new Map(i.map(d=>[d,this.#o(d)]));let a=this.#n(
u.leak),c=i.length>a?`${g(i.length)} are out of sight, but near it or within earshot`:`a wallhack would reveal ${g(a)}`;
y("#received .headline",`Of these ${g(o.length)}, ${c}.`),m("#received .headline").classList.toggle("bad",a>o.length/2);
let l=[{colour:x.sight.colour,text:`${o.length-i.length} in sight`},{colour:u.leak,text:`${a} received, but hidden`}];for(let d of Ee){
let{colour:w,label:M}=x[d],Ft=this.#n(w);Ft>0&&l.push({colour:w,text:`${Ft} ${M}`})}let h=n.length-o.length;h>0&&l.push(
{colour:u.outOfRange,text:`${h} quiet, not drawn`}),X("#tally",l)}colourOf(t){return t.parent?this.colourOf(t.parent):this.#t.
get(t)??x.sight.colour}#n(t){return[...this.#t.values()].filter(e=>e===t).length}#o(t){if(t.perception==="heard")return x.
reach.colour;let n=this.state.feed.focus?.eye===this.avatar?.id.toString()?this.state.reasons.get(t.id):void 0;return n===
"sight"?x.lookAhead.colour:n&&Ee.includes(n)?x[n].colour:u.leak}};var yt=class{constructor(t,e){this.observer=t;this.#t=new pt(e);let n=()=>this.#r?.tally.client.welcome.avatar;this.#e=new ft(
t,this.#t,n),fe(e.level?"level":"map");for(let o of["#received","#walking","#policies","#tools"])m(o).hidden=!e.playground;
this.#a()}observer;#t;#e;#n=new mt;#o=new AbortController;#s;#r;async start(t){let{signal:e}=this.#o,{world:n}=this.#t,{
observer:o}=this,r=new J(o,this.#t),i={observer:o,state:this.#t,selection:this.#e,builder:r,signal:e},a=n.level?await(await import("./level.js")).
openLevel(i,n.level):new ut(i);!a||e.aborted||(this.#s=a,this.#c(a,performance.now()),n.playground&&this.#i(a,await _.connect(
t)))}stop(){this.#o.abort(),this.#r?.tally.client.close()}update(t){let{observer:e}=this,{feed:n}=this.#t;this.#t.update(
t),this.#s?.update?.(t),t.policy&&yn(t.policy);let o=g(e.entities.size),r=g(n.players??0);y("#status",`${o} entities \xB7 ${r}\
 players \xB7 policy: ${n.policy}`),this.#n.addSample(n,performance.now()),this.#n.updateText(e.welcome.tickRate),this.#e.
updateText(),this.#r?.tally.updateText(this.#r.player.sightOf)}#i(t,e){let{signal:n}=this.#o;if(n.aborted){e.close();return}
let o=new bt(e,this.#t),r=t.addPlayer(o,new dt(n,()=>r.useDoor()));this.#r={player:r,tally:o};let i=setInterval(()=>r.step(),
1e3/e.welcome.tickRate);n.addEventListener("abort",()=>clearInterval(i))}#a(){let{policies:t}=this.#t.world,e=m("#polici\
es select");e.replaceChildren(...t.map(n=>new Option(n))),e.onchange=()=>this.observer.sendCommand({policy:e.value});for(let n of m(
"#policies").querySelectorAll("button"))n.onclick=()=>this.observer.sendCommand({policy:n.value});m("#fit").onclick=()=>this.#s?.
fit()}#c(t,e){this.#o.signal.aborted||(requestAnimationFrame(n=>this.#c(t,n)),t.draw(e))}};function yn(s){m("#policies s\
elect").value=s;for(let t of m("#policies").querySelectorAll("button"))t.ariaPressed=String(t.value===s)}var Re=new URL(".",location.href).href.replace(/^http/,"ws");function gt(s){let t=s instanceof v&&s.reason==="unauthoris\
ed";m("#login").hidden=!t,y("#status",s instanceof v?s.detail:String(s))}function gn(s,t){let e=new yt(s,t);return e.start(
Re).catch(gt),e}async function Ce(s){let t=await B.connect(Re,{token:s});m("#login").hidden=!0;let e;t.on("view",n=>{let o=n;
o.world?e=gn(t,o.world):o.mesh||e?.update(o)}),t.on("disconnect",()=>{e?.stop(),y("#status","The server has gone. Trying\
 again\u2026")}),t.on("close",({error:n})=>{e?.stop(),gt(n)})}m("#login").onsubmit=s=>{s.preventDefault(),Ce(m("#token").
value.trim()).catch(gt)};Ce().catch(gt);

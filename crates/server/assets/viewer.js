// Generated from tools/web by `npm run build`.
var B=class{#e=new Map;socket;constructor(e){this.socket=e,e.run({onNotice:t=>{t.type==="welcome"&&this.emit("reconnect",
{welcome:t.welcome}),this.onNotice(t)},onDisconnect:t=>{this.reset(),this.emit("disconnect",{error:t})},onClose:t=>{this.
reset(),this.emit("close",{error:t})}})}get welcome(){return this.socket.welcome}get isConnected(){return this.socket.isConnected}get bytesReceived(){
return this.socket.bytesReceived}on(e,t){return this.#e.set(e,[...this.#e.get(e)??[],t]),()=>{let n=this.#e.get(e)?.filter(
s=>s!==t);this.#e.set(e,n??[])}}close(){this.socket.close()}emit(e,t){for(let n of this.#e.get(e)??[])try{n(t)}catch(s){
queueMicrotask(()=>{throw s})}}reset(){}};var Ce=["shuttingDown","wrongVersion","badMessage","forbidden","kicked","replaced","tooSlow","unauthorised","overLimit",
"timedOut","full"],S=class extends Error{reason;detail;name="GoodbyeError";constructor(e,t){super(`the server said goodb\
ye: ${t}`),this.reason=e,this.detail=t}},f=class extends Error{name="ProtocolError"},v=class extends Error{name="SocketE\
rror"},at=["shuttingDown","tooSlow","timedOut","full"];function ge(o){return o instanceof S?at.includes(o.reason):o instanceof
v}var nn=2n**63n;function Re(o){switch(o.number()){case 0:case 1:return o.list(()=>o.id());case 2:return o.number()===1;default:return}}function we(o,e){return o.optional(e.eyeHeight,t=>o.real(t)).optional(e.bodyHeight,t=>o.real(t)).real(e.eyeRadius??0).optional(
e.solidWalls,t=>o.flag(t))}function Te(o){let e={};return o.number()===1&&(e.eyeHeight=o.real()),o.number()===1&&(e.bodyHeight=
o.real()),e.eyeRadius=o.real(),o.number()===1&&(e.solidWalls=o.number()===1),e}var ct=128,lt=new TextEncoder,ht=new TextDecoder("utf-8",{fatal:!0,ignoreBOM:!0});function q(o,e){if(typeof o=="number"&&
typeof e=="number"&&Number.isSafeInteger(o+e))return o+e;let t=BigInt.asIntN(64,BigInt(o)+BigInt(e));return Number.isSafeInteger(
Number(t))?Number(t):t}var H=class o{#e=new Uint8Array(64);#t=new DataView(this.#e.buffer);#n=0;#o(e){let t=this.#n;if(this.#n+=
e,this.#n>this.#e.length){let n=new Uint8Array(2*this.#n);n.set(this.#e),this.#e=n,this.#t=new DataView(n.buffer)}return t}byte(e){
if((e&255)!==e)throw new RangeError(`${e} does not fit in a byte`);let t=this.#o(1);return this.#e[t]=e,this}flag(e){return this.
byte(e?1:0)}number(e,t=64){if(typeof e=="number"&&e>>>0===e){let r=e;for(;r>=128;r>>>=7)this.byte(r&127|128);return this.
byte(r)}if(!(typeof e=="bigint"||Number.isSafeInteger(e))||BigInt.asUintN(t,BigInt(e))!==BigInt(e))throw new RangeError(
`${e} is not an exact whole number of ${t} bits`);let s=BigInt(e);for(;s>=0x80n;s>>=7n)this.byte(Number(s&0x7fn)|128);return this.
byte(Number(s))}signed(e){if((e|0)!==e)throw new RangeError(`${e} is not a whole number of 32 bits`);return this.number(
(e<<1^e>>31)>>>0)}real(e){let t=this.#o(8);return this.#t.setFloat64(t,e,!0),this}point([e,t,n=0]){return this.real(e).real(
t).real(n)}bytes(e){let t=typeof e=="string"?lt.encode(e):e,n=this.number(t.length).#o(t.length);return this.#e.set(t,n),
this}sized(e){return this.bytes(e(new o).finish())}list(e,t){this.number(e.length);for(let n of e)t(n);return this}optional(e,t){
return this.flag(e!==void 0),e!==void 0&&t(e),this}finish(){return this.#e.subarray(0,this.#n)}},C=class{#e;#t=0;#n=0;constructor(e){
this.#e=e}get isAtEnd(){return this.#t===this.#e.length}padWithZeros(){return this.#n=ct,this}#o(){let e=this.#e[this.#t];
return e===void 0?this.#s(1)[0]:(this.#t++,e)}#s(e){if(e>this.#n)throw new f("the message is truncated");return this.#n-=
e,new Uint8Array(e)}#r(e){if(this.isAtEnd)return this.#s(e);let t=this.#t;if(this.#t+=e,this.#t>this.#e.length)throw new f(
"the message is truncated");return this.#e.slice(t,this.#t)}#i(){let e=0;for(let n=1;n<2**49;n*=128){let s=this.#o();if(e+=
(s&127)*n,s<128)return e}let t=BigInt(e);for(let n=49n;n<64n;n+=7n){let s=this.#o();if(t|=BigInt(s&127)<<n,s<128)return BigInt.
asUintN(64,t)}throw new f("a number has over 64 bits")}number(){return Number(this.#i())}id(){return BigInt(this.#i())}signed(){
let e=this.#i();return typeof e=="bigint"?e>>1n^-(e&1n):e%2===0?e/2:-(e+1)/2}real(){return new DataView(this.#r(8).buffer).
getFloat64(0,!0)}point(){return[this.real(),this.real(),this.real()]}bytes(){return this.#r(this.number())}text(){let e=this.
bytes();try{return ht.decode(e)}catch{throw new f("some text is not UTF-8")}}list(e){let t=[];for(let n=this.number();n>
0;n--)t.push(e());return t}};var xe=2,N=1,ut=10;var dt=["player","authority","observer"];function Ie([o=0]){return o<ut}function O(o){return new H().number(o)}function Ve(o,e,t,n=xe){let s=O(0).number(n).number(dt.indexOf(o));return s.optional(
e,r=>s.number(r)).optional(t,r=>s.bytes(r)),s.finish()}function Me(o){return O(1).point(o).finish()}function Ne(o){return O(
2).point(o).finish()}function Pe(){return O(3).finish()}function Ae(o){return O(4).bytes(o).finish()}function De(o,e){return O(
5).number(o).bytes(e).finish()}function Le(){return O(7).finish()}function Fe(o){return O(8).bytes(o).finish()}function je(o){return O(9).bytes(o).finish()}
function Be(o){return we(O(10),o).finish()}function _e(o){let e=new C(o);switch(e.number()){case 0:return{type:"frame",reader:e};case 1:return{type:"welcome",welcome:ft(
e)};case 2:throw new S(Ce[e.number()]??"other",e.text());case 3:{let t=pt(e);return t&&{type:"report",report:t}}case 5:return{
type:"view",json:e.text()};case 6:return{type:"redirect",url:e.text()};case 7:return{type:"peers",urls:e.list(()=>e.text())};case 8:
return{type:"prepare",url:e.text(),ticket:e.bytes()};case 9:return{type:"switch"};default:return}}function ft(o){let e=o.
id(),t=o.id(),n=o.real(),s=o.real(),r=o.real();if(![n,r].every(l=>Number.isFinite(l)&&l>0))throw new f("the welcome has \
a bad setting");let i=Math.max(o.padWithZeros().number(),N),a={player:e,avatar:t,tickRate:n,maxSpeed:s,unit:r,version:i};
if(o.number()!==1)return a;let c=o.number()===1?o.real():s;return{...a,level:{maxVerticalSpeed:c}}}function pt(o){switch(o.
number()){case 0:return{type:"connected"};case 1:return{type:"joined",player:o.id()};case 2:return{type:"left",player:o.
id()};case 3:return{type:"input",player:o.id(),payload:o.bytes()};case 4:return{type:"update",player:o.id(),entity:o.id(),
payload:o.bytes()};case 5:return{type:"moved",avatar:o.id(),at:o.point()};case 6:return{type:"applied",batch:o.number(),
tick:o.number()};case 7:return{type:"refused",batch:o.number(),op:o.number(),reason:o.text()};case 8:return o.padWithZeros(),
{type:"stanceChanged",avatar:o.id(),stance:Te(o)};case 9:return o.padWithZeros(),{type:"skipped",batch:o.number(),ops:o.
list(()=>o.number())};case 10:{let e=o.padWithZeros().id(),t=Re(o);return t===void 0?void 0:{type:"answer",question:e,answer:t}}case 11:
return o.padWithZeros(),{type:"sightChanged",eye:o.id(),entity:o.id(),sees:o.number()===1};case 12:return o.padWithZeros(),
{type:"holderChanged",entity:o.id(),player:o.id(),holds:o.number()===1};default:return}}var bt=5e3,yt=3;async function gt(){return globalThis.WebSocket??(await import("ws")).default}var U=class o{#e;#t;#n=[];#o;#s=()=>{};#r=0;static async open(e,t,n){
if(!/^wss?:\/\/[^/]/.test(e)||!URL.canParse(e))throw new TypeError(`${JSON.stringify(e)} is not of the form ws://HOST:PO\
RT or wss://HOST:PORT`);return new o(new(await gt())(e),t,n)}constructor(e,t,n){this.#e=e,e.binaryType="arraybuffer",e.onopen=
()=>e.send(t),e.onmessage=({data:s})=>{if(typeof s=="string")return this.close(new f("a message came as text"));n(s.byteLength),
this.#r=0,this.#n.push(new Uint8Array(s)),this.#s()},e.onerror=()=>this.close(new v(`the connection to ${e.url} failed`)),
e.onclose=()=>this.close(),this.#t=setInterval(()=>{this.#r++,this.#r>yt?this.close(new v("the server is silent")):this.#r>
1&&this.send(Le())},bt)}send(e){let t=this.#e.readyState===this.#e.OPEN;return t&&this.#e.send(e),t}async next(){for(;;){
let e=this.#n.shift();if(e){let t=_e(e);if(t)return t}else{if(this.#o)throw this.#o;await new Promise(t=>{this.#s=t})}}}close(e=new v(
"the connection closed")){this.#o||(this.#o=e,clearInterval(this.#t),this.#e.close(),this.#s())}};var wt=50,xt=1e3,vt=4,I=class o{url;role;login;welcome;bytesReceived=0;#e;#t;#n=[];#o=!1;#s=!1;constructor(e,t,n){this.url=
e,this.role=t,this.login=n}static async open(e,t,n){let s=new o(e,t,{...n});try{await s.#c(e)}catch(r){throw s.close(),r}
return s}get isConnected(){return this.#o}send(e){return this.welcome.version===N&&!Ie(e)?!1:this.#o&&this.#e?.send(e)===
!0}close(){this.#s=!0,this.#r()}async run(e){await $e(0);try{for(;;){let t=await this.#h(e).catch(n=>n);if(this.#r(),this.#s||
!ge(t))throw t;e.onDisconnect(t),await this.#u(),e.onNotice({type:"welcome",welcome:this.welcome})}}catch(t){let n=this.#s;
this.close(),e.onClose(n?void 0:t)}}#r(){this.#e?.close(),this.#t?.close(),this.#t=void 0,this.#o=!1}async#i(e,t){let n=await U.
open(e,t,s=>{this.bytesReceived+=s+St(s)});return this.#s&&n.close(),n}#a(e){if(this.url.startsWith("wss:")&&!e.startsWith(
"wss:"))throw new f("a secure server named one that is not")}async#c(e){try{await this.#l(e,xe)}catch(t){if(!(t instanceof
S&&t.reason==="wrongVersion"))throw t;this.#r(),await this.#l(e,N)}}async#l(e,t,n=0){let{player:s,token:r}=this.login,i=typeof r==
"function"?await r():r;this.#e=await this.#i(e,Ve(this.role,s,i,t));let a=await this.#e.next();if(a.type==="redirect"){if(this.#r(),
n===vt)throw new v("there were too many redirects");return this.#a(a.url),this.#l(a.url,t,n+1)}if(a.type!=="welcome")throw new f(
"no welcome came first");this.welcome=a.welcome,this.login.player=a.welcome.player,this.#o=!0}async#h(e){for(;this.#e&&!this.#s;){
let t=await this.#e.next();if(t.type==="peers"){for(let n of t.urls)this.#a(n);this.#n=t.urls}else t.type==="prepare"?(this.#t?.
close(),this.#a(t.url),this.#t=await this.#i(t.url,je(t.ticket))):t.type==="switch"&&(this.#e.close(),this.#e=this.#t,this.#t=
void 0);this.#s||e.onNotice(t)}throw new v("the connection closed")}async#u(){let e=[...new Set([this.url,...this.#n])],
t=Math.floor(Math.random()*e.length);for(let n=0;;n++){let s=Math.min(wt*2**n,xt);if(await $e(s*(1+Math.random())/2),this.#s)
throw new v("the connection closed");try{return await this.#c(e[(t+n)%e.length]??this.url)}catch(r){if(this.#r(),!ge(r))
throw r}}}};function St(o){return o<126?2:o<65536?4:10}function $e(o){return new Promise(e=>setTimeout(e,o))}var z=class{#e=Number.POSITIVE_INFINITY;#t=1;observe(e,t,n){this.#t=1e3/n;let s=t/this.#t-e,r=s-this.#e;Math.abs(r)>3?this.#e=
s:this.#e+=.1*r}tickToDraw(e){return e/this.#t-this.#e-1.5}};var We=4,G=class{id;parent;name;quantised;unit;enteredAt;class;isOwned=!1;perception="seen";at;attributes=new Map;childCount=0;#e=[];#t=[];constructor(e,t,n,s,r,i,a){
this.id=e,this.parent=n,this.name=s,this.quantised=r,this.unit=i,this.enteredAt=a,this.class=t,this.at=this.#n()}#n(){let[
e,t,n]=this.quantised;return[Number(e)*this.unit,Number(t)*this.unit,Number(n)*this.unit]}moveBy(e,t,n,s,r){let[i,a,c]=this.
quantised;this.moveTo(e,[q(i,t),q(a,n),q(c,s)],r)}moveTo(e,t,n){let s=this.at;this.quantised=t,this.at=this.#n(),this.#e.
unshift({tick:e,from:s,to:this.at,jumped:n}),this.#e.length>We&&this.#e.pop()}perceive(e,t){e>this.enteredAt&&this.#t.unshift(
{tick:e,from:this.perception}),this.#t.length>We&&this.#t.pop(),this.perception=t}perceptionAt(e){let{perception:t}=this;
for(let n of this.#t){if(n.tick<=e)break;t=n.from}return t}positionAt(e){let t=this.at;for(let{tick:n,from:s,to:r,jumped:i}of this.#e){
let a=e-n+1;if(a>=1)break;if(a>0&&!i){let c=l=>s[l]+(r[l]-s[l])*a;return[c(0),c(1),c(2)]}t=s}return t}};var Ot=0,kt=1,K=class o{byId=new Map;apply(e,t){let n=new C(e).padWithZeros();switch(n.number()){case Ot:return[this.#e(
Et(n,t))];case kt:{let s=this.byId.get(n.id());if(!s)throw new f("an entity was forgotten that was not remembered");return[
this.#t(s)]}default:return[]}}clear(){return this.rebase(new o)}rebase(e){let t=[...this.byId.values()].filter(({id:s})=>!e.
byId.has(s)),n=[...e.byId.values()].filter(s=>!Ct(s,this.byId.get(s.id)));return[...t.map(s=>this.#t(s)),...n.map(s=>this.#e(
s))]}#e(e){return this.byId.set(e.id,e),{type:"remember",memory:e}}#t(e){return this.byId.delete(e.id),{type:"forget",memory:e}}};
function Et(o,e){let t=o.id(),n=o.number(),s=o.text(),r=()=>Number(o.signed())*e,i=[r(),r(),r()],a=o.list(()=>{let c=o.number();
if(c>=64)throw new f("an attribute's number is over 63");return[c,o.bytes()]});return{id:t,class:n,name:s,at:i,attributes:new Map(
a)}}function Ct(o,e){let t=n=>JSON.stringify([n.class,n.name,n.at,[...n.attributes].map(String)]);return e!==void 0&&t(o)===
t(e)}var b={moves:0,moves3d:1,jump:2,enter:3,attributes:4,outOfView:5,destroyed:6,message:7,ready:8,moveRefused:9,movesXz:10,
perception:11,extension:15},Rt=[b.moves,b.moves3d,b.movesXz],Tt=["seen","heard","quiet"],He=16,It=2**20,Y=class o{unit;entities=new Map;memories=new K;tick=0;#e=[];constructor(e){
this.unit=e}apply(e){let t=e.number();if(t===0)throw new f("two frames came for one tick");this.tick+=t;let n=[];for(;!e.
isAtEnd;){let s=e.number(),r=Math.floor(s/He),i=s%He;if(Rt.includes(i)){let a=e.number();for(let c=0;c<a;c++)n.push(this.#r(
r+c,i,e))}else i===b.extension?n.push(...this.memories.apply(e.bytes(),this.unit)):i>b.perception?e.bytes():n.push(this.#n(
i,r,e))}return n}clear(){let e=[...this.entities.values()].reverse();return this.entities.clear(),this.tick=0,this.#e=[],
e.map(n=>({type:"leave",entity:n,reason:"disconnected"})).concat(this.memories.clear())}rebase(e){let t=new o(this.unit);
t.apply(e);let n=r=>{let i=t.entities.get(r.id);return i?.class===r.class&&i.parent?.id===r.parent?.id&&(r.parent===void 0||
n(r.parent))},s=[];for(let r of[...this.entities.values()].reverse().filter(i=>!n(i)))this.entities.delete(r.id),s.push(
{type:"leave",entity:r,reason:"outOfView"});s.push(...this.memories.rebase(t.memories)),this.tick=t.tick;for(let r of t.
entities.values())s.push(...this.#t(r));return this.#e=t.#e.map(r=>r&&this.entities.get(r.id)),s}#t(e){let t=this.entities.
get(e.id),{perception:n}=e;if(t===void 0){e.parent&&=this.entities.get(e.parent.id),this.entities.set(e.id,e);let c={type:"\
enter",entity:e};return n==="seen"?[c]:[c,{type:"perception",entity:e,perception:n}]}let s=[],r=t.perception!=="seen"||n!==
"seen";t.perception!==n&&s.push(this.#o(t,n)),t.quantised.join()!==e.quantised.join()&&(t.moveTo(this.tick,e.quantised,r),
s.push({type:"update",entity:t,jumped:r}));let a=[...new Set([...t.attributes.keys(),...e.attributes.keys()])].filter(c=>t.
attributes.get(c)?.join()!==e.attributes.get(c)?.join());return(a.length>0||t.isOwned!==e.isOwned)&&s.push({type:"attrib\
utes",entity:t,changed:a}),t.attributes=e.attributes,t.isOwned=e.isOwned,t.childCount=e.childCount,s}#n(e,t,n){switch(e){case b.
jump:return this.#r(t,e,n);case b.enter:return this.#i(t,n);case b.attributes:{let s=this.#s(t);return{type:"attributes",
entity:s,changed:qe(s,n)}}case b.outOfView:return this.#a(t,"outOfView");case b.destroyed:return this.#a(t,"destroyed");case b.
message:return{type:"message",source:Vt(n),payload:n.bytes()};case b.ready:return{type:"ready"};case b.moveRefused:return{
type:"moveRefused"};case b.perception:{let s=new C(n.bytes()).padWithZeros();return this.#o(this.#s(t),Tt[s.number()]??"\
quiet")}default:throw new f(`there is no record of kind ${e}`)}}#o(e,t){return e.perceive(this.tick,t),{type:"perception",
entity:e,perception:t}}#s(e){let t=this.#e[e];if(t===void 0)throw new f("news came of an entity that has not entered");return t}#r(e,t,n){
let s=this.#s(e),r=n.signed(),i=t===b.movesXz?0:n.signed(),a=t===b.moves?0:n.signed(),c=t===b.jump;return s.moveBy(this.
tick,r,i,a,c),{type:"update",entity:s,jumped:c}}#i(e,t){let n=t.id(),s=t.number(),r=t.number()-1,i=t.text(),a=[t.signed(),
t.signed(),t.signed()];if(e>=It)throw new f("a slot is out of range");if(this.#e[e]!==void 0||this.entities.has(n))throw new f(
"a second enter came without a leave");let c=r<0?void 0:this.#s(r),l=new G(n,s,c,i,a,this.unit,this.tick);return qe(l,t),
c&&c.childCount++,this.#e[e]=l,this.entities.set(n,l),{type:"enter",entity:l}}#a(e,t){let n=this.#s(e);if(n.childCount>0)
throw new f("a parent left before its child");return n.parent&&n.parent.childCount--,this.#e[e]=void 0,this.entities.delete(
n.id),{type:"leave",entity:n,reason:t}}};function qe(o,e){let t=e.number(),n=Math.floor(t/2);o.isOwned=t%2===1;let s=[];
for(;s.length<n;){let r=e.number();if(r>=128)throw new f("an attribute's number is over 63");let i=r>>1;r%2===1?o.attributes.
set(i,e.bytes()):o.attributes.delete(i),s.push(i)}return s}function Vt(o){let e=o.number();switch(e){case 0:return{type:"\
entity",entity:o.id()};case 1:return{type:"place",at:o.point()};case 2:return{type:"channel",name:o.text()};case 3:return{
type:"authority"};case 4:return{type:"update",player:o.id(),entity:o.id()};default:throw new f(`there is no source of ki\
nd ${e}`)}}var P=class extends B{#e=new Y(this.welcome.unit);#t=new z;#n=!1;#o=new Map;get entities(){return this.#e.entities}get memories(){
return this.#e.memories.byId}entity(e){return this.#o.get(e)?.[0]??this.entities.get(e)}tickToDraw(e=performance.now()){
return this.#t.tickToDraw(e)}onNotice(e){if(e.type==="welcome"&&(this.#e.unit=e.welcome.unit),e.type==="switch"&&(this.#n=
!0),e.type!=="frame")return;let t=this.#e,n=this.#n?t.rebase(e.reader):t.apply(e.reader);this.#n=!1,this.#t.observe(t.tick,
performance.now(),this.welcome.tickRate),this.#s(n),n.length>0&&this.emit("frame",{tick:t.tick})}reset(){this.#n=!1,this.#s(
this.#e.clear())}#s(e){for(let t of e){if(t.type!=="leave")continue;let{entity:n}=t;this.#o.set(n.id,[...this.#o.get(n.id)??
[],n])}try{for(let t of e)this.emit(t.type,t),t.type==="leave"&&this.#o.get(t.entity.id)?.shift()}finally{this.#o.clear()}}};var _=class o extends P{#e;static async connect(e,t={}){return new o(await I.open(e,"player",t))}input(e){return this.socket.
send(Ae(e))}update(e,t){return this.socket.send(De(e,t))}moveTo(e){return this.socket.send(Me(e))}teleport(e){return this.
socket.send(Ne(e))}setStance(e){return this.#e=Be(e),this.socket.send(this.#e)}despawn(){return this.socket.send(Pe())}onNotice(e){
(e.type==="welcome"||e.type==="switch")&&this.#e&&this.socket.send(this.#e),super.onNotice(e)}};var $=class o extends P{static async connect(e,t={}){return new o(await I.open(e,"observer",t))}sendCommand(e){return this.
socket.send(Fe(JSON.stringify(e)))}ask(e){return this.sendCommand(e)}onNotice(e){e.type==="view"?this.emit("view",JSON.parse(
e.json)):super.onNotice(e)}};function m(o){let e=document.querySelector(o);if(!e)throw new Error(`the page has no ${o}`);return e}function y(o,e){let t=m(
o);t.textContent!==e&&(t.textContent=e)}function ve(o){let e=m(`${o} canvas`),t=e.cloneNode();return e.replaceWith(t),t}
function Ue(o){document.body.dataset.world=o}function g(o){return Math.round(o).toLocaleString("en")}function X(o,e){let t=e.
map(({colour:n,text:s})=>{let r=document.createElement("li");return r.textContent=s,r.style.setProperty("--colour",n),r});
m(o).replaceChildren(...t)}var Mt=10,J=class{constructor(e,t){this.observer=e;this.state=t;let n=[...m("#tools").querySelectorAll("button")],s=r=>{
this.tool=r;for(let i of n)i.ariaPressed=String(i.value===r)};for(let r of n)r.onclick=()=>s(r.value);s("walk")}observer;state;tool="\
walk";#e=0;placeSmoke(e,t){this.#t("smoke",{shape:{sphere:t},at:e,stops:"sight",lifetime:Mt})}placeWall(e,t,n){this.#t("\
wall",{shape:{box:t},at:e,rotation:n})}remove(e){this.observer.sendCommand({removeObstacle:e})}setBroken(e,t){this.observer.
sendCommand({breakable:{name:e,broken:t}})}setCell(e,t){this.observer.sendCommand({cell:{cell:e,filled:t}})}#t(e,t){let n;
do n=`${e} ${++this.#e}`;while(this.state.obstacles.has(n));this.observer.sendCommand({obstacle:{name:n,...t}})}};function p(o,e){return Math.hypot(o[0]-e[0],o[1]-e[1])}function k(o,e,t){return[o[0]+(e[0]-o[0])*t,o[1]+(e[1]-o[1])*t]}function V([
o,e],t){return(e[0]-o[0])*(t[1]-o[1])-(e[1]-o[1])*(t[0]-o[0])}function Z(o,e){let t=(n,[s,r])=>V(n,s)*V(n,r)<0;return t(
o,e)&&t(e,o)}function A([o,e],t){let n=(e[0]-o[0])*(t[0]-o[0])+(e[1]-o[1])*(t[1]-o[1]);return k(o,e,Math.min(Math.max(n/
p(o,e)**2||0,0),1))}function R([o,e],t){return[[o-t,e-t],[o+t,e+t]]}function D(o,[e,t]){let n=s=>o.some(r=>r[s]>=e[s])&&
o.some(r=>r[s]<=t[s]);return n(0)&&n(1)}function T(o){let e=[1/0,1/0],t=[-1/0,-1/0];for(let[n,s]of o)e=[Math.min(e[0],n),
Math.min(e[1],s)],t=[Math.max(t[0],n),Math.max(t[1],s)];return[e,t]}function ze(o){let e=o.toSorted((n,s)=>n[0]-s[0]||n[1]-
s[1]),t=n=>{let s=[];for(let r of n){for(;s.length>1&&V(s.slice(-2),r)<=0;)s.pop();s.push(r)}return s.slice(0,-1)};return[
...t(e),...t(e.toReversed())]}var Nt=.9,Pt=1/100,At=1e3,Ge={KeyW:[0,-1],KeyA:[-1,0],KeyS:[0,1],KeyD:[1,0],ArrowUp:[0,-1],ArrowLeft:[-1,0],ArrowDown:[0,
1],ArrowRight:[1,0]},Q=class{constructor(e,t,n){this.client=e;this.scene=t;this.keys=n;n.listenTo(Object.keys(Ge)),this.
at=t.map?.start??[0,0],e.on("reconnect",()=>this.#n()),e.on("moveRefused",()=>e.teleport([this.at[0],this.at[1]])),this.#n()}client;scene;keys;at;route=[];step(){
let{maxSpeed:e,tickRate:t}=this.client.welcome,n=Nt*e/t,s=Pt*this.scene.world.radius,r=this.keys.read();for(r.size>0&&(this.
route=[]);this.route[0]&&p(this.at,this.route[0])<1.1*s;)this.route.shift();let i=this.route[0]??this.#t(r,n);if(p(this.
at,i)===0)return;let a=this.#e(i,n,s);p(this.at,a)<s/1e3&&(this.route=[]),this.at=a,this.#n()}#e(e,t,n){let s=t+2*n,r=this.
client.welcome.avatar,i=this.scene.edgesNear("stopsWalking",r,this.at,s),a=Math.min(Math.ceil(2*t/n),At),c=this.at;for(let l=0;l<
a;l++){let u=k(c,e,Math.min(t/a/p(c,e),1));for(let d of i){let w=A(d,u),j=p(w,u);j<n&&j>0&&(u=k(w,u,n/j))}if(i.some(d=>Z(
[this.at,u],d)))break;c=u}return c}#t(e,t){let n=0,s=0;for(let r of e){let[i,a]=Ge[r]??[0,0];n+=i,s+=a}return[this.at[0]+
2*t*Math.sign(n),this.at[1]+2*t*Math.sign(s)*this.scene.ySign]}#n(){this.client.moveTo([this.at[0],this.at[1]])}};var ee=class o{centre=[0,0];scale=1;width=1;height=1;ySign=1;#e;#t=1;clone(){return Object.assign(new o,this)}equals(e){
return JSON.stringify(this)===JSON.stringify(e)}screenX(e){return(e-this.centre[0])*this.scale+this.width/2}screenY(e){return(e-
this.centre[1])*this.scale*this.ySign+this.height/2}toWorld([e,t]){return[this.centre[0]+(e-this.width/2)/this.scale,this.
centre[1]+(t-this.height/2)/this.scale*this.ySign]}get view(){let[e,t]=this.ySign>0?[0,this.height]:[this.height,0];return[
this.toWorld([0,e]),this.toWorld([this.width,t])]}fit(e){let[[t,n],[s,r]]=e;this.centre=[(t+s)/2,(n+r)/2],this.scale=.98*
Math.min(this.width/(s-t),this.height/(r-n)),this.#e=e,this.#t=this.scale}resize(e,t){this.width=Math.max(e,1),this.height=
Math.max(t,1),this.#e&&this.fit(this.#e)}pan(e,t){this.centre=this.toWorld([this.width/2-e,this.height/2-t]),this.#e=void 0}zoom(e,t){
let[n,s]=this.toWorld(t),r=this.#t/8,i=this.#t*2e3;this.scale=Math.min(Math.max(this.scale*e,r),i),this.pan(t[0]-this.screenX(
n),t[1]-this.screenY(s))}};var h={solid:"#0a0e15",grounds:["#182130","#17322a","#12304a"],wall:"#8393ab",window:"#4d9fd6",curtain:"#55a573",door:"#\
f5b04a",breakable:"#d08a5c",cell:"#5c4433",smoke:"#8f98a6",built:"#cdd8ea",sightArea:"#ffe9b026",seenTile:"#6fa8ff14",seenEdge:"\
#6fa8ff2e",reachedTile:"#c792ff30",radius:"#ffffff59",eye:"#ffffff",outOfRange:"#46546a",player:"#8fb7f0",ghost:"#c8f07a",
leak:"#ff5d73"};var x={sight:{colour:"#5ee6a0",label:"in sight"},lookAhead:{colour:"#4cc9ff",label:"about to be"},reach:{colour:"#c792ff",
label:"within earshot"},linger:{colour:"#ffd166",label:"lingering"},unproved:{colour:"#f0a6d8",label:"not proved hidden"},
rule:{colour:"#ff9f6b",label:"by a game rule"},policy:{colour:"#8fb7f0",label:"sent"},stealth:{colour:"#b85cc0",label:"s\
tealthy, not sent"},hidden:{colour:"#74829a",label:"hidden, not sent"}};var E=class{constructor(e,t,n=devicePixelRatio){this.camera=t;let s=Math.round(t.width*n),r=Math.round(t.height*n);(e.width!==
s||e.height!==r)&&(e.width=s,e.height=r),this.context=e.getContext("2d"),this.context.setTransform(n,0,0,n,0,0),this.context.
clearRect(0,0,t.width,t.height),this.context.lineCap="round"}camera;context;#e(e){let{context:t,camera:n}=this;t.beginPath();
for(let s of e){let r=s[0];if(r){for(let[i,[a,c]]of s.entries())i===0?t.moveTo(n.screenX(a),n.screenY(c)):t.lineTo(n.screenX(
a),n.screenY(c));s.length>2&&t.lineTo(n.screenX(r[0]),n.screenY(r[1]))}}}#t(e,t,n){this.context.strokeStyle=e,this.context.
lineWidth=t,this.context.setLineDash(n),this.context.stroke()}fill(e,t,n="nonzero"){this.#e(e),this.context.fillStyle=t,
this.context.fill(n)}stroke(e,t,n,s=[]){this.#e(e),this.#t(t,n,s)}#n([e,t],n){this.context.beginPath(),this.context.arc(
this.camera.screenX(e),this.camera.screenY(t),n,0,2*Math.PI)}ring(e,t,n,s,r=[]){this.#n(e,t),this.#t(n,s,r)}disc(e,t,n){
this.#n(e,t),this.context.fillStyle=n,this.context.fill()}dots(e,t,n,s){let{context:r,camera:i}=this;r.fillStyle=n;for(let a of e){
let c=i.screenX(a[0]),l=i.screenY(a[1]);c<-t||l<-t||c>i.width+t||l>i.height+t||(s==="round"&&t>2?(this.#n(a,t),r.fill()):
r.fillRect(c-t,l-t,2*t,2*t))}}label(e,[t,n],s,r,i){let{context:a,camera:c}=this;a.font="600 12px system-ui, sans-serif",
a.textAlign="center",a.fillStyle=r,a.strokeStyle=i,a.lineWidth=3,a.lineJoin="round",a.setLineDash([]),a.strokeText(e,c.screenX(
t),c.screenY(n)-s),a.fillText(e,c.screenX(t),c.screenY(n)-s)}pixels(e,[t,n],[s,r]){let{context:i,camera:a}=this,c=l=>[l[0]*
a.scale,l[1]*a.scale*a.ySign];i.save(),i.imageSmoothingEnabled=!1,i.transform(...c(s),...c(r),a.screenX(t),a.screenY(n)),
i.drawImage(e,0,0),i.restore()}image(e,t){let[n,s]=t.toWorld([0,0]),r=this.camera.scale/t.scale,i=this.camera.screenX(n),
a=this.camera.screenY(s);this.context.drawImage(e,i,a,t.width*r,t.height*r)}};var Ke=document.createElement("canvas");function te(o,e,t,n){let s=t*o.camera.scale,r=o.camera.clone();2*s<Math.min(r.width,
r.height)&&(r.resize(Math.ceil(2*s),Math.ceil(2*s)),r.centre=e);let i=new E(Ke,r);i.context.globalCompositeOperation="so\
urce-over",i.disc(e,s,h.sightArea),i.context.globalCompositeOperation="destination-out",i.fill(n.map(a=>Dt(e,t,a)),"#000"),
o.image(Ke,r),o.ring(e,s,h.radius,1,[4,6])}function Dt(o,e,t){let[n,s]=V(t,o)>0?t:[t[1],t[0]],r=c=>k(o,c,(2*e+p(n,s)+p(o,
n))/p(o,c)),i=r(n),a=r(s);return[n,s,a,r(k(i,a,.5)),i]}function Ye(o,e,t,n){let{radius:s}=e.world,r=t.client.tickToDraw(n),i=e.dotRadius(o.camera),a=t.avatar?.positionAt(r);e.
drawMap(o,n);let c=t.client.welcome.avatar;a&&te(o,a,s,e.edgesNear("stopsSight",c,a,s)),e.obstacles.draw(o),e.drawDoors(
o),e.drawGhosts(o,Array.from(t.client.memories.values(),l=>l.at));for(let l of t.drawnAt(r)){let u=t.colourOf(l),d=l.positionAt(
r),w=l.name!=="";l.perceptionAt(r)==="heard"?o.ring(d,i+1,u,2):w?o.dots([d],i/2,u,"square"):o.dots([d],i,u,"round")}a&&e.
drawEye(o,a,"You")}var Xe=4;function Se(o,e,t){let n=new Map,s=0,r=i=>[i.offsetX,i.offsetY];o.onpointerdown=i=>{o.setPointerCapture(i.pointerId),
s=n.size>0?1/0:0,n.set(i.pointerId,r(i))},o.onpointermove=i=>{let a=n.get(i.pointerId),c=r(i);if(!a)return t.hover?.(e.toWorld(
c));let l=[...n.values()].find(u=>u!==a);n.set(i.pointerId,c),s+=p(a,c),l?e.zoom(p(c,l)/p(a,l)||1,l):s>Xe&&e.pan(c[0]-a[0],
c[1]-a[1])},o.onpointerup=i=>{n.delete(i.pointerId)&&s<=Xe&&t.click(e.toWorld(r(i)))},o.onpointercancel=i=>n.delete(i.pointerId),
o.onpointerleave=()=>t.hover?.(void 0),o.onwheel=i=>{i.preventDefault();let a=i.deltaY*(i.deltaMode===i.DOM_DELTA_PIXEL?
1:30);e.zoom(Math.exp(-a/500),r(i))}}var Je=128,W=class{#e=[];constructor(e){for(let t=0;t<e.length;t+=Je){let n=e.slice(t,t+Je);this.#e.push({bounds:T(n.flat()),
shapes:n})}}chunksIn(e){return this.#e.filter(n=>D(n.bounds,e)).map(n=>n.shapes)}shapesIn(e){return this.chunksIn(e).flatMap(
t=>t.filter(n=>D(n,e)))}};var Ze=0,Lt=[Ze,1,2],ne=class{constructor(e){this.data=e;let t=se(2,e.vertices);this.tiles=se(3,e.corners).map(n=>n.map(
s=>t[s])),this.tilesByGround=Lt.map(n=>new W(this.#e(n))),this.walls=Oe(e.walls),this.windows=Oe(e.windows),this.curtains=
Oe(e.curtains),this.doors=e.doors.map(n=>({...n,isOpen:!1}))}data;tiles;tilesByGround;walls;windows;curtains;doors;obstaclesNear(e,t,n){
let s=R(t,n),r=e==="stopsSight"?this.curtains:this.windows,i=this.doors.filter(a=>a[e]&&!a.isOpen).map(a=>a.ends);return[
...this.walls.shapesIn(s),...r.shapesIn(s),...i]}get start(){if(this.data.start)return this.data.start;let e=this.#e(Ze),
t=e[Math.floor(e.length/2)]??[],n=s=>t.reduce((r,i)=>r+i[s]/3,0);return[n(0),n(1)]}#e(e){return this.tiles.filter((t,n)=>this.
data.grounds[n]===e)}};function se(o,e){let t=e.length/o;return Array.from({length:t},(n,s)=>e.slice(s*o,(s+1)*o))}function Oe(o){
return new W(se(2,se(2,o)))}var Ft=6,jt=150,Qe=1400,Bt=60,oe=class{constructor(e,t){this.map=e;this.#o=t.clone();let n=t.clone();n.resize(Qe,Qe),n.fit(
e.data.bounds),this.#e=this.#r(document.createElement("canvas"),n,1)}map;#e;#t;#n=0;#o;#s=0;draw(e,t){let{camera:n}=e;n.
equals(this.#o)||(this.#o=n.clone(),this.#s=t);let s=()=>this.#t?.camera.equals(n)===!0,r=t-this.#s>jt;if(!s()&&(this.#n<
Ft||r)){let a=this.#t?.canvas??document.createElement("canvas");this.#t=this.#r(a,this.#o,devicePixelRatio)}let i=this.#t;
s()||e.image(this.#e.canvas,this.#e.camera),i&&(s()||i.camera.scale>this.#e.camera.scale)&&e.image(i.canvas,i.camera)}#r(e,t,n){
let s=performance.now(),r=new E(e,t,n),{view:i}=t;r.context.fillStyle=h.solid,r.context.fillRect(0,0,t.width,t.height);for(let[
c,l]of h.grounds.entries())for(let u of this.map.tilesByGround[c]?.chunksIn(i)??[])r.fill(u,l),r.stroke(u,l,.7);let a=[[
this.map.walls,h.wall],[this.map.windows,h.window],[this.map.curtains,h.curtain]];for(let[c,l]of a){let u=c.chunksIn(i),
d=u.length>Bt?.5:1;for(let w of u)r.stroke(w,l,d)}return this.#n=performance.now()-s,{canvas:e,camera:t}}};var _t=[[0,-1],[1,0],[0,1],[-1,0]],re=class{constructor(e){this.data=e;this.#e=Uint8Array.from(atob(e.filled),s=>s.charCodeAt(
0));let[t,n]=e.size;this.#t.width=t,this.#t.height=n,this.#n.fillStyle=h.cell;for(let s=0;s<n;s++){let r=0;for(let i=0;i<=
t;i++)i<t&&this.#o(s*t+i)||(i>r&&this.#n.fillRect(r,s,i-r,1),r=i+1)}}data;#e;#t=document.createElement("canvas");#n=this.#t.
getContext("2d");isFilled(e){let t=this.#s(e);return t!==void 0&&this.#o(t)}setFilled(e,t){let n=this.#s(e);if(n===void 0||
this.#o(n)===t)return;this.#e[n>>3]=(this.#e[n>>3]??0)^1<<(n&7);let s=e[0]-this.data.first[0],r=e[1]-this.data.first[1];
t?this.#n.fillRect(s,r,1,1):this.#n.clearRect(s,r,1,1)}cellAt(e){let t=this.#i(e);return this.#s(t)===void 0?void 0:t}outlineOf([
e,t]){return[this.#r([e,t]),this.#r([e+1,t]),this.#r([e+1,t+1]),this.#r([e,t+1])]}edgesNear(e,t){if(this.isFilled(this.#i(
e)))return[];let[n,s]=this.#a(R(e,t)),r=[];for(let i=n[1];i<=s[1];i++)for(let a=n[0];a<=s[0];a++)if(this.isFilled([a,i]))
for(let[c,[l,u]]of _t.entries()){if(this.isFilled([a+l,i+u]))continue;let d=this.outlineOf([a,i]);r.push([d[c],d[(c+1)%4]])}
return r}draw(e){e.pixels(this.#t,this.#r(this.data.first),this.data.steps)}#o(e){return((this.#e[e>>3]??0)>>(e&7)&1)===
1}#s([e,t]){let{first:n,size:s}=this.data,r=e-n[0],i=t-n[1];return r>=0&&i>=0&&r<s[0]&&i<s[1]?i*s[0]+r:void 0}#r([e,t]){
let{origin:n,steps:s}=this.data,r=i=>n[i]+e*s[0][i]+t*s[1][i];return[r(0),r(1)]}#i(e){let[t,n]=this.data.steps,s=e[0]-this.
data.origin[0],r=e[1]-this.data.origin[1],i=t[0]*n[1]-t[1]*n[0];return[Math.floor((s*n[1]-r*n[0])/i),Math.floor((r*t[0]-
s*t[1])/i)]}#a([[e,t],[n,s]]){let{first:r,size:i}=this.data,a=[e,n].flatMap(u=>[t,s].map(d=>this.#i([u,d]))),[c,l]=T(a);
return[[Math.max(c[0],r[0]),Math.max(c[1],r[1])],[Math.min(l[0],r[0]+i[0]-1),Math.min(l[1],r[1]+i[1]-1)]]}};var et=40;function tt({shape:o,at:e,rotation:t},n){if("sphere"in o)return Array.from({length:et},(i,a)=>{let c=2*Math.PI*
(a+.5)/et;return[e[0]+o.sphere*Math.cos(c),e[1]+o.sphere*Math.sin(c)]});let s=$t(o).map(([i,a,c])=>Wt([i,a,n?0:c],t));return("\
polygon"in o?s:ze(s)).map(([i,a])=>[e[0]+i,e[1]+a])}function $t(o){return"polygon"in o?o.polygon.map(([e,t])=>[e,t,0]):"\
convex"in o?o.convex:Array.from({length:8},(e,t)=>{let n=s=>((t>>s&1)-.5)*o.box[s];return[n(0),n(1),n(2)]})}function Wt([
o,e,t],[n,s,r,i]){let a=2/(n*n+s*s+r*r+i*i);return[o+a*(-(s*s+r*r)*o+(n*s-r*i)*e+(n*r+s*i)*t),e+a*((n*s+r*i)*o-(n*n+r*r)*
e+(s*r-n*i)*t)]}var M=class o{constructor(e,t,n){this.rings=e;this.stops=n;this.bounds=T(t.flat()),this.edges=t.flatMap(s=>s.slice(1).map(
(r,i)=>[s[i],r]))}rings;stops;bounds;edges;static area(e,t){let n=e.map(s=>[...s,...s.slice(0,1)]);return new o(e,n,t)}static line(e,t){
return new o([],[e],t)}contains(e){let t=n=>{let s=n[0][1]>e[1];return s!==n[1][1]>e[1]&&s===V(n,e)<0};return this.rings.
length>0&&this.edges.filter(t).length%2===1}isNear(e,t){let n=s=>p(e,A(s,e))<=t;return this.contains(e)||this.edges.some(
n)}blocks(e,t){return this.stops==="sight"?e==="stopsSight":(this.stops==="both"||e==="stopsWalking")&&!this.contains(t)}};var Ht="80",qt=4,Ut={both:h.built,sight:h.smoke,walking:h.window},ie=class{constructor(e){this.state=e;let{map:t}=e.world;
this.#t=(t?.breakables??[]).map(({name:n,areas:s,walls:r})=>{let i=[...s.map(({rings:a,stops:c})=>M.area(a,c)),...r.map(
({points:a,stops:c})=>M.line(a,c))];return{name:n,pieces:i,isBroken:!1}}),t?.grid&&(this.#n=new re(t.grid))}state;#e=new Map;#t;#n;update(e){
for(let t of Object.keys(e.obstacles??{})){let n=this.state.obstacles.get(t);n?this.#e.set(t,this.#o(n)):this.#e.delete(
t)}if(e.broken){let t=new Set(e.broken);for(let[n,s]of this.#t.entries())s.isBroken=t.has(n)}for(let[t,n,s]of e.cells??[])
this.#n?.setFilled([t,n],s)}edgesNear(e,t,n,s){let r=R(n,s),i=t.toString(),a=this.#t.flatMap(c=>c.isBroken?[]:c.pieces);
for(let[c,l]of this.#e)this.state.obstacles.get(c)?.follows!==i&&a.push(l);return a.filter(c=>D(c.bounds,r)&&c.blocks(e,
n)).flatMap(c=>c.edges).concat(this.#n?.edgesNear(n,s)??[])}outlineFor({obstacle:e,breakable:t,cell:n}){return e!==void 0?
this.#e.get(e)?.edges??[]:n&&this.#n?[this.#n.outlineOf(n)]:this.#t.find(({name:r})=>r===t)?.pieces.flatMap(r=>r.edges)??
[]}breakAt(e,t,n){let s=[...this.#e].findLast(([,a])=>a.isNear(t,n)),r=this.#t.find(({pieces:a})=>a.some(c=>c.isNear(t,n))),
i=this.#n?.cellAt(t);s?e.remove(s[0]):r?e.setBroken(r.name,!r.isBroken):i&&e.setCell(i,!this.#n?.isFilled(i))}draw(e){let{
view:t,scale:n}=e.camera,s=(r,i,a)=>{if(!D(r.bounds,t))return;let c=p(...r.bounds)*n;if(c<qt){let l=Math.max(c/3,.5);a||
e.dots([k(...r.bounds,.5)],l,i,"square")}else a?e.stroke(r.edges,i,1,[2,5]):(e.fill(r.rings,i+Ht,"evenodd"),e.stroke(r.edges,
i,r.rings.length>0?1.5:3))};this.#n?.draw(e);for(let{pieces:r,isBroken:i}of this.#t)for(let a of r)s(a,h.breakable,i);for(let r of this.#e.
values())s(r,Ut[r.stops],!1)}#o(e){let t=tt(e,this.state.world.map!==null),{stops:n}=e;return t.length>2?M.area([t],n):M.
line(t,n)}};var ae=class{constructor(e,t){this.state=e;let{world:n}=e;this.world=n,this.obstacles=new ie(e),this.ySign=n.map?.yUp===
!1?1:-1,t.ySign=this.ySign,n.map&&(this.map=new ne(n.map),this.#e=new oe(this.map,t))}state;map;ySign;world;obstacles;#e;update(e){
this.obstacles.update(e);for(let[t,n]of this.#t.entries())n.isOpen=this.state.isDoorOpen(t)}get#t(){return this.map?.doors??
[]}edgesNear(e,t,n,s){return(this.map?.obstaclesNear(e,n,s)??[]).concat(this.obstacles.edgesNear(e,t,n,s))}doorNear(e,t){
let n=s=>p(e,A(s.ends,e));return this.#t.filter(s=>n(s)<=t).sort((s,r)=>n(s)-n(r))[0]}doorNamed(e){return this.#t.find(t=>t.
name===e)}dotRadius(e){return Math.min(Math.max(this.world.radius*e.scale/42,1.2),7)}drawMap(e,t){this.#e?.draw(e,t)}drawDoors(e){
let t=this.dotRadius(e.camera);for(let{ends:n,isOpen:s}of this.#t)s?(e.stroke([n],h.door,t/3,[1,4]),e.dots(n,t/2,h.door,
"round")):e.stroke([n],h.door,t)}drawGhosts(e,t){let n=(this.dotRadius(e.camera)+4)/e.camera.scale,s=([r,i])=>[[r-n,i],[
r,i-n],[r+n,i],[r,i+n]];e.stroke(t.map(s),h.ghost,2)}drawEye(e,t,n){let s=this.dotRadius(e.camera);e.disc(t,s+3,h.solid),
e.disc(t,s+1,h.eye),e.label(n,t,s+8,h.eye,h.solid)}};var ce=class{constructor(e,t){this.context=e;this.scene=t}context;scene;entityNear(e,t){let n=this.context.observer.tickToDraw(),
s,r=t;for(let i of this.context.observer.entities.values()){let a=p(e,i.positionAt(n));a<=r&&(s=i,r=a)}return s}draw(e,t){
let{scene:n}=this,{state:s,selection:r}=this.context,i=this.context.observer.tickToDraw(t),{eye:a}=r,c=a?.positionAt(i);
n.drawMap(e,t),a&&m("#show-tiles").checked&&this.#t(e),this.#e(e,i),n.obstacles.draw(e),n.drawDoors(e),n.drawGhosts(e,[...s.
memories.values()]),this.#n(e,i);let l=r.explainingEye?.positionAt(i);l&&this.#o(e,l,i),a&&c&&n.drawEye(e,c,r.nameOf(a))}#e(e,t){
for(let[n,s]of this.context.state.focusEyes){let r=this.context.observer.entities.get(n)?.positionAt(t);r&&te(e,r,s,this.
scene.edgesNear("stopsSight",n,r,s))}}#t(e){let{map:t}=this.scene,{feed:n}=this.context.state,s=(i=[])=>i.map(a=>t?.tiles[a]??
[]),r=s(n.tiles?.seen);e.fill(r,h.seenTile),e.stroke(r,h.seenEdge,.5),e.fill(s(n.tiles?.reached),h.reachedTile)}#n(e,t){
let n=new Map;for(let r of this.context.observer.entities.values()){let i=this.context.state.eyes.has(r.id),a=this.context.
selection.colourOf(r),c=n.get(a)??{eyes:[],others:[]};n.set(a,c),(i?c.eyes:c.others).push(r.positionAt(t))}let s=this.scene.
dotRadius(e.camera);for(let[r,{eyes:i,others:a}]of n)e.dots(a,Math.max(s/2,.8),r,"square"),e.dots(i,s,r,"round")}#o(e,t,n){
let{verdict:s}=this.context.state.feed,r=this.context.selection.explained?.positionAt(n);if(!r)return;e.stroke([[t,r]],h.
eye,1,[3,4]),e.ring(r,this.scene.dotRadius(e.camera)+4,h.eye,1.5);let i=s?.wall??this.scene.doorNamed(s?.door)?.ends;i?e.
stroke([i],h.leak,4):s&&e.stroke(this.scene.obstacles.outlineFor(s),h.leak,4)}};var zt=8,Gt=1/6,ke={smokeRadius:1/8,wallLength:1/3,wallThickness:1/50},le=class{constructor(e){this.context=e;this.#n=new ae(
e.state,this.#e),this.#o=new ce(e,this.#n),this.#c()}context;#e=new ee;#t={server:ve("#overview"),client:ve("#received")};#n;#o;#s;#r=!1;update(e){
this.#n.update(e),e.route&&this.#s&&(this.#s.avatar.route=e.route),this.#r||this.fit()}fit(){let{map:e,radius:t}=this.#n.
world,n=[...this.context.observer.entities.values()].map(s=>s.at);this.#r=e!==null||n.length>0,n.length===0&&n.push([0,0]),
this.#e.fit(e?.bounds??T(n.flatMap(s=>R(s,t))))}addPlayer(e,t){let n=this.#n,{radius:s}=n.world,r=new Q(e.client,n,t);return this.#s=
{avatar:r,tally:e},{step:()=>r.step(),useDoor:()=>this.#i(r.at,Gt*s),sightOf:({id:i,at:a})=>{let c=n.edgesNear("stopsSig\
ht",i,a,s);return({at:l})=>p(a,l)<=s&&!c.some(u=>Z([a,l],u))}}}draw(e){let{server:t,client:n}=this.#t;this.#e.resize(t.clientWidth,
t.clientHeight),this.#r||this.fit(),this.#o.draw(new E(t,this.#e),e),this.#s&&Ye(new E(n,this.#e),this.#n,this.#s.tally,
e)}#i(e,t){let n=this.#n.doorNear(e,t);return n?this.context.observer.sendCommand({door:{name:n.name,open:!n.isOpen}}):!1}#a(e,t){
let{builder:n}=this.context;if(!this.#s||n.tool==="walk")return!1;let{map:s,radius:r}=this.#n.world,i=Math.min(r,s?p(...s.
bounds):1/0),[a,c]=e;if(n.tool==="smoke")n.placeSmoke([a,c,0],ke.smokeRadius*i);else if(n.tool==="wall"){let l=this.#s.avatar.
at,u=Math.atan2(c-l[1],a-l[0])/2,d=ke.wallLength*i,w=[ke.wallThickness*i,d,d];n.placeWall([a,c,0],w,[0,0,Math.sin(u),Math.
cos(u)])}else this.#n.obstacles.breakAt(n,e,t);return!0}#c(){let{observer:e,selection:t}=this.context,n=this.#e,s=this.#o,
r=()=>zt/n.scale,i=c=>{!this.#s||this.#i(c,r())||e.sendCommand({route:[this.#s.avatar.at,c]})},a=this.#t.server;Se(a,n,{
click:c=>{if(this.#a(c,r()))return;let l=this.#s&&this.#n.doorNear(c,r()),u=l?void 0:s.entityNear(c,r());l||t.select(u),
u||i(c)},hover:c=>{let l=c&&s.entityNear(c,r()),u=l||c&&this.#n.doorNear(c,r());t.hover(l),a.style.cursor=u?"pointer":"",
y("#cursor",c?`${c[0].toFixed(2)}, ${c[1].toFixed(2)}`:"")}}),Se(this.#t.client,n,{click:c=>{this.#a(c,r())||i(c)}})}};var he=class{#e=new Set;#t=new Set;#n=[];constructor(e,t){let n=s=>{s.ctrlKey||s.metaKey||s.altKey||(s.code==="KeyE"&&!s.
repeat&&t(),this.#n.includes(s.code)&&(this.#e.add(s.code),this.#t.add(s.code),s.preventDefault()))};addEventListener("k\
eydown",n,{signal:e}),addEventListener("keyup",s=>this.#e.delete(s.code),{signal:e}),addEventListener("blur",()=>this.#e.
clear(),{signal:e})}listenTo(e){this.#n=e}read(){let e=new Set([...this.#t,...this.#e]);return this.#t.clear(),e}};var nt=2n**40n;function L(o){let e=BigInt(o)-nt;return e>=0n&&e<nt?`#${e}`:`${o}`}function F(o){return"team"in o?`team ${o.
team}`:`player ${L(o.player)}`}var ue=class{#e=m("#spectators");constructor(e){this.#e.onchange=()=>{this.#e.blur(),e()},this.list({})}get chosen(){return this.#e.
value||void 0}clear(){this.#e.value=""}list(e){let{chosen:t}=this,n=Object.entries(e).map(([s,r])=>{let i=`Spectator ${L(
s)}, of ${F(r)}`;return new Option(i,s,!1,s===t)});this.#e.replaceChildren(new Option("No spectator",""),...n),this.#e.hidden=
n.length===0}};var Kt=["sight","lookAhead","reach","linger","hidden"],de=class{constructor(e,t,n){this.observer=e;this.state=t;this.ownAvatar=
n}observer;state;ownAvatar;spectators=new ue(()=>this.#r());#e;#t;#n;#o="";get eye(){return this.#s(this.state.feed.focus?.
eye)}get explainingEye(){return this.#s(this.state.feed.verdict?.eye)}get explained(){return this.#s(this.state.feed.verdict?.
entity)}select(e){e&&this.state.eyes.has(e.id)?(this.#e=e.id,this.spectators.clear(),this.#t=void 0):e||this.#t!==void 0?
this.#t=e?.id:(this.#e=void 0,this.spectators.clear()),this.#r()}hover(e){this.#n=e?.id,this.#r()}updateText(){this.#r();
let{focus:e,verdict:t,policy:n}=this.state.feed,{eye:s,explained:r}=this;y("#overview .headline",this.#c(s));let i=u=>this.#i(
u)>0||n==="combined"&&Kt.includes(u),c=(e?Object.keys(x).filter(i):[]).map(u=>{let{colour:d,label:w}=x[u];return{colour:d,
text:`${this.#i(u)} ${w}`}}),{size:l}=this.state.memories;l>0&&c.push({colour:h.ghost,text:`${l} remembered`}),X("#legen\
d",c),m("#verdict").hidden=!r,r&&y("#verdict",`${this.nameOf(r)} is ${t?.text}`)}colourOf({id:e}){if(this.state.focusEyes.
has(e))return h.eye;let t=this.state.reasons.get(e);return t?x[t].colour:this.state.feed.focus?h.outOfRange:this.state.eyes.
has(e)?h.player:x.hidden.colour}nameOf({id:e,name:t}){return e===this.ownAvatar()?"You":t||`${this.state.eyes.has(e)?"Pl\
ayer":"Entity"} ${L(e)}`}#s(e){return e==null?void 0:this.observer.entities.get(BigInt(e))}#r(){let e=this.#s(this.#e)?.
id??this.ownAvatar(),t=this.spectators.chosen,n=a=>a!==void 0&&!this.state.focusEyes.has(a)&&(t!==void 0||a!==e),s=[this.#n,
this.#t].find(n),r={eye:e?.toString(),spectator:t,entity:s?.toString()},i=JSON.stringify(r);i!==this.#o&&this.observer.sendCommand(
{focus:r})&&(this.#o=i)}#i(e){return this.state.feed.focus?.reasons[e]?.length??0}#a(){let{focus:e,spectators:t}=this.state.
feed,n=e?.spectator,s=n&&t?.[n];if(s)return`Spectator ${L(n)}, of ${F(s)},`}#c(e){let t=this.#a()??(e&&this.nameOf(e));if(!t)
return"Click a player, drawn in light blue, to see what it is sent.";let n=t==="You"?"are":"is",s=this.state.reasons.size,
r=s-this.#i("hidden")-this.#i("stealth");return`${t} ${n} sent ${g(r)} of the ${g(s)} entities nearby.`}};var me=class{constructor(e){this.world=e}world;feed={};eyes=new Set;reasons=new Map;focusEyes=new Map;memories=new Map;obstacles=new Map;obstacleVersion=0;update(e){
Object.assign(this.feed,e),e.eyes&&(this.eyes=new Set(e.eyes.map(BigInt))),e.obstacles&&this.#e(e.obstacles);for(let[t,n]of Object.
entries(e.memories??{}))n?this.memories.set(BigInt(t),n.at):this.memories.delete(BigInt(t));if(e.focus!==void 0){let{eye:t,
radius:n,otherEyes:s=[]}=e.focus??{},r=t?[[t,n??0],...s]:[];this.focusEyes=new Map(r.map(([i,a])=>[BigInt(i),a])),this.reasons=
new Map;for(let[i,a]of Object.entries(e.focus?.reasons??{}))for(let c of a)this.reasons.set(BigInt(c),i)}}isDoorOpen(e){
return this.feed.doors?.[e]??!1}#e(e){this.obstacleVersion++;for(let[t,n]of Object.entries(e)){let s=this.obstacles.get(
t);n===null?this.obstacles.delete(t):"shape"in n?this.obstacles.set(t,n):s&&this.obstacles.set(t,{...s,...n,hasMoved:!0})}}};var Yt=2e3,fe=class{#e=[];addSample({meter:e,tickMs:t=0},n){this.#e=this.#e.filter(s=>s.time>n-Yt),e&&this.#e.push({time:n,
meter:e,tickMs:t})}updateText(e){let t=this.#t(({meter:i})=>i.players)/e||1;for(let i of["updates","bytes"]){let a=this.#t(
({meter:l})=>l[i][0])/t,c=this.#t(({meter:l})=>l[i][1])/t;st(i,g(a),`radius filter: ${g(c)}`,a/c)}let n=this.#t(i=>i.tickMs)/
(this.#e.length||1),s=1e3/e,r=`${n.toFixed(n<10?2:0)} ms`;st("tick",r,`of ${g(s)}`,n/s)}#t(e){return this.#e.reduce((t,n)=>t+
e(n),0)}};function st(o,e,t,n){y(`#${o} b`,e),y(`#${o} span`,t);let s=m(`#${o} meter`);s.optimum=0,s.low=.8,s.high=.95,s.
value=Number.isFinite(n)?n:0}var ot=["lookAhead","reach","linger","unproved"],pe=class{constructor(e,t){this.client=e;this.state=t}client;state;#e=new Map;get avatar(){
if(!this.#t)return this.client.entities.get(this.client.welcome.avatar)}drawnAt(e){return this.#n.filter(t=>t.perceptionAt(
e)!=="quiet")}get#t(){return this.state.feed.spectators?.[this.client.welcome.player.toString()]}get#n(){let e=this.avatar;
return[...this.client.entities.values()].filter(t=>t!==e&&!t.parent)}updateText(e){let{avatar:t}=this;if(this.#t&&this.#o(
this.#t),!t)return;let n=this.#n,s=n.filter(d=>d.perception!=="quiet"),r=e(t),i=s.filter(d=>d.perception==="heard"||!r(d));
this.#e=new Map(i.map(d=>[d,this.#i(d)]));let a=this.#r(h.leak),c=i.length>a?`${g(i.length)} are out of sight, but near \
it or within earshot`:`a wallhack would reveal ${g(a)}`;y("#received .headline",`Of these ${g(s.length)}, ${c}.`),m("#re\
ceived .headline").classList.toggle("bad",a>s.length/2);let l=[{colour:x.sight.colour,text:`${s.length-i.length} in sigh\
t`},{colour:h.leak,text:`${a} received, but hidden`}];for(let d of ot){let{colour:w,label:j}=x[d],Ee=this.#r(w);Ee>0&&l.
push({colour:w,text:`${Ee} ${j}`})}let u=n.length-s.length;u>0&&l.push({colour:h.outOfRange,text:`${u} quiet, not drawn`}),
this.#s(l)}#o(e){this.#e.clear();let t=g(this.#n.filter(n=>n.perception!=="quiet").length);y("#received .headline",`You \
spectate ${F(e)}.`),m("#received .headline").classList.remove("bad"),this.#s([{colour:x.sight.colour,text:`${t} received`}])}#s(e){
let{size:t}=this.client.memories;t>0&&e.push({colour:h.ghost,text:`${t} remembered`}),X("#tally",e)}colourOf(e){return this.#e.
get(e)??x.sight.colour}#r(e){return[...this.#e.values()].filter(t=>t===e).length}#i(e){if(e.perception==="heard")return x.
reach.colour;let{focus:t}=this.state.feed,s=!t?.spectator&&t?.eye===this.avatar?.id.toString()?this.state.reasons.get(e.
id):void 0;return s==="sight"?x.lookAhead.colour:s&&ot.includes(s)?x[s].colour:h.leak}};var be=class{constructor(e,t){this.observer=e;this.#e=new me(t);let n=()=>this.#r?.tally.client.welcome.avatar;this.#t=new de(
e,this.#e,n),Ue(t.level?"level":"map");for(let s of["#received","#walking","#policies","#tools"])m(s).hidden=!t.playground;
this.#a()}observer;#e;#t;#n=new fe;#o=new AbortController;#s;#r;async start(e){let{signal:t}=this.#o,{world:n}=this.#e,{
observer:s}=this,r=new J(s,this.#e),i={observer:s,state:this.#e,selection:this.#t,builder:r,signal:t},a=n.level?await(await import("./level.js")).
openLevel(i,n.level):new le(i);!a||t.aborted||(this.#s=a,this.#c(a,performance.now()),n.playground&&this.#i(a,await _.connect(
e)))}stop(){this.#o.abort(),this.#r?.tally.client.close()}update(e){let{observer:t}=this,{feed:n}=this.#e;this.#e.update(
e),this.#s?.update?.(e),e.spectators&&this.#t.spectators.list(e.spectators),e.policy&&Xt(e.policy);let s=g(t.entities.size),
r=g(n.players??0);y("#status",`${s} entities \xB7 ${r} players \xB7 policy: ${n.policy}`),this.#n.addSample(n,performance.
now()),this.#n.updateText(t.welcome.tickRate),this.#t.updateText(),this.#r?.tally.updateText(this.#r.player.sightOf)}#i(e,t){
let{signal:n}=this.#o;if(n.aborted){t.close();return}let s=new pe(t,this.#e),r=e.addPlayer(s,new he(n,()=>r.useDoor()));
this.#r={player:r,tally:s};let i=setInterval(()=>r.step(),1e3/t.welcome.tickRate);n.addEventListener("abort",()=>clearInterval(
i))}#a(){let{policies:e}=this.#e.world,t=m("#policies select");t.replaceChildren(...e.map(n=>new Option(n))),t.onchange=
()=>this.observer.sendCommand({policy:t.value});for(let n of m("#policies").querySelectorAll("button"))n.onclick=()=>this.
observer.sendCommand({policy:n.value});m("#fit").onclick=()=>this.#s?.fit()}#c(e,t){this.#o.signal.aborted||(requestAnimationFrame(
n=>this.#c(e,n)),e.draw(t))}};function Xt(o){m("#policies select").value=o;for(let e of m("#policies").querySelectorAll(
"button"))e.ariaPressed=String(e.value===o)}var rt=new URL(".",location.href).href.replace(/^http/,"ws");function ye(o){let e=o instanceof S&&o.reason==="unauthoris\
ed";m("#login").hidden=!e,y("#status",o instanceof S?o.detail:String(o))}function Jt(o,e){let t=new be(o,e);return t.start(
rt).catch(ye),t}async function it(o){let e=await $.connect(rt,{token:o});m("#login").hidden=!0;let t;e.on("view",n=>{let s=n;
s.world?t=Jt(e,s.world):s.mesh||t?.update(s)}),e.on("disconnect",()=>{t?.stop(),y("#status","The server has gone. Trying\
 again\u2026")}),e.on("close",({error:n})=>{t?.stop(),ye(n)})}m("#login").onsubmit=o=>{o.preventDefault(),it(m("#token").
value.trim()).catch(ye)};it().catch(ye);

// Generated from tools/web by `npm run build`.
var L=class{#e=new Map;socket;constructor(e){this.socket=e,e.run({onNotice:t=>{t.type==="welcome"&&this.emit("reconnect",
{welcome:t.welcome}),this.onNotice(t)},onDisconnect:t=>{this.reset(),this.emit("disconnect",{error:t})},onClose:t=>{this.
reset(),this.emit("close",{error:t})}})}get welcome(){return this.socket.welcome}get isConnected(){return this.socket.isConnected}get bytesReceived(){
return this.socket.bytesReceived}on(e,t){return this.#e.set(e,[...this.#e.get(e)??[],t]),()=>{let n=this.#e.get(e)?.filter(
s=>s!==t);this.#e.set(e,n??[])}}close(){this.socket.close()}emit(e,t){for(let n of this.#e.get(e)??[])try{n(t)}catch(s){
queueMicrotask(()=>{throw s})}}reset(){}};var Oe=["shuttingDown","wrongVersion","badMessage","forbidden","kicked","replaced","tooSlow","unauthorised","overLimit",
"timedOut","full"],v=class extends Error{reason;detail;name="GoodbyeError";constructor(e,t){super(`the server said goodb\
ye: ${t}`),this.reason=e,this.detail=t}},p=class extends Error{name="ProtocolError"},S=class extends Error{name="SocketE\
rror"},tt=["shuttingDown","tooSlow","timedOut","full"];function me(r){return r instanceof v?tt.includes(r.reason):r instanceof
S}function pe(r,e){return r.optional(e.eyeHeight,t=>r.real(t)).optional(e.bodyHeight,t=>r.real(t)).real(e.eyeRadius??0).optional(
e.solidWalls,t=>r.flag(t))}function ke(r){let e={};return r.number()===1&&(e.eyeHeight=r.real()),r.number()===1&&(e.bodyHeight=
r.real()),e.eyeRadius=r.real(),r.number()===1&&(e.solidWalls=r.number()===1),e}var nt=128,st=new TextEncoder,ot=new TextDecoder("utf-8",{fatal:!0,ignoreBOM:!0});function $(r,e){if(typeof r=="number"&&
typeof e=="number"&&Number.isSafeInteger(r+e))return r+e;let t=BigInt.asIntN(64,BigInt(r)+BigInt(e));return Number.isSafeInteger(
Number(t))?Number(t):t}var B=class r{#e=new Uint8Array(64);#t=new DataView(this.#e.buffer);#n=0;#s(e){let t=this.#n;if(this.#n+=
e,this.#n>this.#e.length){let n=new Uint8Array(2*this.#n);n.set(this.#e),this.#e=n,this.#t=new DataView(n.buffer)}return t}byte(e){
if((e&255)!==e)throw new RangeError(`${e} does not fit in a byte`);let t=this.#s(1);return this.#e[t]=e,this}flag(e){return this.
byte(e?1:0)}number(e,t=64){if(typeof e=="number"&&e>>>0===e){let o=e;for(;o>=128;o>>>=7)this.byte(o&127|128);return this.
byte(o)}if(!(typeof e=="bigint"||Number.isSafeInteger(e))||BigInt.asUintN(t,BigInt(e))!==BigInt(e))throw new RangeError(
`${e} is not an exact whole number of ${t} bits`);let s=BigInt(e);for(;s>=0x80n;s>>=7n)this.byte(Number(s&0x7fn)|128);return this.
byte(Number(s))}signed(e){if((e|0)!==e)throw new RangeError(`${e} is not a whole number of 32 bits`);return this.number(
(e<<1^e>>31)>>>0)}real(e){let t=this.#s(8);return this.#t.setFloat64(t,e,!0),this}point([e,t,n=0]){return this.real(e).real(
t).real(n)}bytes(e){let t=typeof e=="string"?st.encode(e):e,n=this.number(t.length).#s(t.length);return this.#e.set(t,n),
this}sized(e){return this.bytes(e(new r).finish())}list(e,t){this.number(e.length);for(let n of e)t(n);return this}optional(e,t){
return this.flag(e!==void 0),e!==void 0&&t(e),this}finish(){return this.#e.subarray(0,this.#n)}},P=class{#e;#t=0;#n=0;constructor(e){
this.#e=e}get isAtEnd(){return this.#t===this.#e.length}padWithZeros(){return this.#n=nt,this}#s(){let e=this.#e[this.#t];
return e===void 0?this.#o(1)[0]:(this.#t++,e)}#o(e){if(e>this.#n)throw new p("the message is truncated");return this.#n-=
e,new Uint8Array(e)}#r(e){if(this.isAtEnd)return this.#o(e);let t=this.#t;if(this.#t+=e,this.#t>this.#e.length)throw new p(
"the message is truncated");return this.#e.slice(t,this.#t)}#i(){let e=0;for(let n=1;n<2**49;n*=128){let s=this.#s();if(e+=
(s&127)*n,s<128)return e}let t=BigInt(e);for(let n=49n;n<64n;n+=7n){let s=this.#s();if(t|=BigInt(s&127)<<n,s<128)return BigInt.
asUintN(64,t)}throw new p("a number has over 64 bits")}number(){return Number(this.#i())}id(){return BigInt(this.#i())}signed(){
let e=this.#i();return typeof e=="bigint"?e>>1n^-(e&1n):e%2===0?e/2:-(e+1)/2}real(){return new DataView(this.#r(8).buffer).
getFloat64(0,!0)}point(){return[this.real(),this.real(),this.real()]}bytes(){return this.#r(this.number())}text(){let e=this.
bytes();try{return ot.decode(e)}catch{throw new p("some text is not UTF-8")}}list(e){let t=[];for(let n=this.number();n>
0;n--)t.push(e());return t}};var ye=2,W=1,rt=["player","authority","observer"];function O(r){return new B().number(r)}function Ee(r,e,t,n=ye){let s=O(
0).number(n).number(rt.indexOf(r));return s.optional(e,o=>s.number(o)).optional(t,o=>s.bytes(o)),s.finish()}function Ce(r){
return O(1).point(r).finish()}function Re(r){return O(2).point(r).finish()}function Te(){return O(3).finish()}function Ve(r){
return O(4).bytes(r).finish()}function Me(r,e){return O(5).number(r).bytes(e).finish()}function Pe(){return O(7).finish()}function Ne(r){return O(8).bytes(r).finish()}function Ie(r){return O(9).bytes(r).finish()}
function Ae(r){return pe(O(10),r).finish()}function De(r){let e=new P(r);switch(e.number()){case 0:return{type:"frame",reader:e};case 1:return{type:"welcome",welcome:at(
e)};case 2:throw new v(Oe[e.number()]??"other",e.text());case 3:{let t=ct(e);return t&&{type:"report",report:t}}case 5:return{
type:"view",json:e.text()};case 6:return{type:"redirect",url:e.text()};case 7:return{type:"peers",urls:e.list(()=>e.text())};case 8:
return{type:"prepare",url:e.text(),ticket:e.bytes()};case 9:return{type:"switch"};default:return}}function at(r){let e=r.
id(),t=r.id(),n=r.real(),s=r.real(),o=r.real();if(![n,o].every(l=>Number.isFinite(l)&&l>0))throw new p("the welcome has \
a bad setting");let i=Math.max(r.padWithZeros().number(),W),a={player:e,avatar:t,tickRate:n,maxSpeed:s,unit:o,version:i};
if(r.number()!==1)return a;let c=r.number()===1?r.real():s;return{...a,level:{maxVerticalSpeed:c}}}function ct(r){switch(r.
number()){case 0:return{type:"connected"};case 1:return{type:"joined",player:r.id()};case 2:return{type:"left",player:r.
id()};case 3:return{type:"input",player:r.id(),payload:r.bytes()};case 4:return{type:"update",player:r.id(),entity:r.id(),
payload:r.bytes()};case 5:return{type:"moved",avatar:r.id(),at:r.point()};case 6:return{type:"applied",batch:r.number(),
tick:r.number()};case 7:return{type:"refused",batch:r.number(),op:r.number(),reason:r.text()};case 8:return r.padWithZeros(),
{type:"stanceChanged",avatar:r.id(),stance:ke(r)};case 9:return r.padWithZeros(),{type:"skipped",batch:r.number(),ops:r.
list(()=>r.number())};default:return}}var lt=5e3,ht=3;async function dt(){return globalThis.WebSocket??(await import("ws")).default}var H=class r{#e;#t;#n=[];#s;#o=()=>{};#r=0;static async open(e,t,n){
if(!/^wss?:\/\/[^/]/.test(e)||!URL.canParse(e))throw new TypeError(`${JSON.stringify(e)} is not of the form ws://HOST:PO\
RT or wss://HOST:PORT`);return new r(new(await dt())(e),t,n)}constructor(e,t,n){this.#e=e,e.binaryType="arraybuffer",e.onopen=
()=>e.send(t),e.onmessage=({data:s})=>{if(typeof s=="string")return this.close(new p("a message came as text"));n(s.byteLength),
this.#r=0,this.#n.push(new Uint8Array(s)),this.#o()},e.onerror=()=>this.close(new S(`the connection to ${e.url} failed`)),
e.onclose=()=>this.close(),this.#t=setInterval(()=>{this.#r++,this.#r>ht?this.close(new S("the server is silent")):this.#r>
1&&this.send(Pe())},lt)}send(e){let t=this.#e.readyState===this.#e.OPEN;return t&&this.#e.send(e),t}async next(){for(;;){
let e=this.#n.shift();if(e){let t=De(e);if(t)return t}else{if(this.#s)throw this.#s;await new Promise(t=>{this.#o=t})}}}close(e=new S(
"the connection closed")){this.#s||(this.#s=e,clearInterval(this.#t),this.#e.close(),this.#o())}};var ut=50,ft=1e3,mt=4,T=class r{url;role;login;welcome;bytesReceived=0;#e;#t;#n=[];#s=!1;#o=!1;constructor(e,t,n){this.url=
e,this.role=t,this.login=n}static async open(e,t,n){let s=new r(e,t,{...n});try{await s.#c(e)}catch(o){throw s.close(),o}
return s}get isConnected(){return this.#s}send(e){return this.#s&&this.#e?.send(e)===!0}close(){this.#o=!0,this.#r()}async run(e){
await Le(0);try{for(;;){let t=await this.#h(e).catch(n=>n);if(this.#r(),this.#o||!me(t))throw t;e.onDisconnect(t),await this.#d(),
e.onNotice({type:"welcome",welcome:this.welcome})}}catch(t){let n=this.#o;this.close(),e.onClose(n?void 0:t)}}#r(){this.#e?.
close(),this.#t?.close(),this.#t=void 0,this.#s=!1}async#i(e,t){let n=await H.open(e,t,s=>{this.bytesReceived+=s+pt(s)});
return this.#o&&n.close(),n}#a(e){if(this.url.startsWith("wss:")&&!e.startsWith("wss:"))throw new p("a secure server nam\
ed one that is not")}async#c(e){try{await this.#l(e,ye)}catch(t){if(!(t instanceof v&&t.reason==="wrongVersion"))throw t;
this.#r(),await this.#l(e,W)}}async#l(e,t,n=0){let{player:s,token:o}=this.login,i=typeof o=="function"?await o():o;this.#e=
await this.#i(e,Ee(this.role,s,i,t));let a=await this.#e.next();if(a.type==="redirect"){if(this.#r(),n===mt)throw new S(
"there were too many redirects");return this.#a(a.url),this.#l(a.url,t,n+1)}if(a.type!=="welcome")throw new p("no welcom\
e came first");this.welcome=a.welcome,this.login.player=a.welcome.player,this.#s=!0}async#h(e){for(;this.#e&&!this.#o;){
let t=await this.#e.next();if(t.type==="peers"){for(let n of t.urls)this.#a(n);this.#n=t.urls}else t.type==="prepare"?(this.#t?.
close(),this.#a(t.url),this.#t=await this.#i(t.url,Ie(t.ticket))):t.type==="switch"&&(this.#e.close(),this.#e=this.#t,this.#t=
void 0);this.#o||e.onNotice(t)}throw new S("the connection closed")}async#d(){let e=[...new Set([this.url,...this.#n])],
t=Math.floor(Math.random()*e.length);for(let n=0;;n++){let s=Math.min(ut*2**n,ft);if(await Le(s*(1+Math.random())/2),this.#o)
throw new S("the connection closed");try{return await this.#c(e[(t+n)%e.length]??this.url)}catch(o){if(this.#r(),!me(o))
throw o}}}};function pt(r){return r<126?2:r<65536?4:10}function Le(r){return new Promise(e=>setTimeout(e,r))}var q=class{#e=Number.POSITIVE_INFINITY;#t=1;observe(e,t,n){this.#t=1e3/n;let s=t/this.#t-e,o=s-this.#e;Math.abs(o)>3?this.#e=
s:this.#e+=.1*o}tickToDraw(e){return e/this.#t-this.#e-1.5}};var Fe=4,U=class{id;parent;name;quantised;unit;enteredAt;class;isOwned=!1;perception="seen";at;attributes=new Map;childCount=0;#e=[];#t=[];constructor(e,t,n,s,o,i,a){
this.id=e,this.parent=n,this.name=s,this.quantised=o,this.unit=i,this.enteredAt=a,this.class=t,this.at=this.#n()}#n(){let[
e,t,n]=this.quantised;return[Number(e)*this.unit,Number(t)*this.unit,Number(n)*this.unit]}moveBy(e,t,n,s,o){let[i,a,c]=this.
quantised;this.moveTo(e,[$(i,t),$(a,n),$(c,s)],o)}moveTo(e,t,n){let s=this.at;this.quantised=t,this.at=this.#n(),this.#e.
unshift({tick:e,from:s,to:this.at,jumped:n}),this.#e.length>Fe&&this.#e.pop()}perceive(e,t){e>this.enteredAt&&this.#t.unshift(
{tick:e,from:this.perception}),this.#t.length>Fe&&this.#t.pop(),this.perception=t}perceptionAt(e){let{perception:t}=this;
for(let n of this.#t){if(n.tick<=e)break;t=n.from}return t}positionAt(e){let t=this.at;for(let{tick:n,from:s,to:o,jumped:i}of this.#e){
let a=e-n+1;if(a>=1)break;if(a>0&&!i){let c=l=>s[l]+(o[l]-s[l])*a;return[c(0),c(1),c(2)]}t=s}return t}};var y={moves:0,moves3d:1,jump:2,enter:3,attributes:4,outOfView:5,destroyed:6,message:7,ready:8,moveRefused:9,movesXz:10,
perception:11},yt=[y.moves,y.moves3d,y.movesXz],bt=["seen","heard","quiet"],je=16,gt=2**20,z=class r{unit;entities=new Map;tick=0;#e=[];constructor(e){
this.unit=e}apply(e){let t=e.number();if(t===0)throw new p("two frames came for one tick");this.tick+=t;let n=[];for(;!e.
isAtEnd;){let s=e.number(),o=Math.floor(s/je),i=s%je;if(yt.includes(i)){let a=e.number();for(let c=0;c<a;c++)n.push(this.#r(
o+c,i,e))}else i>y.perception?e.bytes():n.push(this.#n(i,o,e))}return n}clear(){let e=[...this.entities.values()].reverse();
return this.entities.clear(),this.tick=0,this.#e=[],e.map(t=>({type:"leave",entity:t,reason:"disconnected"}))}rebase(e){
let t=new r(this.unit);t.apply(e);let n=o=>{let i=t.entities.get(o.id);return i?.class===o.class&&i.parent?.id===o.parent?.
id&&(o.parent===void 0||n(o.parent))},s=[];for(let o of[...this.entities.values()].reverse().filter(i=>!n(i)))this.entities.
delete(o.id),s.push({type:"leave",entity:o,reason:"outOfView"});this.tick=t.tick;for(let o of t.entities.values())s.push(
...this.#t(o));return this.#e=t.#e.map(o=>o&&this.entities.get(o.id)),s}#t(e){let t=this.entities.get(e.id),{perception:n}=e;
if(t===void 0){e.parent&&=this.entities.get(e.parent.id),this.entities.set(e.id,e);let c={type:"enter",entity:e};return n===
"seen"?[c]:[c,{type:"perception",entity:e,perception:n}]}let s=[],o=t.perception!=="seen"||n!=="seen";t.perception!==n&&
s.push(this.#s(t,n)),t.quantised.join()!==e.quantised.join()&&(t.moveTo(this.tick,e.quantised,o),s.push({type:"update",entity:t,
jumped:o}));let a=[...new Set([...t.attributes.keys(),...e.attributes.keys()])].filter(c=>t.attributes.get(c)?.join()!==
e.attributes.get(c)?.join());return(a.length>0||t.isOwned!==e.isOwned)&&s.push({type:"attributes",entity:t,changed:a}),t.
attributes=e.attributes,t.isOwned=e.isOwned,t.childCount=e.childCount,s}#n(e,t,n){switch(e){case y.jump:return this.#r(t,
e,n);case y.enter:return this.#i(t,n);case y.attributes:{let s=this.#o(t);return{type:"attributes",entity:s,changed:_e(s,
n)}}case y.outOfView:return this.#a(t,"outOfView");case y.destroyed:return this.#a(t,"destroyed");case y.message:return{
type:"message",source:wt(n),payload:n.bytes()};case y.ready:return{type:"ready"};case y.moveRefused:return{type:"moveRef\
used"};case y.perception:{let s=new P(n.bytes()).padWithZeros();return this.#s(this.#o(t),bt[s.number()]??"quiet")}default:
throw new p(`there is no record of kind ${e}`)}}#s(e,t){return e.perceive(this.tick,t),{type:"perception",entity:e,perception:t}}#o(e){
let t=this.#e[e];if(t===void 0)throw new p("news came of an entity that has not entered");return t}#r(e,t,n){let s=this.#o(
e),o=n.signed(),i=t===y.movesXz?0:n.signed(),a=t===y.moves?0:n.signed(),c=t===y.jump;return s.moveBy(this.tick,o,i,a,c),
{type:"update",entity:s,jumped:c}}#i(e,t){let n=t.id(),s=t.number(),o=t.number()-1,i=t.text(),a=[t.signed(),t.signed(),t.
signed()];if(e>=gt)throw new p("a slot is out of range");if(this.#e[e]!==void 0||this.entities.has(n))throw new p("a sec\
ond enter came without a leave");let c=o<0?void 0:this.#o(o),l=new U(n,s,c,i,a,this.unit,this.tick);return _e(l,t),c&&c.
childCount++,this.#e[e]=l,this.entities.set(n,l),{type:"enter",entity:l}}#a(e,t){let n=this.#o(e);if(n.childCount>0)throw new p(
"a parent left before its child");return n.parent&&n.parent.childCount--,this.#e[e]=void 0,this.entities.delete(n.id),{type:"\
leave",entity:n,reason:t}}};function _e(r,e){let t=e.number(),n=Math.floor(t/2);r.isOwned=t%2===1;let s=[];for(;s.length<
n;){let o=e.number();if(o>=128)throw new p("an attribute's number is over 63");let i=o>>1;o%2===1?r.attributes.set(i,e.bytes()):
r.attributes.delete(i),s.push(i)}return s}function wt(r){let e=r.number();switch(e){case 0:return{type:"entity",entity:r.
id()};case 1:return{type:"place",at:r.point()};case 2:return{type:"channel",name:r.text()};case 3:return{type:"authority"};case 4:
return{type:"update",player:r.id(),entity:r.id()};default:throw new p(`there is no source of kind ${e}`)}}var N=class extends L{#e=new z(this.welcome.unit);#t=new q;#n=!1;#s=new Map;get entities(){return this.#e.entities}entity(e){
return this.#s.get(e)?.[0]??this.entities.get(e)}tickToDraw(e=performance.now()){return this.#t.tickToDraw(e)}onNotice(e){
if(e.type==="welcome"&&(this.#e.unit=e.welcome.unit),e.type==="switch"&&(this.#n=!0),e.type!=="frame")return;let t=this.#e,
n=this.#n?t.rebase(e.reader):t.apply(e.reader);this.#n=!1,this.#t.observe(t.tick,performance.now(),this.welcome.tickRate),
this.#o(n),n.length>0&&this.emit("frame",{tick:t.tick})}reset(){this.#n=!1,this.#o(this.#e.clear())}#o(e){for(let t of e){
if(t.type!=="leave")continue;let{entity:n}=t;this.#s.set(n.id,[...this.#s.get(n.id)??[],n])}try{for(let t of e)this.emit(
t.type,t),t.type==="leave"&&this.#s.get(t.entity.id)?.shift()}finally{this.#s.clear()}}};var F=class r extends N{#e;static async connect(e,t={}){return new r(await T.open(e,"player",t))}input(e){return this.socket.
send(Ve(e))}update(e,t){return this.socket.send(Me(e,t))}moveTo(e){return this.socket.send(Ce(e))}teleport(e){return this.
socket.send(Re(e))}setStance(e){return this.#e=Ae(e),this.socket.send(this.#e)}despawn(){return this.socket.send(Te())}onNotice(e){
(e.type==="welcome"||e.type==="switch")&&this.#e&&this.socket.send(this.#e),super.onNotice(e)}};var j=class r extends N{static async connect(e,t={}){return new r(await T.open(e,"observer",t))}sendCommand(e){return this.
socket.send(Ne(JSON.stringify(e)))}ask(e){return this.sendCommand(e)}onNotice(e){e.type==="view"?this.emit("view",JSON.parse(
e.json)):super.onNotice(e)}};function m(r){let e=document.querySelector(r);if(!e)throw new Error(`the page has no ${r}`);return e}function b(r,e){let t=m(
r);t.textContent!==e&&(t.textContent=e)}function be(r){let e=m(`${r} canvas`),t=e.cloneNode();return e.replaceWith(t),t}
function Be(r){document.body.dataset.world=r}function g(r){return Math.round(r).toLocaleString("en")}function K(r,e){let t=e.
map(({colour:n,text:s})=>{let o=document.createElement("li");return o.textContent=s,o.style.setProperty("--colour",n),o});
m(r).replaceChildren(...t)}var xt=10,Y=class{constructor(e,t){this.observer=e;this.state=t;let n=[...m("#tools").querySelectorAll("button")],s=o=>{
this.tool=o;for(let i of n)i.ariaPressed=String(i.value===o)};for(let o of n)o.onclick=()=>s(o.value);s("walk")}observer;state;tool="\
walk";#e=0;placeSmoke(e,t){this.#t("smoke",{shape:{sphere:t},at:e,stops:"sight",lifetime:xt})}placeWall(e,t,n){this.#t("\
wall",{shape:{box:t},at:e,rotation:n})}remove(e){this.observer.sendCommand({removeObstacle:e})}setBroken(e,t){this.observer.
sendCommand({breakable:{name:e,broken:t}})}setCell(e,t){this.observer.sendCommand({cell:{cell:e,filled:t}})}#t(e,t){let n;
do n=`${e} ${++this.#e}`;while(this.state.obstacles.has(n));this.observer.sendCommand({obstacle:{name:n,...t}})}};function f(r,e){return Math.hypot(r[0]-e[0],r[1]-e[1])}function k(r,e,t){return[r[0]+(e[0]-r[0])*t,r[1]+(e[1]-r[1])*t]}function V([
r,e],t){return(e[0]-r[0])*(t[1]-r[1])-(e[1]-r[1])*(t[0]-r[0])}function G(r,e){let t=(n,[s,o])=>V(n,s)*V(n,o)<0;return t(
r,e)&&t(e,r)}function I([r,e],t){let n=(e[0]-r[0])*(t[0]-r[0])+(e[1]-r[1])*(t[1]-r[1]);return k(r,e,Math.min(Math.max(n/
f(r,e)**2||0,0),1))}function C([r,e],t){return[[r-t,e-t],[r+t,e+t]]}function A(r,[e,t]){let n=s=>r.some(o=>o[s]>=e[s])&&
r.some(o=>o[s]<=t[s]);return n(0)&&n(1)}function R(r){let e=[1/0,1/0],t=[-1/0,-1/0];for(let[n,s]of r)e=[Math.min(e[0],n),
Math.min(e[1],s)],t=[Math.max(t[0],n),Math.max(t[1],s)];return[e,t]}function $e(r){let e=r.toSorted((n,s)=>n[0]-s[0]||n[1]-
s[1]),t=n=>{let s=[];for(let o of n){for(;s.length>1&&V(s.slice(-2),o)<=0;)s.pop();s.push(o)}return s.slice(0,-1)};return[
...t(e),...t(e.toReversed())]}var vt=.9,St=1/100,Ot=1e3,We={KeyW:[0,-1],KeyA:[-1,0],KeyS:[0,1],KeyD:[1,0],ArrowUp:[0,-1],ArrowLeft:[-1,0],ArrowDown:[0,
1],ArrowRight:[1,0]},X=class{constructor(e,t,n){this.client=e;this.scene=t;this.keys=n;n.listenTo(Object.keys(We)),this.
at=t.map?.start??[0,0],e.on("reconnect",()=>this.#n()),e.on("moveRefused",()=>e.teleport([this.at[0],this.at[1]])),this.#n()}client;scene;keys;at;route=[];step(){
let{maxSpeed:e,tickRate:t}=this.client.welcome,n=vt*e/t,s=St*this.scene.world.radius,o=this.keys.read();for(o.size>0&&(this.
route=[]);this.route[0]&&f(this.at,this.route[0])<1.1*s;)this.route.shift();let i=this.route[0]??this.#t(o,n);if(f(this.
at,i)===0)return;let a=this.#e(i,n,s);f(this.at,a)<s/1e3&&(this.route=[]),this.at=a,this.#n()}#e(e,t,n){let s=t+2*n,o=this.
client.welcome.avatar,i=this.scene.edgesNear("stopsWalking",o,this.at,s),a=Math.min(Math.ceil(2*t/n),Ot),c=this.at;for(let l=0;l<
a;l++){let d=k(c,e,Math.min(t/a/f(c,e),1));for(let u of i){let x=I(u,d),D=f(x,d);D<n&&D>0&&(d=k(x,d,n/D))}if(i.some(u=>G(
[this.at,d],u)))break;c=d}return c}#t(e,t){let n=0,s=0;for(let o of e){let[i,a]=We[o]??[0,0];n+=i,s+=a}return[this.at[0]+
2*t*Math.sign(n),this.at[1]+2*t*Math.sign(s)*this.scene.ySign]}#n(){this.client.moveTo([this.at[0],this.at[1]])}};var J=class r{centre=[0,0];scale=1;width=1;height=1;ySign=1;#e;#t=1;clone(){return Object.assign(new r,this)}equals(e){return JSON.
stringify(this)===JSON.stringify(e)}screenX(e){return(e-this.centre[0])*this.scale+this.width/2}screenY(e){return(e-this.
centre[1])*this.scale*this.ySign+this.height/2}toWorld([e,t]){return[this.centre[0]+(e-this.width/2)/this.scale,this.centre[1]+
(t-this.height/2)/this.scale*this.ySign]}get view(){let[e,t]=this.ySign>0?[0,this.height]:[this.height,0];return[this.toWorld(
[0,e]),this.toWorld([this.width,t])]}fit(e){let[[t,n],[s,o]]=e;this.centre=[(t+s)/2,(n+o)/2],this.scale=.98*Math.min(this.
width/(s-t),this.height/(o-n)),this.#e=e,this.#t=this.scale}resize(e,t){this.width=Math.max(e,1),this.height=Math.max(t,
1),this.#e&&this.fit(this.#e)}pan(e,t){this.centre=this.toWorld([this.width/2-e,this.height/2-t]),this.#e=void 0}zoom(e,t){
let[n,s]=this.toWorld(t),o=this.#t/8,i=this.#t*2e3;this.scale=Math.min(Math.max(this.scale*e,o),i),this.pan(t[0]-this.screenX(
n),t[1]-this.screenY(s))}};var h={solid:"#0a0e15",grounds:["#182130","#17322a","#12304a"],wall:"#8393ab",window:"#4d9fd6",curtain:"#55a573",door:"#\
f5b04a",breakable:"#d08a5c",cell:"#5c4433",smoke:"#8f98a6",built:"#cdd8ea",sightArea:"#ffe9b026",seenTile:"#6fa8ff14",seenEdge:"\
#6fa8ff2e",reachedTile:"#c792ff30",radius:"#ffffff59",eye:"#ffffff",outOfRange:"#46546a",player:"#8fb7f0",leak:"#ff5d73"};var w={sight:{colour:"#5ee6a0",label:"in sight"},lookAhead:{colour:"#4cc9ff",label:"about to be"},reach:{colour:"#c792ff",
label:"within earshot"},linger:{colour:"#ffd166",label:"lingering"},unproved:{colour:"#f0a6d8",label:"not proved hidden"},
rule:{colour:"#ff9f6b",label:"by a game rule"},policy:{colour:"#8fb7f0",label:"sent"},hidden:{colour:"#74829a",label:"hi\
dden, not sent"}};var E=class{constructor(e,t,n=devicePixelRatio){this.camera=t;let s=Math.round(t.width*n),o=Math.round(t.height*n);(e.width!==
s||e.height!==o)&&(e.width=s,e.height=o),this.context=e.getContext("2d"),this.context.setTransform(n,0,0,n,0,0),this.context.
clearRect(0,0,t.width,t.height),this.context.lineCap="round"}camera;context;#e(e){let{context:t,camera:n}=this;t.beginPath();
for(let s of e){let o=s[0];if(o){for(let[i,[a,c]]of s.entries())i===0?t.moveTo(n.screenX(a),n.screenY(c)):t.lineTo(n.screenX(
a),n.screenY(c));s.length>2&&t.lineTo(n.screenX(o[0]),n.screenY(o[1]))}}}#t(e,t,n){this.context.strokeStyle=e,this.context.
lineWidth=t,this.context.setLineDash(n),this.context.stroke()}fill(e,t,n="nonzero"){this.#e(e),this.context.fillStyle=t,
this.context.fill(n)}stroke(e,t,n,s=[]){this.#e(e),this.#t(t,n,s)}#n([e,t],n){this.context.beginPath(),this.context.arc(
this.camera.screenX(e),this.camera.screenY(t),n,0,2*Math.PI)}ring(e,t,n,s,o=[]){this.#n(e,t),this.#t(n,s,o)}disc(e,t,n){
this.#n(e,t),this.context.fillStyle=n,this.context.fill()}dots(e,t,n,s){let{context:o,camera:i}=this;o.fillStyle=n;for(let a of e){
let c=i.screenX(a[0]),l=i.screenY(a[1]);c<-t||l<-t||c>i.width+t||l>i.height+t||(s==="round"&&t>2?(this.#n(a,t),o.fill()):
o.fillRect(c-t,l-t,2*t,2*t))}}label(e,[t,n],s,o,i){let{context:a,camera:c}=this;a.font="600 12px system-ui, sans-serif",
a.textAlign="center",a.fillStyle=o,a.strokeStyle=i,a.lineWidth=3,a.lineJoin="round",a.setLineDash([]),a.strokeText(e,c.screenX(
t),c.screenY(n)-s),a.fillText(e,c.screenX(t),c.screenY(n)-s)}pixels(e,[t,n],[s,o]){let{context:i,camera:a}=this,c=l=>[l[0]*
a.scale,l[1]*a.scale*a.ySign];i.save(),i.imageSmoothingEnabled=!1,i.transform(...c(s),...c(o),a.screenX(t),a.screenY(n)),
i.drawImage(e,0,0),i.restore()}image(e,t){let[n,s]=t.toWorld([0,0]),o=this.camera.scale/t.scale,i=this.camera.screenX(n),
a=this.camera.screenY(s);this.context.drawImage(e,i,a,t.width*o,t.height*o)}};var He=document.createElement("canvas");function Z(r,e,t,n){let s=t*r.camera.scale,o=r.camera.clone();2*s<Math.min(o.width,
o.height)&&(o.resize(Math.ceil(2*s),Math.ceil(2*s)),o.centre=e);let i=new E(He,o);i.context.globalCompositeOperation="so\
urce-over",i.disc(e,s,h.sightArea),i.context.globalCompositeOperation="destination-out",i.fill(n.map(a=>kt(e,t,a)),"#000"),
r.image(He,o),r.ring(e,s,h.radius,1,[4,6])}function kt(r,e,t){let[n,s]=V(t,r)>0?t:[t[1],t[0]],o=c=>k(r,c,(2*e+f(n,s)+f(r,
n))/f(r,c)),i=o(n),a=o(s);return[n,s,a,o(k(i,a,.5)),i]}function qe(r,e,t,n){let{radius:s}=e.world,o=t.client.tickToDraw(n),i=e.dotRadius(r.camera),a=t.avatar?.positionAt(o);e.
drawMap(r,n);let c=t.client.welcome.avatar;a&&Z(r,a,s,e.edgesNear("stopsSight",c,a,s)),e.obstacles.draw(r),e.drawDoors(r);
for(let l of t.drawnAt(o)){let d=t.colourOf(l),u=l.positionAt(o),x=l.name!=="";l.perceptionAt(o)==="heard"?r.ring(u,i+1,
d,2):x?r.dots([u],i/2,d,"square"):r.dots([u],i,d,"round")}a&&e.drawEye(r,a,"You")}var Ue=4;function ge(r,e,t){let n=new Map,s=0,o=i=>[i.offsetX,i.offsetY];r.onpointerdown=i=>{r.setPointerCapture(i.pointerId),
s=n.size>0?1/0:0,n.set(i.pointerId,o(i))},r.onpointermove=i=>{let a=n.get(i.pointerId),c=o(i);if(!a)return t.hover?.(e.toWorld(
c));let l=[...n.values()].find(d=>d!==a);n.set(i.pointerId,c),s+=f(a,c),l?e.zoom(f(c,l)/f(a,l)||1,l):s>Ue&&e.pan(c[0]-a[0],
c[1]-a[1])},r.onpointerup=i=>{n.delete(i.pointerId)&&s<=Ue&&t.click(e.toWorld(o(i)))},r.onpointercancel=i=>n.delete(i.pointerId),
r.onpointerleave=()=>t.hover?.(void 0),r.onwheel=i=>{i.preventDefault();let a=i.deltaY*(i.deltaMode===i.DOM_DELTA_PIXEL?
1:30);e.zoom(Math.exp(-a/500),o(i))}}var ze=128,_=class{#e=[];constructor(e){for(let t=0;t<e.length;t+=ze){let n=e.slice(t,t+ze);this.#e.push({bounds:R(n.flat()),
shapes:n})}}chunksIn(e){return this.#e.filter(n=>A(n.bounds,e)).map(n=>n.shapes)}shapesIn(e){return this.chunksIn(e).flatMap(
t=>t.filter(n=>A(n,e)))}};var Ke=0,Et=[Ke,1,2],Q=class{constructor(e){this.data=e;let t=ee(2,e.vertices);this.tiles=ee(3,e.corners).map(n=>n.map(s=>t[s])),
this.tilesByGround=Et.map(n=>new _(this.#e(n))),this.walls=we(e.walls),this.windows=we(e.windows),this.curtains=we(e.curtains),
this.doors=e.doors.map(n=>({...n,isOpen:!1}))}data;tiles;tilesByGround;walls;windows;curtains;doors;obstaclesNear(e,t,n){
let s=C(t,n),o=e==="stopsSight"?this.curtains:this.windows,i=this.doors.filter(a=>a[e]&&!a.isOpen).map(a=>a.ends);return[
...this.walls.shapesIn(s),...o.shapesIn(s),...i]}get start(){if(this.data.start)return this.data.start;let e=this.#e(Ke),
t=e[Math.floor(e.length/2)]??[],n=s=>t.reduce((o,i)=>o+i[s]/3,0);return[n(0),n(1)]}#e(e){return this.tiles.filter((t,n)=>this.
data.grounds[n]===e)}};function ee(r,e){let t=e.length/r;return Array.from({length:t},(n,s)=>e.slice(s*r,(s+1)*r))}function we(r){
return new _(ee(2,ee(2,r)))}var Ct=6,Rt=150,Ye=1400,Tt=60,te=class{constructor(e,t){this.map=e;this.#s=t.clone();let n=t.clone();n.resize(Ye,Ye),n.fit(
e.data.bounds),this.#e=this.#r(document.createElement("canvas"),n,1)}map;#e;#t;#n=0;#s;#o=0;draw(e,t){let{camera:n}=e;n.
equals(this.#s)||(this.#s=n.clone(),this.#o=t);let s=()=>this.#t?.camera.equals(n)===!0,o=t-this.#o>Rt;if(!s()&&(this.#n<
Ct||o)){let a=this.#t?.canvas??document.createElement("canvas");this.#t=this.#r(a,this.#s,devicePixelRatio)}let i=this.#t;
s()||e.image(this.#e.canvas,this.#e.camera),i&&(s()||i.camera.scale>this.#e.camera.scale)&&e.image(i.canvas,i.camera)}#r(e,t,n){
let s=performance.now(),o=new E(e,t,n),{view:i}=t;o.context.fillStyle=h.solid,o.context.fillRect(0,0,t.width,t.height);for(let[
c,l]of h.grounds.entries())for(let d of this.map.tilesByGround[c]?.chunksIn(i)??[])o.fill(d,l),o.stroke(d,l,.7);let a=[[
this.map.walls,h.wall],[this.map.windows,h.window],[this.map.curtains,h.curtain]];for(let[c,l]of a){let d=c.chunksIn(i),
u=d.length>Tt?.5:1;for(let x of d)o.stroke(x,l,u)}return this.#n=performance.now()-s,{canvas:e,camera:t}}};var Vt=[[0,-1],[1,0],[0,1],[-1,0]],ne=class{constructor(e){this.data=e;this.#e=Uint8Array.from(atob(e.filled),s=>s.charCodeAt(
0));let[t,n]=e.size;this.#t.width=t,this.#t.height=n,this.#n.fillStyle=h.cell;for(let s=0;s<n;s++){let o=0;for(let i=0;i<=
t;i++)i<t&&this.#s(s*t+i)||(i>o&&this.#n.fillRect(o,s,i-o,1),o=i+1)}}data;#e;#t=document.createElement("canvas");#n=this.#t.
getContext("2d");isFilled(e){let t=this.#o(e);return t!==void 0&&this.#s(t)}setFilled(e,t){let n=this.#o(e);if(n===void 0||
this.#s(n)===t)return;this.#e[n>>3]=(this.#e[n>>3]??0)^1<<(n&7);let s=e[0]-this.data.first[0],o=e[1]-this.data.first[1];
t?this.#n.fillRect(s,o,1,1):this.#n.clearRect(s,o,1,1)}cellAt(e){let t=this.#i(e);return this.#o(t)===void 0?void 0:t}outlineOf([
e,t]){return[this.#r([e,t]),this.#r([e+1,t]),this.#r([e+1,t+1]),this.#r([e,t+1])]}edgesNear(e,t){if(this.isFilled(this.#i(
e)))return[];let[n,s]=this.#a(C(e,t)),o=[];for(let i=n[1];i<=s[1];i++)for(let a=n[0];a<=s[0];a++)if(this.isFilled([a,i]))
for(let[c,[l,d]]of Vt.entries()){if(this.isFilled([a+l,i+d]))continue;let u=this.outlineOf([a,i]);o.push([u[c],u[(c+1)%4]])}
return o}draw(e){e.pixels(this.#t,this.#r(this.data.first),this.data.steps)}#s(e){return((this.#e[e>>3]??0)>>(e&7)&1)===
1}#o([e,t]){let{first:n,size:s}=this.data,o=e-n[0],i=t-n[1];return o>=0&&i>=0&&o<s[0]&&i<s[1]?i*s[0]+o:void 0}#r([e,t]){
let{origin:n,steps:s}=this.data,o=i=>n[i]+e*s[0][i]+t*s[1][i];return[o(0),o(1)]}#i(e){let[t,n]=this.data.steps,s=e[0]-this.
data.origin[0],o=e[1]-this.data.origin[1],i=t[0]*n[1]-t[1]*n[0];return[Math.floor((s*n[1]-o*n[0])/i),Math.floor((o*t[0]-
s*t[1])/i)]}#a([[e,t],[n,s]]){let{first:o,size:i}=this.data,a=[e,n].flatMap(d=>[t,s].map(u=>this.#i([d,u]))),[c,l]=R(a);
return[[Math.max(c[0],o[0]),Math.max(c[1],o[1])],[Math.min(l[0],o[0]+i[0]-1),Math.min(l[1],o[1]+i[1]-1)]]}};var Ge=40;function Xe({shape:r,at:e,rotation:t},n){if("sphere"in r)return Array.from({length:Ge},(i,a)=>{let c=2*Math.PI*
(a+.5)/Ge;return[e[0]+r.sphere*Math.cos(c),e[1]+r.sphere*Math.sin(c)]});let s=Mt(r).map(([i,a,c])=>Pt([i,a,n?0:c],t));return("\
polygon"in r?s:$e(s)).map(([i,a])=>[e[0]+i,e[1]+a])}function Mt(r){return"polygon"in r?r.polygon.map(([e,t])=>[e,t,0]):"\
convex"in r?r.convex:Array.from({length:8},(e,t)=>{let n=s=>((t>>s&1)-.5)*r.box[s];return[n(0),n(1),n(2)]})}function Pt([
r,e,t],[n,s,o,i]){let a=2/(n*n+s*s+o*o+i*i);return[r+a*(-(s*s+o*o)*r+(n*s-o*i)*e+(n*o+s*i)*t),e+a*((n*s+o*i)*r-(n*n+o*o)*
e+(s*o-n*i)*t)]}var M=class r{constructor(e,t,n){this.rings=e;this.stops=n;this.bounds=R(t.flat()),this.edges=t.flatMap(s=>s.slice(1).map(
(o,i)=>[s[i],o]))}rings;stops;bounds;edges;static area(e,t){let n=e.map(s=>[...s,...s.slice(0,1)]);return new r(e,n,t)}static line(e,t){
return new r([],[e],t)}contains(e){let t=n=>{let s=n[0][1]>e[1];return s!==n[1][1]>e[1]&&s===V(n,e)<0};return this.rings.
length>0&&this.edges.filter(t).length%2===1}isNear(e,t){let n=s=>f(e,I(s,e))<=t;return this.contains(e)||this.edges.some(
n)}blocks(e,t){return this.stops==="sight"?e==="stopsSight":(this.stops==="both"||e==="stopsWalking")&&!this.contains(t)}};var Nt="80",It=4,At={both:h.built,sight:h.smoke,walking:h.window},se=class{constructor(e){this.state=e;let{map:t}=e.world;
this.#t=(t?.breakables??[]).map(({name:n,areas:s,walls:o})=>{let i=[...s.map(({rings:a,stops:c})=>M.area(a,c)),...o.map(
({points:a,stops:c})=>M.line(a,c))];return{name:n,pieces:i,isBroken:!1}}),t?.grid&&(this.#n=new ne(t.grid))}state;#e=new Map;#t;#n;update(e){
for(let t of Object.keys(e.obstacles??{})){let n=this.state.obstacles.get(t);n?this.#e.set(t,this.#s(n)):this.#e.delete(
t)}if(e.broken){let t=new Set(e.broken);for(let[n,s]of this.#t.entries())s.isBroken=t.has(n)}for(let[t,n,s]of e.cells??[])
this.#n?.setFilled([t,n],s)}edgesNear(e,t,n,s){let o=C(n,s),i=t.toString(),a=this.#t.flatMap(c=>c.isBroken?[]:c.pieces);
for(let[c,l]of this.#e)this.state.obstacles.get(c)?.follows!==i&&a.push(l);return a.filter(c=>A(c.bounds,o)&&c.blocks(e,
n)).flatMap(c=>c.edges).concat(this.#n?.edgesNear(n,s)??[])}outlineFor({obstacle:e,breakable:t,cell:n}){return e!==void 0?
this.#e.get(e)?.edges??[]:n&&this.#n?[this.#n.outlineOf(n)]:this.#t.find(({name:o})=>o===t)?.pieces.flatMap(o=>o.edges)??
[]}breakAt(e,t,n){let s=[...this.#e].findLast(([,a])=>a.isNear(t,n)),o=this.#t.find(({pieces:a})=>a.some(c=>c.isNear(t,n))),
i=this.#n?.cellAt(t);s?e.remove(s[0]):o?e.setBroken(o.name,!o.isBroken):i&&e.setCell(i,!this.#n?.isFilled(i))}draw(e){let{
view:t,scale:n}=e.camera,s=(o,i,a)=>{if(!A(o.bounds,t))return;let c=f(...o.bounds)*n;if(c<It){let l=Math.max(c/3,.5);a||
e.dots([k(...o.bounds,.5)],l,i,"square")}else a?e.stroke(o.edges,i,1,[2,5]):(e.fill(o.rings,i+Nt,"evenodd"),e.stroke(o.edges,
i,o.rings.length>0?1.5:3))};this.#n?.draw(e);for(let{pieces:o,isBroken:i}of this.#t)for(let a of o)s(a,h.breakable,i);for(let o of this.#e.
values())s(o,At[o.stops],!1)}#s(e){let t=Xe(e,this.state.world.map!==null),{stops:n}=e;return t.length>2?M.area([t],n):M.
line(t,n)}};var oe=class{constructor(e,t){this.state=e;let{world:n}=e;this.world=n,this.obstacles=new se(e),this.ySign=n.map?.yUp===
!1?1:-1,t.ySign=this.ySign,n.map&&(this.map=new Q(n.map),this.#e=new te(this.map,t))}state;map;ySign;world;obstacles;#e;update(e){
this.obstacles.update(e);for(let[t,n]of this.#t.entries())n.isOpen=this.state.isDoorOpen(t)}get#t(){return this.map?.doors??
[]}edgesNear(e,t,n,s){return(this.map?.obstaclesNear(e,n,s)??[]).concat(this.obstacles.edgesNear(e,t,n,s))}doorNear(e,t){
let n=s=>f(e,I(s.ends,e));return this.#t.filter(s=>n(s)<=t).sort((s,o)=>n(s)-n(o))[0]}doorNamed(e){return this.#t.find(t=>t.
name===e)}dotRadius(e){return Math.min(Math.max(this.world.radius*e.scale/42,1.2),7)}drawMap(e,t){this.#e?.draw(e,t)}drawDoors(e){
let t=this.dotRadius(e.camera);for(let{ends:n,isOpen:s}of this.#t)s?(e.stroke([n],h.door,t/3,[1,4]),e.dots(n,t/2,h.door,
"round")):e.stroke([n],h.door,t)}drawEye(e,t,n){let s=this.dotRadius(e.camera);e.disc(t,s+3,h.solid),e.disc(t,s+1,h.eye),
e.label(n,t,s+8,h.eye,h.solid)}};var re=class{constructor(e,t){this.context=e;this.scene=t}context;scene;entityNear(e,t){let n=this.context.observer.tickToDraw(),
s,o=t;for(let i of this.context.observer.entities.values()){let a=f(e,i.positionAt(n));a<=o&&(s=i,o=a)}return s}draw(e,t){
let{scene:n}=this,{state:s,selection:o}=this.context,{focus:i}=s.feed,a=this.context.observer.tickToDraw(t),{eye:c}=o,l=c?.
positionAt(a);n.drawMap(e,t),i&&c&&l&&(m("#show-tiles").checked&&this.#e(e),Z(e,l,i.radius,n.edgesNear("stopsSight",c.id,
l,i.radius))),n.obstacles.draw(e),n.drawDoors(e),this.#t(e,a),c&&l&&(this.#n(e,l,a),n.drawEye(e,l,o.nameOf(c)))}#e(e){let{
map:t}=this.scene,{feed:n}=this.context.state,s=(i=[])=>i.map(a=>t?.tiles[a]??[]),o=s(n.tiles?.seen);e.fill(o,h.seenTile),
e.stroke(o,h.seenEdge,.5),e.fill(s(n.tiles?.reached),h.reachedTile)}#t(e,t){let n=new Map;for(let o of this.context.observer.
entities.values()){let i=this.context.state.eyes.has(o.id),a=this.context.selection.colourOf(o),c=n.get(a)??{eyes:[],others:[]};
n.set(a,c),(i?c.eyes:c.others).push(o.positionAt(t))}let s=this.scene.dotRadius(e.camera);for(let[o,{eyes:i,others:a}]of n)
e.dots(a,Math.max(s/2,.8),o,"square"),e.dots(i,s,o,"round")}#n(e,t,n){let{verdict:s}=this.context.state.feed,o=this.context.
selection.explained?.positionAt(n);if(!o)return;e.stroke([[t,o]],h.eye,1,[3,4]),e.ring(o,this.scene.dotRadius(e.camera)+
4,h.eye,1.5);let i=s?.wall??this.scene.doorNamed(s?.door)?.ends;i?e.stroke([i],h.leak,4):s&&e.stroke(this.scene.obstacles.
outlineFor(s),h.leak,4)}};var Dt=8,Lt=1/6,xe={smokeRadius:1/8,wallLength:1/3,wallThickness:1/50},ie=class{constructor(e){this.context=e;this.#n=new oe(
e.state,this.#e),this.#s=new re(e,this.#n),this.#c()}context;#e=new J;#t={server:be("#overview"),client:be("#received")};#n;#s;#o;#r=!1;update(e){
this.#n.update(e),e.route&&this.#o&&(this.#o.avatar.route=e.route),this.#r||this.fit()}fit(){let{map:e,radius:t}=this.#n.
world,n=[...this.context.observer.entities.values()].map(s=>s.at);this.#r=e!==null||n.length>0,n.length===0&&n.push([0,0]),
this.#e.fit(e?.bounds??R(n.flatMap(s=>C(s,t))))}addPlayer(e,t){let n=this.#n,{radius:s}=n.world,o=new X(e.client,n,t);return this.#o=
{avatar:o,tally:e},{step:()=>o.step(),useDoor:()=>this.#i(o.at,Lt*s),sightOf:({id:i,at:a})=>{let c=n.edgesNear("stopsSig\
ht",i,a,s);return({at:l})=>f(a,l)<=s&&!c.some(d=>G([a,l],d))}}}draw(e){let{server:t,client:n}=this.#t;this.#e.resize(t.clientWidth,
t.clientHeight),this.#r||this.fit(),this.#s.draw(new E(t,this.#e),e),this.#o&&qe(new E(n,this.#e),this.#n,this.#o.tally,
e)}#i(e,t){let n=this.#n.doorNear(e,t);return n?this.context.observer.sendCommand({door:{name:n.name,open:!n.isOpen}}):!1}#a(e,t){
let{builder:n}=this.context;if(!this.#o||n.tool==="walk")return!1;let{map:s,radius:o}=this.#n.world,i=Math.min(o,s?f(...s.
bounds):1/0),[a,c]=e;if(n.tool==="smoke")n.placeSmoke([a,c,0],xe.smokeRadius*i);else if(n.tool==="wall"){let l=this.#o.avatar.
at,d=Math.atan2(c-l[1],a-l[0])/2,u=xe.wallLength*i,x=[xe.wallThickness*i,u,u];n.placeWall([a,c,0],x,[0,0,Math.sin(d),Math.
cos(d)])}else this.#n.obstacles.breakAt(n,e,t);return!0}#c(){let{observer:e,selection:t}=this.context,n=this.#e,s=this.#s,
o=()=>Dt/n.scale,i=c=>{!this.#o||this.#i(c,o())||e.sendCommand({route:[this.#o.avatar.at,c]})},a=this.#t.server;ge(a,n,{
click:c=>{if(this.#a(c,o()))return;let l=this.#o&&this.#n.doorNear(c,o()),d=l?void 0:s.entityNear(c,o());l||t.select(d),
d||i(c)},hover:c=>{let l=c&&s.entityNear(c,o()),d=l||c&&this.#n.doorNear(c,o());t.hover(l),a.style.cursor=d?"pointer":"",
b("#cursor",c?`${c[0].toFixed(2)}, ${c[1].toFixed(2)}`:"")}}),ge(this.#t.client,n,{click:c=>{this.#a(c,o())||i(c)}})}};var ae=class{#e=new Set;#t=new Set;#n=[];constructor(e,t){let n=s=>{s.ctrlKey||s.metaKey||s.altKey||(s.code==="KeyE"&&!s.
repeat&&t(),this.#n.includes(s.code)&&(this.#e.add(s.code),this.#t.add(s.code),s.preventDefault()))};addEventListener("k\
eydown",n,{signal:e}),addEventListener("keyup",s=>this.#e.delete(s.code),{signal:e}),addEventListener("blur",()=>this.#e.
clear(),{signal:e})}listenTo(e){this.#n=e}read(){let e=new Set([...this.#t,...this.#e]);return this.#t.clear(),e}};var ve=2n**40n,Ft=["sight","lookAhead","reach","linger","hidden"],ce=class{constructor(e,t,n){this.observer=e;this.state=
t;this.ownAvatar=n}observer;state;ownAvatar;#e;#t;#n;#s="";get eye(){return this.#o(this.state.feed.focus?.eye)}get explained(){
return this.#o(this.state.feed.verdict?.entity)}select(e){e&&this.state.eyes.has(e.id)?(this.#e=e.id,this.#t=void 0):e||
this.#t!==void 0?this.#t=e?.id:this.#e=void 0,this.#r()}hover(e){this.#n=e?.id,this.#r()}updateText(){this.#r();let{verdict:e,
policy:t}=this.state.feed,{eye:n,explained:s}=this;b("#overview .headline",this.#a(n));let o=c=>this.#i(c)>0||t==="combi\
ned"&&Ft.includes(c),a=(n?Object.keys(w).filter(o):[]).map(c=>{let{colour:l,label:d}=w[c];return{colour:l,text:`${this.#i(
c)} ${d}`}});K("#legend",a),m("#verdict").hidden=!s,s&&b("#verdict",`${this.nameOf(s)} is ${e?.text}`)}colourOf({id:e}){
let t=this.state.reasons.get(e);return t?w[t].colour:this.state.feed.focus?h.outOfRange:this.state.eyes.has(e)?h.player:
w.hidden.colour}nameOf({id:e,name:t}){if(e===this.ownAvatar())return"You";if(t)return t;let n=this.state.eyes.has(e)?"Pl\
ayer":"Entity";return e>=ve&&e<2n*ve?`${n} #${e-ve}`:`${n} ${e}`}#o(e){return e===void 0?void 0:this.observer.entities.get(
BigInt(e))}#r(){let e=this.#o(this.#e)?.id??this.ownAvatar(),t=[this.#n,this.#t].find(o=>o!==void 0&&o!==e),n={eye:e?.toString(),
entity:t?.toString()},s=JSON.stringify(n);s!==this.#s&&this.observer.sendCommand({focus:n})&&(this.#s=s)}#i(e){return this.
state.feed.focus?.reasons[e]?.length??0}#a(e){if(!e)return"Click a player, drawn in light blue, to see what it is sent.";
let t=this.nameOf(e),n=t==="You"?"are":"is",s=this.state.reasons.size,o=s-this.#i("hidden");return`${t} ${n} sent ${g(o)}\
 of the ${g(s)} entities nearby.`}};var le=class{constructor(e){this.world=e}world;feed={};eyes=new Set;reasons=new Map;obstacles=new Map;obstacleVersion=0;update(e){
if(Object.assign(this.feed,e),e.eyes&&(this.eyes=new Set(e.eyes.map(BigInt))),e.obstacles&&this.#e(e.obstacles),e.focus!==
void 0){this.reasons=new Map;for(let[t,n]of Object.entries(e.focus?.reasons??{}))for(let s of n)this.reasons.set(BigInt(
s),t)}}isDoorOpen(e){return this.feed.doors?.[e]??!1}#e(e){this.obstacleVersion++;for(let[t,n]of Object.entries(e)){let s=this.
obstacles.get(t);n===null?this.obstacles.delete(t):"shape"in n?this.obstacles.set(t,n):s&&this.obstacles.set(t,{...s,...n,
hasMoved:!0})}}};var jt=2e3,he=class{#e=[];addSample({meter:e,tickMs:t=0},n){this.#e=this.#e.filter(s=>s.time>n-jt),e&&this.#e.push({time:n,
meter:e,tickMs:t})}updateText(e){let t=this.#t(({meter:i})=>i.players)/e||1;for(let i of["updates","bytes"]){let a=this.#t(
({meter:l})=>l[i][0])/t,c=this.#t(({meter:l})=>l[i][1])/t;Je(i,g(a),`radius filter: ${g(c)}`,a/c)}let n=this.#t(i=>i.tickMs)/
(this.#e.length||1),s=1e3/e,o=`${n.toFixed(n<10?2:0)} ms`;Je("tick",o,`of ${g(s)}`,n/s)}#t(e){return this.#e.reduce((t,n)=>t+
e(n),0)}};function Je(r,e,t,n){b(`#${r} b`,e),b(`#${r} span`,t);let s=m(`#${r} meter`);s.optimum=0,s.low=.8,s.high=.95,s.
value=Number.isFinite(n)?n:0}var Ze=["lookAhead","reach","linger","unproved"],de=class{constructor(e,t){this.client=e;this.state=t}client;state;#e=new Map;get avatar(){
return this.client.entities.get(this.client.welcome.avatar)}drawnAt(e){return this.#t.filter(t=>t.perceptionAt(e)!=="qui\
et")}get#t(){let e=this.avatar;return[...this.client.entities.values()].filter(t=>t!==e&&!t.parent)}updateText(e){let{avatar:t}=this;
if(!t)return;let n=this.#t,s=n.filter(u=>u.perception!=="quiet"),o=e(t),i=s.filter(u=>u.perception==="heard"||!o(u));this.#e=
new Map(i.map(u=>[u,this.#s(u)]));let a=this.#n(h.leak),c=i.length>a?`${g(i.length)} are out of sight, but near it or wi\
thin earshot`:`a wallhack would reveal ${g(a)}`;b("#received .headline",`Of these ${g(s.length)}, ${c}.`),m("#received .\
headline").classList.toggle("bad",a>s.length/2);let l=[{colour:w.sight.colour,text:`${s.length-i.length} in sight`},{colour:h.
leak,text:`${a} received, but hidden`}];for(let u of Ze){let{colour:x,label:D}=w[u],Se=this.#n(x);Se>0&&l.push({colour:x,
text:`${Se} ${D}`})}let d=n.length-s.length;d>0&&l.push({colour:h.outOfRange,text:`${d} quiet, not drawn`}),K("#tally",l)}colourOf(e){
return this.#e.get(e)??w.sight.colour}#n(e){return[...this.#e.values()].filter(t=>t===e).length}#s(e){if(e.perception===
"heard")return w.reach.colour;let n=this.state.feed.focus?.eye===this.avatar?.id.toString()?this.state.reasons.get(e.id):
void 0;return n==="sight"?w.lookAhead.colour:n&&Ze.includes(n)?w[n].colour:h.leak}};var ue=class{constructor(e,t){this.observer=e;this.#e=new le(t);let n=()=>this.#r?.tally.client.welcome.avatar;this.#t=new ce(
e,this.#e,n),Be(t.level?"level":"map");for(let s of["#received","#walking","#policies","#tools"])m(s).hidden=!t.playground;
this.#a()}observer;#e;#t;#n=new he;#s=new AbortController;#o;#r;async start(e){let{signal:t}=this.#s,{world:n}=this.#e,{
observer:s}=this,o=new Y(s,this.#e),i={observer:s,state:this.#e,selection:this.#t,builder:o,signal:t},a=n.level?await(await import("./level.js")).
openLevel(i,n.level):new ie(i);!a||t.aborted||(this.#o=a,this.#c(a,performance.now()),n.playground&&this.#i(a,await F.connect(
e)))}stop(){this.#s.abort(),this.#r?.tally.client.close()}update(e){let{observer:t}=this,{feed:n}=this.#e;this.#e.update(
e),this.#o?.update?.(e),e.policy&&_t(e.policy);let s=g(t.entities.size),o=g(n.players??0);b("#status",`${s} entities \xB7 ${o}\
 players \xB7 policy: ${n.policy}`),this.#n.addSample(n,performance.now()),this.#n.updateText(t.welcome.tickRate),this.#t.
updateText(),this.#r?.tally.updateText(this.#r.player.sightOf)}#i(e,t){let{signal:n}=this.#s;if(n.aborted){t.close();return}
let s=new de(t,this.#e),o=e.addPlayer(s,new ae(n,()=>o.useDoor()));this.#r={player:o,tally:s};let i=setInterval(()=>o.step(),
1e3/t.welcome.tickRate);n.addEventListener("abort",()=>clearInterval(i))}#a(){let{policies:e}=this.#e.world,t=m("#polici\
es select");t.replaceChildren(...e.map(n=>new Option(n))),t.onchange=()=>this.observer.sendCommand({policy:t.value});for(let n of m(
"#policies").querySelectorAll("button"))n.onclick=()=>this.observer.sendCommand({policy:n.value});m("#fit").onclick=()=>this.#o?.
fit()}#c(e,t){this.#s.signal.aborted||(requestAnimationFrame(n=>this.#c(e,n)),e.draw(t))}};function _t(r){m("#policies s\
elect").value=r;for(let e of m("#policies").querySelectorAll("button"))e.ariaPressed=String(e.value===r)}var Qe=new URL(".",location.href).href.replace(/^http/,"ws");function fe(r){let e=r instanceof v&&r.reason==="unauthoris\
ed";m("#login").hidden=!e,b("#status",r instanceof v?r.detail:String(r))}function Bt(r,e){let t=new ue(r,e);return t.start(
Qe).catch(fe),t}async function et(r){let e=await j.connect(Qe,{token:r});m("#login").hidden=!0;let t;e.on("view",n=>{let s=n;
s.world?t=Bt(e,s.world):s.mesh||t?.update(s)}),e.on("disconnect",()=>{t?.stop(),b("#status","The server has gone. Trying\
 again\u2026")}),e.on("close",({error:n})=>{t?.stop(),fe(n)})}m("#login").onsubmit=r=>{r.preventDefault(),et(m("#token").
value.trim()).catch(fe)};et().catch(fe);

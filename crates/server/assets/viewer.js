// Generated from tools/web by `npm run build`.
var R=class{#e=new Map;socket;constructor(e){this.socket=e,e.run({onNotice:t=>{t.type==="welcome"&&this.emit("reconnect",
{welcome:t.welcome}),this.onNotice(t)},onDisconnect:t=>{this.reset(),this.emit("disconnect",{error:t})},onClose:t=>{this.
reset(),this.emit("close",{error:t})}})}get welcome(){return this.socket.welcome}get isConnected(){return this.socket.isConnected}get bytesReceived(){
return this.socket.bytesReceived}on(e,t){return this.#e.set(e,[...this.#e.get(e)??[],t]),()=>{let n=this.#e.get(e)?.filter(
s=>s!==t);this.#e.set(e,n??[])}}close(){this.socket.close()}emit(e,t){for(let n of this.#e.get(e)??[])try{n(t)}catch(s){
queueMicrotask(()=>{throw s})}}reset(){}};var fe=["shuttingDown","wrongVersion","badMessage","forbidden","kicked","replaced","tooSlow","unauthorised","overLimit",
"timedOut","full"],v=class extends Error{reason;detail;name="GoodbyeError";constructor(e,t){super(`the server said goodb\
ye: ${t}`),this.reason=e,this.detail=t}},d=class extends Error{name="ProtocolError"},g=class extends Error{name="SocketE\
rror"},qe=["shuttingDown","tooSlow","timedOut","full"];function ae(o){return o instanceof v?qe.includes(o.reason):o instanceof
g}function ce(o,e){return o.optional(e.eyeHeight,t=>o.real(t)).optional(e.bodyHeight,t=>o.real(t)).real(e.eyeRadius??0).optional(
e.solidWalls,t=>o.flag(t))}function pe(o){let e={};return o.number()===1&&(e.eyeHeight=o.real()),o.number()===1&&(e.bodyHeight=
o.real()),e.eyeRadius=o.real(),o.number()===1&&(e.solidWalls=o.number()===1),e}var Ke=new TextEncoder,Ue=new TextDecoder("utf-8",{fatal:!0,ignoreBOM:!0});function A(o,e){if(typeof o=="number"&&typeof e==
"number"&&Number.isSafeInteger(o+e))return o+e;let t=BigInt.asIntN(64,BigInt(o)+BigInt(e));return Number.isSafeInteger(Number(
t))?Number(t):t}var P=class{#e=new Uint8Array(64);#t=new DataView(this.#e.buffer);#n=0;#s(e){let t=this.#n;if(this.#n+=e,
this.#n>this.#e.length){let n=new Uint8Array(2*this.#n);n.set(this.#e),this.#e=n,this.#t=new DataView(n.buffer)}return t}byte(e){
if((e&255)!==e)throw new RangeError(`${e} does not fit in a byte`);let t=this.#s(1);return this.#e[t]=e,this}flag(e){return this.
byte(e?1:0)}number(e,t=64){if(typeof e=="number"&&e>>>0===e){let r=e;for(;r>=128;r>>>=7)this.byte(r&127|128);return this.
byte(r)}if(!(typeof e=="bigint"||Number.isSafeInteger(e))||BigInt.asUintN(t,BigInt(e))!==BigInt(e))throw new RangeError(
`${e} is not an exact whole number of ${t} bits`);let s=BigInt(e);for(;s>=0x80n;s>>=7n)this.byte(Number(s&0x7fn)|128);return this.
byte(Number(s))}real(e){let t=this.#s(8);return this.#t.setFloat64(t,e,!0),this}point([e,t,n=0]){return this.real(e).real(
t).real(n)}bytes(e){let t=typeof e=="string"?Ke.encode(e):e,n=this.number(t.length).#s(t.length);return this.#e.set(t,n),
this}list(e,t){this.number(e.length);for(let n of e)t(n);return this}optional(e,t){return this.flag(e!==void 0),e!==void 0&&
t(e),this}finish(){return this.#e.subarray(0,this.#n)}},V=class{#e;#t=0;constructor(e){this.#e=e}get isAtEnd(){return this.#t===
this.#e.length}#n(){let e=this.#e[this.#t++];if(e===void 0)throw new d("the message is truncated");return e}#s(e){let t=this.#t;
if(this.#t+=e,this.#t>this.#e.length)throw new d("the message is truncated");return this.#e.slice(t,this.#t)}#o(){let e=0;
for(let n=1;n<2**49;n*=128){let s=this.#n();if(e+=(s&127)*n,s<128)return e}let t=BigInt(e);for(let n=49n;n<64n;n+=7n){let s=this.#n();
if(t|=BigInt(s&127)<<n,s<128)return BigInt.asUintN(64,t)}throw new d("a number has over 64 bits")}number(){return Number(
this.#o())}id(){return BigInt(this.#o())}signed(){let e=this.#o();return typeof e=="bigint"?e>>1n^-(e&1n):e%2===0?e/2:-(e+
1)/2}real(){return new DataView(this.#s(8).buffer).getFloat64(0,!0)}point(){return[this.real(),this.real(),this.real()]}bytes(){
return this.#s(this.number())}text(){let e=this.bytes();try{return Ue.decode(e)}catch{throw new d("some text is not UTF-\
8")}}list(e){let t=[];for(let n=this.number();n>0;n--)t.push(e());return t}};var ze=1,Ye=["player","authority","observer"];function w(o){return new P().number(o)}function ye(o,e,t){let n=w(0).number(
ze).number(Ye.indexOf(o));return n.optional(e,s=>n.number(s)).optional(t,s=>n.bytes(s)),n.finish()}function be(o){return w(
1).point(o).finish()}function ge(o){return w(2).point(o).finish()}function we(){return w(3).finish()}function xe(o){return w(
4).bytes(o).finish()}function ve(o,e){return w(5).number(o).bytes(e).finish()}function Se(){return w(7).finish()}function Oe(o){return w(8).bytes(o).finish()}function ke(o){return w(9).bytes(o).finish()}
function Ee(o){return ce(w(10),o).finish()}function Ce(o){return w(11).number(o).finish()}function Te(o){let e=new V(o);switch(e.number()){case 0:return{type:"frame",reader:e};case 1:return{type:"welcome",welcome:Ge(
e)};case 2:throw new v(fe[e.number()]??"other",e.text());case 3:{let t=Je(e);return t&&{type:"report",report:t}}case 5:return{
type:"view",json:e.text()};case 6:return{type:"redirect",url:e.text()};case 7:return{type:"peers",urls:e.list(()=>e.text())};case 8:
return{type:"prepare",url:e.text(),ticket:e.bytes()};case 9:return{type:"switch"};case 10:return{type:"offer",kinds:e.id()};default:
return}}function Ge(o){let e=o.id(),t=o.id(),n=o.real(),s=o.real(),r=o.real();if(![n,r].every(c=>Number.isFinite(c)&&c>0))
throw new d("the welcome has a bad setting");let i={player:e,avatar:t,tickRate:n,maxSpeed:s,unit:r};if(o.isAtEnd||o.number()!==
1)return i;let a=o.number()===1?o.real():s;return{...i,level:{maxVerticalSpeed:a}}}function Je(o){switch(o.number()){case 0:
return{type:"connected"};case 1:return{type:"joined",player:o.id()};case 2:return{type:"left",player:o.id()};case 3:return{
type:"input",player:o.id(),payload:o.bytes()};case 4:return{type:"update",player:o.id(),entity:o.id(),payload:o.bytes()};case 5:
return{type:"moved",avatar:o.id(),at:o.point()};case 6:return{type:"applied",batch:o.number(),tick:o.number()};case 7:return{
type:"refused",batch:o.number(),op:o.number(),reason:o.text()};case 8:return{type:"stanceChanged",avatar:o.id(),stance:pe(
o)};default:return}}var Ze=5e3,Qe=3;async function et(){return globalThis.WebSocket??(await import("ws")).default}var D=class o{#e;#t;#n=[];#s;#o=()=>{};#r=0;static async open(e,t,n){
if(!/^wss?:\/\/[^/]/.test(e)||!URL.canParse(e))throw new TypeError(`${JSON.stringify(e)} is not of the form ws://HOST:PO\
RT or wss://HOST:PORT`);return new o(new(await et())(e),t,n)}constructor(e,t,n){this.#e=e,e.binaryType="arraybuffer",e.onopen=
()=>e.send(t),e.onmessage=({data:s})=>{if(typeof s=="string")return this.close(new d("a message came as text"));n(s.byteLength),
this.#r=0,this.#n.push(new Uint8Array(s)),this.#o()},e.onerror=()=>this.close(new g(`the connection to ${e.url} failed`)),
e.onclose=()=>this.close(),this.#t=setInterval(()=>{this.#r++,this.#r>Qe?this.close(new g("the server is silent")):this.#r>
1&&this.send(Se())},Ze)}send(e){let t=this.#e.readyState===this.#e.OPEN;return t&&this.#e.send(e),t}async next(){for(;;){
let e=this.#n.shift();if(e){let t=Te(e);if(t)return t}else{if(this.#s)throw this.#s;await new Promise(t=>{this.#o=t})}}}close(e=new g(
"the connection closed")){this.#s||(this.#s=e,clearInterval(this.#t),this.#e.close(),this.#o())}};var tt=50,nt=1e3,st=4,E=class o{url;role;login;welcome;bytesReceived=0;#e;#t;#n=[];#s=!1;#o=!1;constructor(e,t,n){this.url=
e,this.role=t,this.login=n}static async open(e,t,n){let s=new o(e,t,{...n});try{await s.#c(e)}catch(r){throw s.close(),r}
return s}get isConnected(){return this.#s}send(e){return this.#s&&this.#e?.send(e)===!0}close(){this.#o=!0,this.#r()}async run(e){
await Re(0);try{for(;;){let t=await this.#l(e).catch(n=>n);if(this.#r(),this.#o||!ae(t))throw t;e.onDisconnect(t),await this.#h(),
e.onNotice({type:"welcome",welcome:this.welcome})}}catch(t){let n=this.#o;this.close(),e.onClose(n?void 0:t)}}#r(){this.#e?.
close(),this.#t?.close(),this.#t=void 0,this.#s=!1}async#i(e,t){let n=await D.open(e,t,s=>{this.bytesReceived+=s+ot(s)});
return this.#o&&n.close(),n}#a(e){if(this.url.startsWith("wss:")&&!e.startsWith("wss:"))throw new d("a secure server nam\
ed one that is not")}async#c(e,t=0){let{player:n,token:s}=this.login,r=ye(this.role,n,typeof s=="function"?await s():s);
this.#e=await this.#i(e,r);let i=await this.#e.next();if(i.type==="redirect"){if(this.#r(),t===st)throw new g("there wer\
e too many redirects");return this.#a(i.url),this.#c(i.url,t+1)}if(i.type!=="welcome")throw new d("no welcome came first");
this.welcome=i.welcome,this.login.player=i.welcome.player,this.#s=!0}async#l(e){for(;this.#e&&!this.#o;){let t=await this.#e.
next();if(t.type==="peers"){for(let n of t.urls)this.#a(n);this.#n=t.urls}else t.type==="prepare"?(this.#t?.close(),this.#a(
t.url),this.#t=await this.#i(t.url,ke(t.ticket))):t.type==="switch"&&(this.#e.close(),this.#e=this.#t,this.#t=void 0);this.#o||
e.onNotice(t)}throw new g("the connection closed")}async#h(){let e=[...new Set([this.url,...this.#n])],t=Math.floor(Math.
random()*e.length);for(let n=0;;n++){let s=Math.min(tt*2**n,nt);if(await Re(s*(1+Math.random())/2),this.#o)throw new g("\
the connection closed");try{return await this.#c(e[(t+n)%e.length]??this.url)}catch(r){if(this.#r(),!ae(r))throw r}}}};function ot(o){
return o<126?2:o<65536?4:10}function Re(o){return new Promise(e=>setTimeout(e,o))}var L=class{#e=Number.POSITIVE_INFINITY;#t=1;observe(e,t,n){this.#t=1e3/n;let s=t/this.#t-e,r=s-this.#e;Math.abs(r)>3?this.#e=
s:this.#e+=.1*r}tickToDraw(e){return e/this.#t-this.#e-1.5}};var rt=4,j=class{id;parent;name;quantised;unit;class;isOwned=!1;at;attributes=new Map;childCount=0;#e=[];constructor(e,t,n,s,r,i){
this.id=e,this.parent=n,this.name=s,this.quantised=r,this.unit=i,this.class=t,this.at=this.#t()}#t(){let[e,t,n]=this.quantised;
return[Number(e)*this.unit,Number(t)*this.unit,Number(n)*this.unit]}moveBy(e,t,n,s,r){let[i,a,c]=this.quantised;this.moveTo(
e,[A(i,t),A(a,n),A(c,s)],r)}moveTo(e,t,n){let s=this.at;this.quantised=t,this.at=this.#t(),this.#e.unshift({tick:e,from:s,
to:this.at,jumped:n}),this.#e.length>rt&&this.#e.pop()}positionAt(e){let t=this.at;for(let{tick:n,from:s,to:r,jumped:i}of this.#e){
let a=e-n+1;if(a>=1)break;if(a>0&&!i){let c=l=>s[l]+(r[l]-s[l])*a;return[c(0),c(1),c(2)]}t=s}return t}};var p={moves:0,moves3d:1,jump:2,enter:3,attributes:4,outOfView:5,destroyed:6,message:7,ready:8,moveRefused:9,movesXz:10},
it=[p.moves,p.moves3d,p.movesXz],Me=1n<<BigInt(p.movesXz),Ne=16,at=2**20,_=class o{unit;entities=new Map;tick=0;#e=[];constructor(e){
this.unit=e}apply(e){let t=e.number();if(t===0)throw new d("two frames came for one tick");this.tick+=t;let n=[];for(;!e.
isAtEnd;){let s=e.number(),r=Math.floor(s/Ne),i=s%Ne;if(it.includes(i)){let a=e.number();for(let c=0;c<a;c++)n.push(this.#o(
r+c,i,e))}else n.push(this.#n(i,r,e))}return n}clear(){let e=[...this.entities.values()].reverse();return this.entities.
clear(),this.tick=0,this.#e=[],e.map(t=>({type:"leave",entity:t,reason:"disconnected"}))}rebase(e){let t=new o(this.unit);
t.apply(e);let n=r=>{let i=t.entities.get(r.id);return i?.class===r.class&&i.parent?.id===r.parent?.id&&(r.parent===void 0||
n(r.parent))},s=[];for(let r of[...this.entities.values()].reverse().filter(i=>!n(i)))this.entities.delete(r.id),s.push(
{type:"leave",entity:r,reason:"outOfView"});this.tick=t.tick;for(let r of t.entities.values())s.push(...this.#t(r));return this.#e=
t.#e.map(r=>r&&this.entities.get(r.id)),s}#t(e){let t=this.entities.get(e.id);if(t===void 0)return e.parent&&=this.entities.
get(e.parent.id),this.entities.set(e.id,e),[{type:"enter",entity:e}];let n=[];t.quantised.join()!==e.quantised.join()&&(t.
moveTo(this.tick,e.quantised,!1),n.push({type:"update",entity:t,jumped:!1}));let r=[...new Set([...t.attributes.keys(),...e.
attributes.keys()])].filter(i=>t.attributes.get(i)?.join()!==e.attributes.get(i)?.join());return(r.length>0||t.isOwned!==
e.isOwned)&&n.push({type:"attributes",entity:t,changed:r}),t.attributes=e.attributes,t.isOwned=e.isOwned,t.childCount=e.
childCount,n}#n(e,t,n){switch(e){case p.jump:return this.#o(t,e,n);case p.enter:return this.#r(t,n);case p.attributes:{let s=this.#s(
t);return{type:"attributes",entity:s,changed:Ie(s,n)}}case p.outOfView:return this.#i(t,"outOfView");case p.destroyed:return this.#i(
t,"destroyed");case p.message:return{type:"message",source:ct(n),payload:n.bytes()};case p.ready:return{type:"ready"};case p.
moveRefused:return{type:"moveRefused"};default:throw new d(`there is no record of kind ${e}`)}}#s(e){let t=this.#e[e];if(t===
void 0)throw new d("news came of an entity that has not entered");return t}#o(e,t,n){let s=this.#s(e),r=n.signed(),i=t===
p.movesXz?0:n.signed(),a=t===p.moves?0:n.signed(),c=t===p.jump;return s.moveBy(this.tick,r,i,a,c),{type:"update",entity:s,
jumped:c}}#r(e,t){let n=t.id(),s=t.number(),r=t.number()-1,i=t.text(),a=[t.signed(),t.signed(),t.signed()];if(e>=at)throw new d(
"a slot is out of range");if(this.#e[e]!==void 0||this.entities.has(n))throw new d("a second enter came without a leave");
let c=r<0?void 0:this.#s(r),l=new j(n,s,c,i,a,this.unit);return Ie(l,t),c&&c.childCount++,this.#e[e]=l,this.entities.set(
n,l),{type:"enter",entity:l}}#i(e,t){let n=this.#s(e);if(n.childCount>0)throw new d("a parent left before its child");return n.
parent&&n.parent.childCount--,this.#e[e]=void 0,this.entities.delete(n.id),{type:"leave",entity:n,reason:t}}};function Ie(o,e){
let t=e.number(),n=Math.floor(t/2);o.isOwned=t%2===1;let s=[];for(;s.length<n;){let r=e.number();if(r>=128)throw new d("\
an attribute's number is over 63");let i=r>>1;r%2===1?o.attributes.set(i,e.bytes()):o.attributes.delete(i),s.push(i)}return s}
function ct(o){let e=o.number();switch(e){case 0:return{type:"entity",entity:o.id()};case 1:return{type:"place",at:o.point()};case 2:
return{type:"channel",name:o.text()};case 3:return{type:"authority"};case 4:return{type:"update",player:o.id(),entity:o.
id()};default:throw new d(`there is no source of kind ${e}`)}}var T=class extends R{#e=new _(this.welcome.unit);#t=new L;#n=!1;#s=new Map;get entities(){return this.#e.entities}entity(e){
return this.#s.get(e)?.[0]??this.entities.get(e)}tickToDraw(e=performance.now()){return this.#t.tickToDraw(e)}onNotice(e){
if(e.type==="welcome"&&(this.#e.unit=e.welcome.unit),e.type==="switch"&&(this.#n=!0),e.type!=="frame")return;let t=this.#e,
n=this.#n?t.rebase(e.reader):t.apply(e.reader);this.#n=!1,this.#t.observe(t.tick,performance.now(),this.welcome.tickRate),
this.#o(n),n.length>0&&this.emit("frame",{tick:t.tick})}reset(){this.#n=!1,this.#o(this.#e.clear())}#o(e){for(let t of e){
if(t.type!=="leave")continue;let{entity:n}=t;this.#s.set(n.id,[...this.#s.get(n.id)??[],n])}try{for(let t of e)this.emit(
t.type,t),t.type==="leave"&&this.#s.get(t.entity.id)?.shift()}finally{this.#s.clear()}}};var N=class o extends T{#e;static async connect(e,t={}){return new o(await E.open(e,"player",t))}input(e){return this.socket.
send(xe(e))}update(e,t){return this.socket.send(ve(e,t))}moveTo(e){return this.socket.send(be(e))}teleport(e){return this.
socket.send(ge(e))}setStance(e){return this.#e=Ee(e),this.socket.send(this.#e)}despawn(){return this.socket.send(we())}onNotice(e){
(e.type==="welcome"||e.type==="switch")&&this.#e&&this.socket.send(this.#e),e.type==="offer"&&this.socket.send(Ce(e.kinds&
Me)),super.onNotice(e)}};var I=class o extends T{static async connect(e,t={}){return new o(await E.open(e,"observer",t))}sendCommand(e){return this.
socket.send(Oe(JSON.stringify(e)))}ask(e){return this.sendCommand(e)}onNotice(e){e.type==="view"?this.emit("view",JSON.parse(
e.json)):super.onNotice(e)}};function m(o){let e=document.querySelector(o);if(!e)throw new Error(`the page has no ${o}`);return e}function y(o,e){let t=m(
o);t.textContent!==e&&(t.textContent=e)}function le(o){let e=m(`${o} canvas`),t=e.cloneNode();return e.replaceWith(t),t}
function Pe(o){document.body.dataset.world=o}function b(o){return Math.round(o).toLocaleString("en")}function F(o,e){let t=e.
map(({colour:n,text:s})=>{let r=document.createElement("li");return r.textContent=s,r.style.setProperty("--colour",n),r});
m(o).replaceChildren(...t)}function f(o,e){return Math.hypot(o[0]-e[0],o[1]-e[1])}function C(o,e,t){return[o[0]+(e[0]-o[0])*t,o[1]+(e[1]-o[1])*t]}function $([
o,e],t){return(e[0]-o[0])*(t[1]-o[1])-(e[1]-o[1])*(t[0]-o[0])}function B(o,e){let t=(n,[s,r])=>$(n,s)*$(n,r)<0;return t(
o,e)&&t(e,o)}function H([o,e],t){let n=(e[0]-o[0])*(t[0]-o[0])+(e[1]-o[1])*(t[1]-o[1]);return C(o,e,Math.min(Math.max(n/
f(o,e)**2||0,0),1))}function W([o,e],t){return[[o-t,e-t],[o+t,e+t]]}function he(o,[e,t]){let n=s=>o.some(r=>r[s]>=e[s])&&
o.some(r=>r[s]<=t[s]);return n(0)&&n(1)}function q(o){let e=[1/0,1/0],t=[-1/0,-1/0];for(let[n,s]of o)e=[Math.min(e[0],n),
Math.min(e[1],s)],t=[Math.max(t[0],n),Math.max(t[1],s)];return[e,t]}var lt=.9,ht=1/100,ut=1e3,Ve={KeyW:[0,-1],KeyA:[-1,0],KeyS:[0,1],KeyD:[1,0],ArrowUp:[0,-1],ArrowLeft:[-1,0],ArrowDown:[0,
1],ArrowRight:[1,0]},K=class{constructor(e,t,n){this.client=e;this.scene=t;this.keys=n;n.listenTo(Object.keys(Ve)),this.
at=t.map?.start??[0,0],e.on("reconnect",()=>this.#n()),e.on("moveRefused",()=>e.teleport([this.at[0],this.at[1]])),this.#n()}client;scene;keys;at;route=[];step(){
let{maxSpeed:e,tickRate:t}=this.client.welcome,n=lt*e/t,s=ht*this.scene.world.radius,r=this.keys.read();for(r.size>0&&(this.
route=[]);this.route[0]&&f(this.at,this.route[0])<1.1*s;)this.route.shift();let i=this.route[0]??this.#t(r,n);if(f(this.
at,i)===0)return;let a=this.#e(i,n,s);f(this.at,a)<s/1e3&&(this.route=[]),this.at=a,this.#n()}#e(e,t,n){let s=t+2*n,r=this.
scene.map?.obstaclesNear("stopsWalking",this.at,s)??[],i=Math.min(Math.ceil(2*t/n),ut),a=this.at;for(let c=0;c<i;c++){let l=C(
a,e,Math.min(t/i/f(a,e),1));for(let u of r){let k=H(u,l),O=f(k,l);O<n&&O>0&&(l=C(k,l,n/O))}if(r.some(u=>B([this.at,l],u)))
break;a=l}return a}#t(e,t){let n=0,s=0;for(let r of e){let[i,a]=Ve[r]??[0,0];n+=i,s+=a}return[this.at[0]+2*t*Math.sign(n),
this.at[1]+2*t*Math.sign(s)*this.scene.ySign]}#n(){this.client.moveTo([this.at[0],this.at[1]])}};var U=class o{centre=[0,0];scale=1;width=1;height=1;ySign=1;#e;#t=1;clone(){return Object.assign(new o,this)}equals(e){return JSON.
stringify(this)===JSON.stringify(e)}screenX(e){return(e-this.centre[0])*this.scale+this.width/2}screenY(e){return(e-this.
centre[1])*this.scale*this.ySign+this.height/2}toWorld([e,t]){return[this.centre[0]+(e-this.width/2)/this.scale,this.centre[1]+
(t-this.height/2)/this.scale*this.ySign]}get view(){let[e,t]=this.ySign>0?[0,this.height]:[this.height,0];return[this.toWorld(
[0,e]),this.toWorld([this.width,t])]}fit(e){let[[t,n],[s,r]]=e;this.centre=[(t+s)/2,(n+r)/2],this.scale=.98*Math.min(this.
width/(s-t),this.height/(r-n)),this.#e=e,this.#t=this.scale}resize(e,t){this.width=Math.max(e,1),this.height=Math.max(t,
1),this.#e&&this.fit(this.#e)}pan(e,t){this.centre=this.toWorld([this.width/2-e,this.height/2-t]),this.#e=void 0}zoom(e,t){
let[n,s]=this.toWorld(t),r=this.#t/8,i=this.#t*2e3;this.scale=Math.min(Math.max(this.scale*e,r),i),this.pan(t[0]-this.screenX(
n),t[1]-this.screenY(s))}};var h={solid:"#0a0e15",grounds:["#182130","#17322a","#12304a"],wall:"#8393ab",window:"#4d9fd6",curtain:"#55a573",door:"#\
f5b04a",sightArea:"#ffe9b026",seenTile:"#6fa8ff14",seenEdge:"#6fa8ff2e",reachedTile:"#c792ff30",radius:"#ffffff59",eye:"\
#ffffff",outOfRange:"#46546a",player:"#8fb7f0",leak:"#ff5d73"};var x={sight:{colour:"#5ee6a0",label:"in sight"},lookAhead:{colour:"#4cc9ff",label:"about to be"},reach:{colour:"#c792ff",
label:"within earshot"},linger:{colour:"#ffd166",label:"lingering"},unproved:{colour:"#f0a6d8",label:"not proved hidden"},
rule:{colour:"#ff9f6b",label:"by a game rule"},policy:{colour:"#8fb7f0",label:"sent"},hidden:{colour:"#74829a",label:"hi\
dden, not sent"}};var S=class{constructor(e,t,n=devicePixelRatio){this.camera=t;let s=Math.round(t.width*n),r=Math.round(t.height*n);(e.width!==
s||e.height!==r)&&(e.width=s,e.height=r),this.context=e.getContext("2d"),this.context.setTransform(n,0,0,n,0,0),this.context.
clearRect(0,0,t.width,t.height),this.context.lineCap="round"}camera;context;#e(e){let{context:t,camera:n}=this;t.beginPath();
for(let s of e){let r=s[0];if(r){for(let[i,[a,c]]of s.entries())i===0?t.moveTo(n.screenX(a),n.screenY(c)):t.lineTo(n.screenX(
a),n.screenY(c));s.length>2&&t.lineTo(n.screenX(r[0]),n.screenY(r[1]))}}}#t(e,t,n){this.context.strokeStyle=e,this.context.
lineWidth=t,this.context.setLineDash(n),this.context.stroke()}fill(e,t){this.#e(e),this.context.fillStyle=t,this.context.
fill()}stroke(e,t,n,s=[]){this.#e(e),this.#t(t,n,s)}#n([e,t],n){this.context.beginPath(),this.context.arc(this.camera.screenX(
e),this.camera.screenY(t),n,0,2*Math.PI)}ring(e,t,n,s,r=[]){this.#n(e,t),this.#t(n,s,r)}disc(e,t,n){this.#n(e,t),this.context.
fillStyle=n,this.context.fill()}dots(e,t,n,s){let{context:r,camera:i}=this;r.fillStyle=n;for(let a of e){let c=i.screenX(
a[0]),l=i.screenY(a[1]);c<-t||l<-t||c>i.width+t||l>i.height+t||(s==="round"&&t>2?(this.#n(a,t),r.fill()):r.fillRect(c-t,
l-t,2*t,2*t))}}label(e,[t,n],s,r,i){let{context:a,camera:c}=this;a.font="600 12px system-ui, sans-serif",a.textAlign="ce\
nter",a.fillStyle=r,a.strokeStyle=i,a.lineWidth=3,a.lineJoin="round",a.setLineDash([]),a.strokeText(e,c.screenX(t),c.screenY(
n)-s),a.fillText(e,c.screenX(t),c.screenY(n)-s)}image(e,t){let[n,s]=t.toWorld([0,0]),r=this.camera.scale/t.scale,i=this.
camera.screenX(n),a=this.camera.screenY(s);this.context.drawImage(e,i,a,t.width*r,t.height*r)}};var Ae=document.createElement("canvas");function z(o,e,t,n){let s=t*o.camera.scale,r=o.camera.clone();2*s<Math.min(r.width,
r.height)&&(r.resize(Math.ceil(2*s),Math.ceil(2*s)),r.centre=e);let i=new S(Ae,r);i.context.globalCompositeOperation="so\
urce-over",i.disc(e,s,h.sightArea),i.context.globalCompositeOperation="destination-out",i.fill(n.map(a=>dt(e,t,a)),"#000"),
o.image(Ae,r),o.ring(e,s,h.radius,1,[4,6])}function dt(o,e,t){let[n,s]=$(t,o)>0?t:[t[1],t[0]],r=c=>C(o,c,(2*e+f(n,s)+f(o,
n))/f(o,c)),i=r(n),a=r(s);return[n,s,a,r(C(i,a,.5)),i]}function De(o,e,t,n){let{radius:s}=e.world,r=t.client.tickToDraw(n),i=e.dotRadius(o.camera),a=t.avatar?.positionAt(r);e.
drawMap(o,n),a&&z(o,a,s,e.occludersNear(a,s)),e.drawDoors(o);for(let c of t.others){let l=t.colourOf(c),u=c.positionAt(r);
c.name!==""?o.dots([u],i/2,l,"square"):o.dots([u],i,l,"round")}a&&e.drawEye(o,a,"You")}var Le=4;function ue(o,e,t){let n=new Map,s=0,r=i=>[i.offsetX,i.offsetY];o.onpointerdown=i=>{o.setPointerCapture(i.pointerId),
s=n.size>0?1/0:0,n.set(i.pointerId,r(i))},o.onpointermove=i=>{let a=n.get(i.pointerId),c=r(i);if(!a)return t.hover?.(e.toWorld(
c));let l=[...n.values()].find(u=>u!==a);n.set(i.pointerId,c),s+=f(a,c),l?e.zoom(f(c,l)/f(a,l)||1,l):s>Le&&e.pan(c[0]-a[0],
c[1]-a[1])},o.onpointerup=i=>{n.delete(i.pointerId)&&s<=Le&&t.click(e.toWorld(r(i)))},o.onpointercancel=i=>n.delete(i.pointerId),
o.onpointerleave=()=>t.hover?.(void 0),o.onwheel=i=>{i.preventDefault();let a=i.deltaY*(i.deltaMode===i.DOM_DELTA_PIXEL?
1:30);e.zoom(Math.exp(-a/500),r(i))}}var je=128,M=class{#e=[];constructor(e){for(let t=0;t<e.length;t+=je){let n=e.slice(t,t+je);this.#e.push({bounds:q(n.flat()),
shapes:n})}}chunksIn(e){return this.#e.filter(n=>he(n.bounds,e)).map(n=>n.shapes)}shapesIn(e){return this.chunksIn(e).flatMap(
t=>t.filter(n=>he(n,e)))}};var _e=0,mt=[_e,1,2],Y=class{constructor(e){this.data=e;let t=X(2,e.vertices);this.tiles=X(3,e.corners).map(n=>n.map(s=>t[s])),
this.tilesByGround=mt.map(n=>new M(this.#e(n))),this.walls=de(e.walls),this.windows=de(e.windows),this.curtains=de(e.curtains),
this.doors=e.doors.map(n=>({...n,isOpen:!1}))}data;tiles;tilesByGround;walls;windows;curtains;doors;obstaclesNear(e,t,n){
let s=W(t,n),r=e==="stopsSight"?this.curtains:this.windows,i=this.doors.filter(a=>a[e]&&!a.isOpen).map(a=>a.ends);return[
...this.walls.shapesIn(s),...r.shapesIn(s),...i]}get start(){if(this.data.start)return this.data.start;let e=this.#e(_e),
t=e[Math.floor(e.length/2)]??[],n=s=>t.reduce((r,i)=>r+i[s]/3,0);return[n(0),n(1)]}#e(e){return this.tiles.filter((t,n)=>this.
data.grounds[n]===e)}};function X(o,e){let t=e.length/o;return Array.from({length:t},(n,s)=>e.slice(s*o,(s+1)*o))}function de(o){
return new M(X(2,X(2,o)))}var ft=6,pt=150,Fe=1400,yt=60,G=class{constructor(e,t){this.map=e;this.#s=t.clone();let n=t.clone();n.resize(Fe,Fe),n.fit(
e.data.bounds),this.#e=this.#r(document.createElement("canvas"),n,1)}map;#e;#t;#n=0;#s;#o=0;draw(e,t){let{camera:n}=e;n.
equals(this.#s)||(this.#s=n.clone(),this.#o=t);let s=()=>this.#t?.camera.equals(n)===!0,r=t-this.#o>pt;if(!s()&&(this.#n<
ft||r)){let a=this.#t?.canvas??document.createElement("canvas");this.#t=this.#r(a,this.#s,devicePixelRatio)}let i=this.#t;
s()||e.image(this.#e.canvas,this.#e.camera),i&&(s()||i.camera.scale>this.#e.camera.scale)&&e.image(i.canvas,i.camera)}#r(e,t,n){
let s=performance.now(),r=new S(e,t,n),{view:i}=t;r.context.fillStyle=h.solid,r.context.fillRect(0,0,t.width,t.height);for(let[
c,l]of h.grounds.entries())for(let u of this.map.tilesByGround[c]?.chunksIn(i)??[])r.fill(u,l),r.stroke(u,l,.7);let a=[[
this.map.walls,h.wall],[this.map.windows,h.window],[this.map.curtains,h.curtain]];for(let[c,l]of a){let u=c.chunksIn(i),
k=u.length>yt?.5:1;for(let O of u)r.stroke(O,l,k)}return this.#n=performance.now()-s,{canvas:e,camera:t}}};var J=class{constructor(e,t){this.state=e;let{world:n}=e;this.world=n,this.ySign=n.map?.yUp===!1?1:-1,t.ySign=this.ySign,
n.map&&(this.map=new Y(n.map),this.#e=new G(this.map,t))}state;map;ySign;world;#e;updateDoors(){for(let[e,t]of this.#t.entries())
t.isOpen=this.state.isDoorOpen(e)}get#t(){return this.map?.doors??[]}occludersNear(e,t){return this.map?.obstaclesNear("\
stopsSight",e,t)??[]}doorNear(e,t){let n=s=>f(e,H(s.ends,e));return this.#t.filter(s=>n(s)<=t).sort((s,r)=>n(s)-n(r))[0]}doorNamed(e){
return this.#t.find(t=>t.name===e)}dotRadius(e){return Math.min(Math.max(this.world.radius*e.scale/42,1.2),7)}drawMap(e,t){
this.#e?.draw(e,t)}drawDoors(e){let t=this.dotRadius(e.camera);for(let{ends:n,isOpen:s}of this.#t)s?(e.stroke([n],h.door,
t/3,[1,4]),e.dots(n,t/2,h.door,"round")):e.stroke([n],h.door,t)}drawEye(e,t,n){let s=this.dotRadius(e.camera);e.disc(t,s+
3,h.solid),e.disc(t,s+1,h.eye),e.label(n,t,s+8,h.eye,h.solid)}};var Z=class{constructor(e,t){this.context=e;this.scene=t}context;scene;entityNear(e,t){let n=this.context.observer.tickToDraw(),
s,r=t;for(let i of this.context.observer.entities.values()){let a=f(e,i.positionAt(n));a<=r&&(s=i,r=a)}return s}draw(e,t){
let{scene:n}=this,{state:s,selection:r}=this.context,{focus:i}=s.feed,a=this.context.observer.tickToDraw(t),{eye:c}=r,l=c?.
positionAt(a);n.drawMap(e,t),i&&l&&(m("#show-tiles").checked&&this.#e(e),z(e,l,i.radius,n.occludersNear(l,i.radius))),n.
drawDoors(e),this.#t(e,a),c&&l&&(this.#n(e,l,a),n.drawEye(e,l,r.nameOf(c)))}#e(e){let{map:t}=this.scene,{feed:n}=this.context.
state,s=(i=[])=>i.map(a=>t?.tiles[a]??[]),r=s(n.tiles?.seen);e.fill(r,h.seenTile),e.stroke(r,h.seenEdge,.5),e.fill(s(n.tiles?.
reached),h.reachedTile)}#t(e,t){let n=new Map;for(let r of this.context.observer.entities.values()){let i=this.context.state.
eyes.has(r.id),a=this.context.selection.colourOf(r),c=n.get(a)??{eyes:[],others:[]};n.set(a,c),(i?c.eyes:c.others).push(
r.positionAt(t))}let s=this.scene.dotRadius(e.camera);for(let[r,{eyes:i,others:a}]of n)e.dots(a,Math.max(s/2,.8),r,"squa\
re"),e.dots(i,s,r,"round")}#n(e,t,n){let{verdict:s}=this.context.state.feed,r=this.context.selection.explained?.positionAt(
n);if(!r)return;e.stroke([[t,r]],h.eye,1,[3,4]),e.ring(r,this.scene.dotRadius(e.camera)+4,h.eye,1.5);let i=s?.wall??this.
scene.doorNamed(s?.door)?.ends;i&&e.stroke([i],h.leak,4)}};var bt=8,gt=1/6,Q=class{constructor(e){this.context=e;this.#n=new J(e.state,this.#e),this.#s=new Z(e,this.#n),this.#a()}context;#e=new U;#t={
server:le("#overview"),client:le("#received")};#n;#s;#o;#r=!1;update(e){this.#n.updateDoors(),e.route&&this.#o&&(this.#o.
avatar.route=e.route),this.#r||this.fit()}fit(){let{map:e,radius:t}=this.#n.world,n=[...this.context.observer.entities.values()].
map(s=>s.at);this.#r=e!==null||n.length>0,n.length===0&&n.push([0,0]),this.#e.fit(e?.bounds??q(n.flatMap(s=>W(s,t))))}addPlayer(e,t){
let n=this.#n,{radius:s}=n.world,r=new K(e.client,n,t);return this.#o={avatar:r,tally:e},{step:()=>r.step(),useDoor:()=>this.#i(
r.at,gt*s),sightOf:({at:i})=>{let a=n.occludersNear(i,s);return({at:c})=>f(i,c)<=s&&!a.some(l=>B([i,c],l))}}}draw(e){let{
server:t,client:n}=this.#t;this.#e.resize(t.clientWidth,t.clientHeight),this.#r||this.fit(),this.#s.draw(new S(t,this.#e),
e),this.#o&&De(new S(n,this.#e),this.#n,this.#o.tally,e)}#i(e,t){let n=this.#n.doorNear(e,t);return n?this.context.observer.
sendCommand({door:{name:n.name,open:!n.isOpen}}):!1}#a(){let{observer:e,selection:t}=this.context,n=this.#e,s=this.#s,r=()=>bt/
n.scale,i=c=>{!this.#o||this.#i(c,r())||e.sendCommand({route:[this.#o.avatar.at,c]})},a=this.#t.server;ue(a,n,{click:c=>{
let l=this.#o&&this.#n.doorNear(c,r()),u=l?void 0:s.entityNear(c,r());l||t.select(u),u||i(c)},hover:c=>{let l=c&&s.entityNear(
c,r()),u=l||c&&this.#n.doorNear(c,r());t.hover(l),a.style.cursor=u?"pointer":"",y("#cursor",c?`${c[0].toFixed(2)}, ${c[1].
toFixed(2)}`:"")}}),ue(this.#t.client,n,{click:i})}};var ee=class{#e=new Set;#t=new Set;#n=[];constructor(e,t){let n=s=>{s.ctrlKey||s.metaKey||s.altKey||(s.code==="KeyE"&&!s.
repeat&&t(),this.#n.includes(s.code)&&(this.#e.add(s.code),this.#t.add(s.code),s.preventDefault()))};addEventListener("k\
eydown",n,{signal:e}),addEventListener("keyup",s=>this.#e.delete(s.code),{signal:e}),addEventListener("blur",()=>this.#e.
clear(),{signal:e})}listenTo(e){this.#n=e}read(){let e=new Set([...this.#t,...this.#e]);return this.#t.clear(),e}};var me=2n**40n,wt=["sight","lookAhead","reach","linger","hidden"],te=class{constructor(e,t,n){this.observer=e;this.state=
t;this.ownAvatar=n}observer;state;ownAvatar;#e;#t;#n;#s="";get eye(){return this.#o(this.state.feed.focus?.eye)}get explained(){
return this.#o(this.state.feed.verdict?.entity)}select(e){e&&this.state.eyes.has(e.id)?(this.#e=e.id,this.#t=void 0):e||
this.#t!==void 0?this.#t=e?.id:this.#e=void 0,this.#r()}hover(e){this.#n=e?.id,this.#r()}updateText(){this.#r();let{verdict:e,
policy:t}=this.state.feed,{eye:n,explained:s}=this;y("#overview .headline",this.#a(n));let r=c=>this.#i(c)>0||t==="combi\
ned"&&wt.includes(c),a=(n?Object.keys(x).filter(r):[]).map(c=>{let{colour:l,label:u}=x[c];return{colour:l,text:`${this.#i(
c)} ${u}`}});F("#legend",a),m("#verdict").hidden=!s,s&&y("#verdict",`${this.nameOf(s)} is ${e?.text}`)}colourOf({id:e}){
let t=this.state.reasons.get(e);return t?x[t].colour:this.state.feed.focus?h.outOfRange:this.state.eyes.has(e)?h.player:
x.hidden.colour}nameOf({id:e,name:t}){if(e===this.ownAvatar())return"You";if(t)return t;let n=this.state.eyes.has(e)?"Pl\
ayer":"Entity";return e>=me&&e<2n*me?`${n} #${e-me}`:`${n} ${e}`}#o(e){return e===void 0?void 0:this.observer.entities.get(
BigInt(e))}#r(){let e=this.#o(this.#e)?.id??this.ownAvatar(),t=[this.#n,this.#t].find(r=>r!==void 0&&r!==e),n={eye:e?.toString(),
entity:t?.toString()},s=JSON.stringify(n);s!==this.#s&&this.observer.sendCommand({focus:n})&&(this.#s=s)}#i(e){return this.
state.feed.focus?.reasons[e]?.length??0}#a(e){if(!e)return"Click a player, drawn in light blue, to see what it is sent.";
let t=this.nameOf(e),n=t==="You"?"are":"is",s=this.state.reasons.size,r=s-this.#i("hidden");return`${t} ${n} sent ${b(r)}\
 of the ${b(s)} entities nearby.`}};var ne=class{constructor(e){this.world=e}world;feed={};eyes=new Set;reasons=new Map;update(e){if(Object.assign(this.feed,
e),e.eyes&&(this.eyes=new Set(e.eyes.map(BigInt))),e.focus!==void 0){this.reasons=new Map;for(let[t,n]of Object.entries(
e.focus?.reasons??{}))for(let s of n)this.reasons.set(BigInt(s),t)}}isDoorOpen(e){return this.feed.doors?.[e]??!1}};var xt=2e3,se=class{#e=[];addSample({meter:e,tickMs:t=0},n){this.#e=this.#e.filter(s=>s.time>n-xt),e&&this.#e.push({time:n,
meter:e,tickMs:t})}updateText(e){let t=this.#t(({meter:i})=>i.players)/e||1;for(let i of["updates","bytes"]){let a=this.#t(
({meter:l})=>l[i][0])/t,c=this.#t(({meter:l})=>l[i][1])/t;$e(i,b(a),`radius filter: ${b(c)}`,a/c)}let n=this.#t(i=>i.tickMs)/
(this.#e.length||1),s=1e3/e,r=`${n.toFixed(n<10?2:0)} ms`;$e("tick",r,`of ${b(s)}`,n/s)}#t(e){return this.#e.reduce((t,n)=>t+
e(n),0)}};function $e(o,e,t,n){y(`#${o} b`,e),y(`#${o} span`,t);let s=m(`#${o} meter`);s.optimum=0,s.low=.8,s.high=.95,s.
value=Number.isFinite(n)?n:0}var Be=["lookAhead","reach","linger","unproved"],oe=class{constructor(e,t){this.client=e;this.state=t}client;state;#e=new Map;get avatar(){
return this.client.entities.get(this.client.welcome.avatar)}get others(){let e=this.avatar;return[...this.client.entities.
values()].filter(t=>t!==e&&!t.parent)}updateText(e){let{avatar:t,others:n}=this;if(!t)return;let s=e(t),r=n.filter(l=>!s(
l));this.#e=new Map(r.map(l=>[l,this.#n(l)]));let i=this.#t(h.leak),a=r.length>i?`${b(r.length)} are out of sight, but n\
ear it or within earshot`:`a wallhack would reveal ${b(i)}`;y("#received .headline",`Of these ${b(n.length)}, ${a}.`),m(
"#received .headline").classList.toggle("bad",i>n.length/2);let c=[{colour:x.sight.colour,text:`${n.length-r.length} in \
sight`},{colour:h.leak,text:`${i} received, but hidden`}];for(let l of Be){let{colour:u,label:k}=x[l],O=this.#t(u);O>0&&
c.push({colour:u,text:`${O} ${k}`})}F("#tally",c)}colourOf(e){return this.#e.get(e)??x.sight.colour}#t(e){return[...this.#e.
values()].filter(t=>t===e).length}#n(e){let n=this.state.feed.focus?.eye===this.avatar?.id.toString()?this.state.reasons.
get(e.id):void 0;return n==="sight"?x.lookAhead.colour:n&&Be.includes(n)?x[n].colour:h.leak}};var re=class{constructor(e,t){this.observer=e;this.#e=new ne(t);let n=()=>this.#r?.tally.client.welcome.avatar;this.#t=new te(
e,this.#e,n),Pe(t.level?"level":"map");for(let s of["#received","#walking","#policies"])m(s).hidden=!t.playground;this.#a()}observer;#e;#t;#n=new se;#s=new AbortController;#o;#r;async start(e){
let{signal:t}=this.#s,{world:n}=this.#e,{observer:s}=this,r={observer:s,state:this.#e,selection:this.#t,signal:t},i=n.level?
await(await import("./level.js")).openLevel(r,n.level):new Q(r);!i||t.aborted||(this.#o=i,this.#c(i,performance.now()),n.
playground&&this.#i(i,await N.connect(e)))}stop(){this.#s.abort(),this.#r?.tally.client.close()}update(e){let{observer:t}=this,
{feed:n}=this.#e;this.#e.update(e),this.#o?.update?.(e),e.policy&&vt(e.policy);let s=b(t.entities.size),r=b(n.players??0);
y("#status",`${s} entities \xB7 ${r} players \xB7 policy: ${n.policy}`),this.#n.addSample(n,performance.now()),this.#n.updateText(
t.welcome.tickRate),this.#t.updateText(),this.#r?.tally.updateText(this.#r.player.sightOf)}#i(e,t){let{signal:n}=this.#s;
if(n.aborted){t.close();return}let s=new oe(t,this.#e),r=e.addPlayer(s,new ee(n,()=>r.useDoor()));this.#r={player:r,tally:s};
let i=setInterval(()=>r.step(),1e3/t.welcome.tickRate);n.addEventListener("abort",()=>clearInterval(i))}#a(){let{policies:e}=this.#e.
world,t=m("#policies select");t.replaceChildren(...e.map(n=>new Option(n))),t.onchange=()=>this.observer.sendCommand({policy:t.
value});for(let n of m("#policies").querySelectorAll("button"))n.onclick=()=>this.observer.sendCommand({policy:n.value});
m("#fit").onclick=()=>this.#o?.fit()}#c(e,t){this.#s.signal.aborted||(requestAnimationFrame(n=>this.#c(e,n)),e.draw(t))}};
function vt(o){m("#policies select").value=o;for(let e of m("#policies").querySelectorAll("button"))e.ariaPressed=String(
e.value===o)}var He=new URL(".",location.href).href.replace(/^http/,"ws");function ie(o){let e=o instanceof v&&o.reason==="unauthoris\
ed";m("#login").hidden=!e,y("#status",o instanceof v?o.detail:String(o))}function St(o,e){let t=new re(o,e);return t.start(
He).catch(ie),t}async function We(o){let e=await I.connect(He,{token:o});m("#login").hidden=!0;let t;e.on("view",n=>{let s=n;
s.world?t=St(e,s.world):s.mesh||t?.update(s)}),e.on("disconnect",()=>{t?.stop(),y("#status","The server has gone. Trying\
 again\u2026")}),e.on("close",({error:n})=>{t?.stop(),ie(n)})}m("#login").onsubmit=o=>{o.preventDefault(),We(m("#token").
value.trim()).catch(ie)};We().catch(ie);

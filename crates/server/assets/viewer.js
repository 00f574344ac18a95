// Generated from tools/web by `npm run build`.
var R=class{#e=new Map;socket;constructor(e){this.socket=e,e.run({onNotice:t=>{t.type==="welcome"&&this.emit("reconnect",
{welcome:t.welcome}),this.onNotice(t)},onDisconnect:t=>{this.reset(),this.emit("disconnect",{error:t})},onClose:t=>{this.
reset(),this.emit("close",{error:t})}})}get welcome(){return this.socket.welcome}get isConnected(){return this.socket.isConnected}get bytesReceived(){
return this.socket.bytesReceived}on(e,t){return this.#e.set(e,[...this.#e.get(e)??[],t]),()=>{let n=this.#e.get(e)?.filter(
s=>s!==t);this.#e.set(e,n??[])}}close(){this.socket.close()}emit(e,t){for(let n of this.#e.get(e)??[])try{n(t)}catch(s){
queueMicrotask(()=>{throw s})}}reset(){}};var le=["shuttingDown","wrongVersion","badMessage","forbidden","kicked","replaced","tooSlow","unauthorised","overLimit",
"timedOut","full"],S=class extends Error{reason;detail;name="GoodbyeError";constructor(e,t){super(`the server said goodb\
ye: ${t}`),this.reason=e,this.detail=t}},f=class extends Error{name="ProtocolError"},w=class extends Error{name="SocketE\
rror"},Be=["shuttingDown","tooSlow","timedOut","full"];function se(o){return o instanceof S?Be.includes(o.reason):o instanceof
w}function oe(o,e){return o.optional(e.eyeHeight,t=>o.real(t)).optional(e.bodyHeight,t=>o.real(t)).real(e.eyeRadius??0)}function ue(o){
let e={};return o.number()===1&&(e.eyeHeight=o.real()),o.number()===1&&(e.bodyHeight=o.real()),e.eyeRadius=o.real(),e}var $e=new TextEncoder,je=new TextDecoder("utf-8",{fatal:!0,ignoreBOM:!0});function V(o,e){if(typeof o=="number"&&typeof e==
"number"&&Number.isSafeInteger(o+e))return o+e;let t=BigInt.asIntN(64,BigInt(o)+BigInt(e));return Number.isSafeInteger(Number(
t))?Number(t):t}var P=class{#e=new Uint8Array(64);#t=new DataView(this.#e.buffer);#s=0;#n(e){let t=this.#s;if(this.#s+=e,
this.#s>this.#e.length){let n=new Uint8Array(2*this.#s);n.set(this.#e),this.#e=n,this.#t=new DataView(n.buffer)}return t}byte(e){
if((e&255)!==e)throw new RangeError(`${e} does not fit in a byte`);let t=this.#n(1);return this.#e[t]=e,this}flag(e){return this.
byte(e?1:0)}number(e,t=64){if(typeof e=="number"&&e>>>0===e){let i=e;for(;i>=128;i>>>=7)this.byte(i&127|128);return this.
byte(i)}if(!(typeof e=="bigint"||Number.isSafeInteger(e))||BigInt.asUintN(t,BigInt(e))!==BigInt(e))throw new RangeError(
`${e} is not an exact whole number of ${t} bits`);let s=BigInt(e);for(;s>=0x80n;s>>=7n)this.byte(Number(s&0x7fn)|128);return this.
byte(Number(s))}real(e){let t=this.#n(8);return this.#t.setFloat64(t,e,!0),this}point([e,t,n=0]){return this.real(e).real(
t).real(n)}bytes(e){let t=typeof e=="string"?$e.encode(e):e,n=this.number(t.length).#n(t.length);return this.#e.set(t,n),
this}list(e,t){this.number(e.length);for(let n of e)t(n);return this}optional(e,t){return this.flag(e!==void 0),e!==void 0&&
t(e),this}finish(){return this.#e.subarray(0,this.#s)}},A=class{#e;#t=0;constructor(e){this.#e=e}get isAtEnd(){return this.#t===
this.#e.length}#s(){let e=this.#e[this.#t++];if(e===void 0)throw new f("the message is truncated");return e}#n(e){let t=this.#t;
if(this.#t+=e,this.#t>this.#e.length)throw new f("the message is truncated");return this.#e.slice(t,this.#t)}#o(){let e=0;
for(let n=1;n<2**49;n*=128){let s=this.#s();if(e+=(s&127)*n,s<128)return e}let t=BigInt(e);for(let n=49n;n<64n;n+=7n){let s=this.#s();
if(t|=BigInt(s&127)<<n,s<128)return BigInt.asUintN(64,t)}throw new f("a number has over 64 bits")}number(){return Number(
this.#o())}id(){return BigInt(this.#o())}signed(){let e=this.#o();return typeof e=="bigint"?e>>1n^-(e&1n):e%2===0?e/2:-(e+
1)/2}real(){return new DataView(this.#n(8).buffer).getFloat64(0,!0)}point(){return[this.real(),this.real(),this.real()]}bytes(){
return this.#n(this.number())}text(){let e=this.bytes();try{return je.decode(e)}catch{throw new f("some text is not UTF-\
8")}}list(e){let t=[];for(let n=this.number();n>0;n--)t.push(e());return t}};var He=1,Fe=["player","authority","observer"];function x(o){return new P().number(o)}function de(o,e,t){let n=x(0).number(
He).number(Fe.indexOf(o));return n.optional(e,s=>n.number(s)).optional(t,s=>n.bytes(s)),n.finish()}function fe(o){return x(
1).point(o).finish()}function me(o){return x(2).point(o).finish()}function pe(){return x(3).finish()}function ye(o){return x(
4).bytes(o).finish()}function be(o,e){return x(5).number(o).bytes(e).finish()}function ge(){return x(7).finish()}function we(o){return x(8).bytes(o).finish()}function xe(o){return x(9).bytes(o).finish()}
function ve(o){return oe(x(10),o).finish()}function Se(o){return x(11).number(o).finish()}function ke(o){let e=new A(o);switch(e.number()){case 0:return{type:"frame",reader:e};case 1:return{type:"welcome",welcome:We(
e)};case 2:throw new S(le[e.number()]??"other",e.text());case 3:{let t=Ue(e);return t&&{type:"report",report:t}}case 5:return{
type:"view",json:e.text()};case 6:return{type:"redirect",url:e.text()};case 7:return{type:"peers",urls:e.list(()=>e.text())};case 8:
return{type:"prepare",url:e.text(),ticket:e.bytes()};case 9:return{type:"switch"};case 10:return{type:"offer",kinds:e.id()};default:
return}}function We(o){let e=o.id(),t=o.id(),n=o.real(),s=o.real(),i=o.real();if(![n,i].every(r=>Number.isFinite(r)&&r>0))
throw new f("the welcome has a bad setting");return{player:e,avatar:t,tickRate:n,maxSpeed:s,unit:i}}function Ue(o){switch(o.
number()){case 0:return{type:"connected"};case 1:return{type:"joined",player:o.id()};case 2:return{type:"left",player:o.
id()};case 3:return{type:"input",player:o.id(),payload:o.bytes()};case 4:return{type:"update",player:o.id(),entity:o.id(),
payload:o.bytes()};case 5:return{type:"moved",avatar:o.id(),at:o.point()};case 6:return{type:"applied",batch:o.number(),
tick:o.number()};case 7:return{type:"refused",batch:o.number(),op:o.number(),reason:o.text()};case 8:return{type:"stance\
Changed",avatar:o.id(),stance:ue(o)};default:return}}var Ke=5e3,Ye=3;async function ze(){return globalThis.WebSocket??(await import("ws")).default}var D=class o{#e;#t;#s=[];#n;#o=()=>{};#i=0;static async open(e,t,n){
if(!/^wss?:\/\/[^/]/.test(e)||!URL.canParse(e))throw new TypeError(`${JSON.stringify(e)} is not of the form ws://HOST:PO\
RT or wss://HOST:PORT`);return new o(new(await ze())(e),t,n)}constructor(e,t,n){this.#e=e,e.binaryType="arraybuffer",e.onopen=
()=>e.send(t),e.onmessage=({data:s})=>{if(typeof s=="string")return this.close(new f("a message came as text"));n(s.byteLength),
this.#i=0,this.#s.push(new Uint8Array(s)),this.#o()},e.onerror=()=>this.close(new w(`the connection to ${e.url} failed`)),
e.onclose=()=>this.close(),this.#t=setInterval(()=>{this.#i++,this.#i>Ye?this.close(new w("the server is silent")):this.#i>
1&&this.send(ge())},Ke)}send(e){let t=this.#e.readyState===this.#e.OPEN;return t&&this.#e.send(e),t}async next(){for(;;){
let e=this.#s.shift();if(e){let t=ke(e);if(t)return t}else{if(this.#n)throw this.#n;await new Promise(t=>{this.#o=t})}}}close(e=new w(
"the connection closed")){this.#n||(this.#n=e,clearInterval(this.#t),this.#e.close(),this.#o())}};var Xe=50,Ge=1e3,Je=4,O=class o{url;role;login;welcome;bytesReceived=0;#e;#t;#s=[];#n=!1;#o=!1;constructor(e,t,n){this.url=
e,this.role=t,this.login=n}static async open(e,t,n){let s=new o(e,t,{...n});try{await s.#c(e)}catch(i){throw s.close(),i}
return s}get isConnected(){return this.#n}send(e){return this.#n&&this.#e?.send(e)===!0}close(){this.#o=!0,this.#i()}async run(e){
await Ee(0);try{for(;;){let t=await this.#h(e).catch(n=>n);if(this.#i(),this.#o||!se(t))throw t;e.onDisconnect(t),await this.#l(),
e.onNotice({type:"welcome",welcome:this.welcome})}}catch(t){let n=this.#o;this.close(),e.onClose(n?void 0:t)}}#i(){this.#e?.
close(),this.#t?.close(),this.#t=void 0,this.#n=!1}async#r(e,t){let n=await D.open(e,t,s=>{this.bytesReceived+=s+Ze(s)});
return this.#o&&n.close(),n}#a(e){if(this.url.startsWith("wss:")&&!e.startsWith("wss:"))throw new f("a secure server nam\
ed one that is not")}async#c(e,t=0){let{player:n,token:s}=this.login,i=de(this.role,n,typeof s=="function"?await s():s);
this.#e=await this.#r(e,i);let r=await this.#e.next();if(r.type==="redirect"){if(this.#i(),t===Je)throw new w("there wer\
e too many redirects");return this.#a(r.url),this.#c(r.url,t+1)}if(r.type!=="welcome")throw new f("no welcome came first");
this.welcome=r.welcome,this.login.player=r.welcome.player,this.#n=!0}async#h(e){for(;this.#e&&!this.#o;){let t=await this.#e.
next();if(t.type==="peers"){for(let n of t.urls)this.#a(n);this.#s=t.urls}else t.type==="prepare"?(this.#t?.close(),this.#a(
t.url),this.#t=await this.#r(t.url,xe(t.ticket))):t.type==="switch"&&(this.#e.close(),this.#e=this.#t,this.#t=void 0);this.#o||
e.onNotice(t)}throw new w("the connection closed")}async#l(){let e=[...new Set([this.url,...this.#s])],t=Math.floor(Math.
random()*e.length);for(let n=0;;n++){let s=Math.min(Xe*2**n,Ge);if(await Ee(s*(1+Math.random())/2),this.#o)throw new w("\
the connection closed");try{return await this.#c(e[(t+n)%e.length]??this.url)}catch(i){if(this.#i(),!se(i))throw i}}}};function Ze(o){
return o<126?2:o<65536?4:10}function Ee(o){return new Promise(e=>setTimeout(e,o))}var L=class{#e=Number.POSITIVE_INFINITY;#t=1;observe(e,t,n){this.#t=1e3/n;let s=t/this.#t-e,i=s-this.#e;Math.abs(i)>3?this.#e=
s:this.#e+=.1*i}tickToDraw(e){return e/this.#t-this.#e-1.5}};var Qe=4,_=class{id;parent;name;quantised;unit;class;isOwned=!1;at;attributes=new Map;childCount=0;#e=[];constructor(e,t,n,s,i,r){
this.id=e,this.parent=n,this.name=s,this.quantised=i,this.unit=r,this.class=t,this.at=this.#t()}#t(){let[e,t,n]=this.quantised;
return[Number(e)*this.unit,Number(t)*this.unit,Number(n)*this.unit]}moveBy(e,t,n,s,i){let[r,a,c]=this.quantised;this.moveTo(
e,[V(r,t),V(a,n),V(c,s)],i)}moveTo(e,t,n){let s=this.at;this.quantised=t,this.at=this.#t(),this.#e.unshift({tick:e,from:s,
to:this.at,jumped:n}),this.#e.length>Qe&&this.#e.pop()}positionAt(e){let t=this.at;for(let{tick:n,from:s,to:i,jumped:r}of this.#e){
let a=e-n+1;if(a>=1)break;if(a>0&&!r){let c=h=>s[h]+(i[h]-s[h])*a;return[c(0),c(1),c(2)]}t=s}return t}};var p={moves:0,moves3d:1,jump:2,enter:3,attributes:4,outOfView:5,destroyed:6,message:7,ready:8,moveRefused:9,movesXz:10},
et=[p.moves,p.moves3d,p.movesXz],Te=1n<<BigInt(p.movesXz),Oe=16,tt=2**20,B=class o{unit;entities=new Map;tick=0;#e=[];constructor(e){
this.unit=e}apply(e){let t=e.number();if(t===0)throw new f("two frames came for one tick");this.tick+=t;let n=[];for(;!e.
isAtEnd;){let s=e.number(),i=Math.floor(s/Oe),r=s%Oe;if(et.includes(r)){let a=e.number();for(let c=0;c<a;c++)n.push(this.#o(
i+c,r,e))}else n.push(this.#s(r,i,e))}return n}clear(){let e=[...this.entities.values()].reverse();return this.entities.
clear(),this.tick=0,this.#e=[],e.map(t=>({type:"leave",entity:t,reason:"disconnected"}))}rebase(e){let t=new o(this.unit);
t.apply(e);let n=i=>{let r=t.entities.get(i.id);return r?.class===i.class&&r.parent?.id===i.parent?.id&&(i.parent===void 0||
n(i.parent))},s=[];for(let i of[...this.entities.values()].reverse().filter(r=>!n(r)))this.entities.delete(i.id),s.push(
{type:"leave",entity:i,reason:"outOfView"});this.tick=t.tick;for(let i of t.entities.values())s.push(...this.#t(i));return this.#e=
t.#e.map(i=>i&&this.entities.get(i.id)),s}#t(e){let t=this.entities.get(e.id);if(t===void 0)return e.parent&&=this.entities.
get(e.parent.id),this.entities.set(e.id,e),[{type:"enter",entity:e}];let n=[];t.quantised.join()!==e.quantised.join()&&(t.
moveTo(this.tick,e.quantised,!1),n.push({type:"update",entity:t,jumped:!1}));let i=[...new Set([...t.attributes.keys(),...e.
attributes.keys()])].filter(r=>t.attributes.get(r)?.join()!==e.attributes.get(r)?.join());return(i.length>0||t.isOwned!==
e.isOwned)&&n.push({type:"attributes",entity:t,changed:i}),t.attributes=e.attributes,t.isOwned=e.isOwned,t.childCount=e.
childCount,n}#s(e,t,n){switch(e){case p.jump:return this.#o(t,e,n);case p.enter:return this.#i(t,n);case p.attributes:{let s=this.#n(
t);return{type:"attributes",entity:s,changed:Ce(s,n)}}case p.outOfView:return this.#r(t,"outOfView");case p.destroyed:return this.#r(
t,"destroyed");case p.message:return{type:"message",source:nt(n),payload:n.bytes()};case p.ready:return{type:"ready"};case p.
moveRefused:return{type:"moveRefused"};default:throw new f(`there is no record of kind ${e}`)}}#n(e){let t=this.#e[e];if(t===
void 0)throw new f("news came of an entity that has not entered");return t}#o(e,t,n){let s=this.#n(e),i=n.signed(),r=t===
p.movesXz?0:n.signed(),a=t===p.moves?0:n.signed(),c=t===p.jump;return s.moveBy(this.tick,i,r,a,c),{type:"update",entity:s,
jumped:c}}#i(e,t){let n=t.id(),s=t.number(),i=t.number()-1,r=t.text(),a=[t.signed(),t.signed(),t.signed()];if(e>=tt)throw new f(
"a slot is out of range");if(this.#e[e]!==void 0||this.entities.has(n))throw new f("a second enter came without a leave");
let c=i<0?void 0:this.#n(i),h=new _(n,s,c,r,a,this.unit);return Ce(h,t),c&&c.childCount++,this.#e[e]=h,this.entities.set(
n,h),{type:"enter",entity:h}}#r(e,t){let n=this.#n(e);if(n.childCount>0)throw new f("a parent left before its child");return n.
parent&&n.parent.childCount--,this.#e[e]=void 0,this.entities.delete(n.id),{type:"leave",entity:n,reason:t}}};function Ce(o,e){
let t=e.number(),n=Math.floor(t/2);o.isOwned=t%2===1;let s=[];for(;s.length<n;){let i=e.number();if(i>=128)throw new f("\
an attribute's number is over 63");let r=i>>1;i%2===1?o.attributes.set(r,e.bytes()):o.attributes.delete(r),s.push(r)}return s}
function nt(o){let e=o.number();switch(e){case 0:return{type:"entity",entity:o.id()};case 1:return{type:"place",at:o.point()};case 2:
return{type:"channel",name:o.text()};case 3:return{type:"authority"};case 4:return{type:"update",player:o.id(),entity:o.
id()};default:throw new f(`there is no source of kind ${e}`)}}var T=class extends R{#e=new B(this.welcome.unit);#t=new L;#s=!1;#n=new Map;get entities(){return this.#e.entities}entity(e){
return this.#n.get(e)?.[0]??this.entities.get(e)}tickToDraw(e=performance.now()){return this.#t.tickToDraw(e)}onNotice(e){
if(e.type==="welcome"&&(this.#e.unit=e.welcome.unit),e.type==="switch"&&(this.#s=!0),e.type!=="frame")return;let t=this.#e,
n=this.#s?t.rebase(e.reader):t.apply(e.reader);this.#s=!1,this.#t.observe(t.tick,performance.now(),this.welcome.tickRate),
this.#o(n),n.length>0&&this.emit("frame",{tick:t.tick})}reset(){this.#s=!1,this.#o(this.#e.clear())}#o(e){for(let t of e){
if(t.type!=="leave")continue;let{entity:n}=t;this.#n.set(n.id,[...this.#n.get(n.id)??[],n])}try{for(let t of e)this.emit(
t.type,t),t.type==="leave"&&this.#n.get(t.entity.id)?.shift()}finally{this.#n.clear()}}};var I=class o extends T{#e;static async connect(e,t={}){return new o(await O.open(e,"player",t))}input(e){return this.socket.
send(ye(e))}update(e,t){return this.socket.send(be(e,t))}moveTo(e){return this.socket.send(fe(e))}teleport(e){return this.
socket.send(me(e))}setStance(e){return this.#e=ve(e),this.socket.send(this.#e)}despawn(){return this.socket.send(pe())}onNotice(e){
(e.type==="welcome"||e.type==="switch")&&this.#e&&this.socket.send(this.#e),e.type==="offer"&&this.socket.send(Se(e.kinds&
Te)),super.onNotice(e)}};var N=class o extends T{static async connect(e,t={}){return new o(await O.open(e,"observer",t))}sendCommand(e){return this.
socket.send(we(JSON.stringify(e)))}ask(e){return this.sendCommand(e)}onNotice(e){e.type==="view"?this.emit("view",JSON.parse(
e.json)):super.onNotice(e)}};function m(o,e){return Math.hypot(o[0]-e[0],o[1]-e[1])}function C(o,e,t){return[o[0]+(e[0]-o[0])*t,o[1]+(e[1]-o[1])*t]}function $([
o,e],t){return(e[0]-o[0])*(t[1]-o[1])-(e[1]-o[1])*(t[0]-o[0])}function j(o,e){let t=(n,[s,i])=>$(n,s)*$(n,i)<0;return t(
o,e)&&t(e,o)}function H([o,e],t){let n=(e[0]-o[0])*(t[0]-o[0])+(e[1]-o[1])*(t[1]-o[1]);return C(o,e,Math.min(Math.max(n/
m(o,e)**2||0,0),1))}function F([o,e],t){return[[o-t,e-t],[o+t,e+t]]}function ie(o,[e,t]){let n=s=>o.some(i=>i[s]>=e[s])&&
o.some(i=>i[s]<=t[s]);return n(0)&&n(1)}function q(o){let e=[1/0,1/0],t=[-1/0,-1/0];for(let[n,s]of o)e=[Math.min(e[0],n),
Math.min(e[1],s)],t=[Math.max(t[0],n),Math.max(t[1],s)];return[e,t]}var st=.9,ot=1/100,it=1e3,Re={KeyW:[0,-1],KeyA:[-1,0],KeyS:[0,1],KeyD:[1,0],ArrowUp:[0,-1],ArrowLeft:[-1,0],ArrowDown:[0,
1],ArrowRight:[1,0]},W=class{constructor(e,t){this.client=e;this.scene=t;this.at=t.map?.start??[0,0],e.on("reconnect",()=>this.#o()),
e.on("moveRefused",()=>e.teleport([this.at[0],this.at[1]])),this.#o()}client;scene;at;route=[];#e=new Set;#t=new Set;press(e){
return e in Re?(this.#e.add(e),this.#t.add(e),this.route=[],!0):!1}release(e){this.#e.delete(e)}releaseAll(){this.#e.clear()}step(){
let{maxSpeed:e,tickRate:t}=this.client.welcome,n=st*e/t,s=ot*this.scene.world.radius;for(;this.route[0]&&m(this.at,this.
route[0])<1.1*s;)this.route.shift();let i=this.route[0]??this.#n(n);if(m(this.at,i)===0)return;let r=this.#s(i,n,s);m(this.
at,r)<s/1e3&&(this.route=[]),this.at=r,this.#o()}#s(e,t,n){let s=t+2*n,i=this.scene.map?.obstaclesNear("stopsWalking",this.
at,s)??[],r=Math.min(Math.ceil(2*t/n),it),a=this.at;for(let c=0;c<r;c++){let h=C(a,e,Math.min(t/r/m(a,e),1));for(let u of i){
let g=H(u,h),E=m(g,h);E<n&&E>0&&(h=C(g,h,n/E))}if(i.some(u=>j([this.at,h],u)))break;a=h}return a}#n(e){let t=0,n=0;for(let s of[
...this.#t,...this.#e]){let[i,r]=Re[s]??[0,0];t+=i,n+=r}return this.#t.clear(),[this.at[0]+2*e*Math.sign(t),this.at[1]+2*
e*Math.sign(n)*this.scene.ySign]}#o(){this.client.moveTo([this.at[0],this.at[1]])}};var U=class o{centre=[0,0];scale=1;width=1;height=1;ySign=1;#e;#t=1;clone(){return Object.assign(new o,this)}equals(e){return JSON.
stringify(this)===JSON.stringify(e)}screenX(e){return(e-this.centre[0])*this.scale+this.width/2}screenY(e){return(e-this.
centre[1])*this.scale*this.ySign+this.height/2}toWorld([e,t]){return[this.centre[0]+(e-this.width/2)/this.scale,this.centre[1]+
(t-this.height/2)/this.scale*this.ySign]}get view(){let[e,t]=this.ySign>0?[0,this.height]:[this.height,0];return[this.toWorld(
[0,e]),this.toWorld([this.width,t])]}fit(e){let[[t,n],[s,i]]=e;this.centre=[(t+s)/2,(n+i)/2],this.scale=.98*Math.min(this.
width/(s-t),this.height/(i-n)),this.#e=e,this.#t=this.scale}resize(e,t){this.width=Math.max(e,1),this.height=Math.max(t,
1),this.#e&&this.fit(this.#e)}pan(e,t){this.centre=this.toWorld([this.width/2-e,this.height/2-t]),this.#e=void 0}zoom(e,t){
let[n,s]=this.toWorld(t),i=this.#t/8,r=this.#t*2e3;this.scale=Math.min(Math.max(this.scale*e,i),r),this.pan(t[0]-this.screenX(
n),t[1]-this.screenY(s))}};function d(o){let e=document.querySelector(o);if(!e)throw new Error(`the page has no ${o}`);return e}function y(o,e){let t=d(
o);t.textContent!==e&&(t.textContent=e)}function b(o){return Math.round(o).toLocaleString("en")}function K(o,e){let t=e.
map(({colour:n,text:s})=>{let i=document.createElement("li");return i.textContent=s,i.style.setProperty("--colour",n),i});
d(o).replaceChildren(...t)}var l={solid:"#0a0e15",grounds:["#182130","#17322a","#12304a"],wall:"#8393ab",window:"#4d9fd6",curtain:"#55a573",door:"#\
f5b04a",sightArea:"#ffe9b026",seenTile:"#6fa8ff14",seenEdge:"#6fa8ff2e",reachedTile:"#c792ff30",radius:"#ffffff59",eye:"\
#ffffff",outOfRange:"#46546a",player:"#8fb7f0",leak:"#ff5d73"},v={sight:{colour:"#5ee6a0",label:"in sight"},lookAhead:{colour:"\
#4cc9ff",label:"about to be"},reach:{colour:"#c792ff",label:"within earshot"},linger:{colour:"#ffd166",label:"lingering"},
rule:{colour:"#ff9f6b",label:"by a game rule"},policy:{colour:"#8fb7f0",label:"sent"},hidden:{colour:"#74829a",label:"hi\
dden, not sent"}};var k=class{constructor(e,t,n=devicePixelRatio){this.camera=t;let s=Math.round(t.width*n),i=Math.round(t.height*n);(e.width!==
s||e.height!==i)&&(e.width=s,e.height=i),this.context=e.getContext("2d"),this.context.setTransform(n,0,0,n,0,0),this.context.
clearRect(0,0,t.width,t.height),this.context.lineCap="round"}camera;context;#e(e){let{context:t,camera:n}=this;t.beginPath();
for(let s of e){let i=s[0];if(i){for(let[r,[a,c]]of s.entries())r===0?t.moveTo(n.screenX(a),n.screenY(c)):t.lineTo(n.screenX(
a),n.screenY(c));s.length>2&&t.lineTo(n.screenX(i[0]),n.screenY(i[1]))}}}#t(e,t,n){this.context.strokeStyle=e,this.context.
lineWidth=t,this.context.setLineDash(n),this.context.stroke()}fill(e,t){this.#e(e),this.context.fillStyle=t,this.context.
fill()}stroke(e,t,n,s=[]){this.#e(e),this.#t(t,n,s)}#s([e,t],n){this.context.beginPath(),this.context.arc(this.camera.screenX(
e),this.camera.screenY(t),n,0,2*Math.PI)}ring(e,t,n,s,i=[]){this.#s(e,t),this.#t(n,s,i)}disc(e,t,n){this.#s(e,t),this.context.
fillStyle=n,this.context.fill()}dots(e,t,n,s){let{context:i,camera:r}=this;i.fillStyle=n;for(let a of e){let c=r.screenX(
a[0]),h=r.screenY(a[1]);c<-t||h<-t||c>r.width+t||h>r.height+t||(s==="round"&&t>2?(this.#s(a,t),i.fill()):i.fillRect(c-t,
h-t,2*t,2*t))}}label(e,[t,n],s,i,r){let{context:a,camera:c}=this;a.font="600 12px system-ui, sans-serif",a.textAlign="ce\
nter",a.fillStyle=i,a.strokeStyle=r,a.lineWidth=3,a.lineJoin="round",a.setLineDash([]),a.strokeText(e,c.screenX(t),c.screenY(
n)-s),a.fillText(e,c.screenX(t),c.screenY(n)-s)}image(e,t){let[n,s]=t.toWorld([0,0]),i=this.camera.scale/t.scale,r=this.
camera.screenX(n),a=this.camera.screenY(s);this.context.drawImage(e,r,a,t.width*i,t.height*i)}};var Ie=document.createElement("canvas");function Y(o,e,t,n){let s=t*o.camera.scale,i=o.camera.clone();2*s<Math.min(i.width,
i.height)&&(i.resize(Math.ceil(2*s),Math.ceil(2*s)),i.centre=e);let r=new k(Ie,i);r.context.globalCompositeOperation="so\
urce-over",r.disc(e,s,l.sightArea),r.context.globalCompositeOperation="destination-out",r.fill(n.map(a=>rt(e,t,a)),"#000"),
o.image(Ie,i),o.ring(e,s,l.radius,1,[4,6])}function rt(o,e,t){let[n,s]=$(t,o)>0?t:[t[1],t[0]],i=c=>C(o,c,(2*e+m(n,s)+m(o,
n))/m(o,c)),r=i(n),a=i(s);return[n,s,a,i(C(r,a,.5)),r]}var Ne=["lookAhead","reach","linger"],z=class{constructor(e,t){this.client=e;this.scene=t}client;scene;#e=new Map;get#t(){
return this.client.entities.get(this.client.welcome.avatar)}get#s(){let e=this.#t;return[...this.client.entities.values()].
filter(t=>t!==e&&!t.parent)}updateText(){let e=this.#t?.at;if(!e)return;let{radius:t}=this.scene.world,n=this.scene.occludersNear(
e,t),s=({at:u})=>m(e,u)>t||n.some(g=>j([e,u],g)),i=this.#s,r=i.filter(s);this.#e=new Map(r.map(u=>[u,this.#o(u)]));let a=this.#n(
l.leak),c=r.length>a?`${b(r.length)} are out of sight, but near it or within earshot`:`a wallhack would reveal ${b(a)}`;
y("#received .headline",`Of these ${b(i.length)}, ${c}.`),d("#received .headline").classList.toggle("bad",a>i.length/2);
let h=[{colour:v.sight.colour,text:`${i.length-r.length} in sight`},{colour:l.leak,text:`${a} received, but hidden`}];for(let u of Ne){
let{colour:g,label:E}=v[u],he=this.#n(g);he>0&&h.push({colour:g,text:`${he} ${E}`})}K("#tally",h)}draw(e,t){let{scene:n}=this,
{radius:s}=n.world,i=this.client.tickToDraw(t),r=n.dotRadius(e.camera),a=this.#t?.positionAt(i);n.drawMap(e,t),a&&Y(e,a,
s,n.occludersNear(a,s)),n.drawDoors(e);for(let c of this.#s){let h=this.#e.get(c)??v.sight.colour,u=c.positionAt(i);c.name!==
""?e.dots([u],r/2,h,"square"):e.dots([u],r,h,"round")}a&&n.drawEye(e,a,"You")}#n(e){return[...this.#e.values()].filter(t=>t===
e).length}#o(e){let n=this.scene.feed.focus?.eye===this.#t?.id.toString()?this.scene.reasons.get(e.id):void 0;return n===
"sight"?v.lookAhead.colour:n&&Ne.includes(n)?v[n].colour:l.leak}};var Me=4;function re(o,e,t){let n=new Map,s=0,i=r=>[r.offsetX,r.offsetY];o.onpointerdown=r=>{o.setPointerCapture(r.pointerId),
s=n.size>0?1/0:0,n.set(r.pointerId,i(r))},o.onpointermove=r=>{let a=n.get(r.pointerId),c=i(r);if(!a)return t.hover?.(e.toWorld(
c));let h=[...n.values()].find(u=>u!==a);n.set(r.pointerId,c),s+=m(a,c),h?e.zoom(m(c,h)/m(a,h)||1,h):s>Me&&e.pan(c[0]-a[0],
c[1]-a[1])},o.onpointerup=r=>{n.delete(r.pointerId)&&s<=Me&&t.click(e.toWorld(i(r)))},o.onpointercancel=r=>n.delete(r.pointerId),
o.onpointerleave=()=>t.hover?.(void 0),o.onwheel=r=>{r.preventDefault();let a=r.deltaY*(r.deltaMode===r.DOM_DELTA_PIXEL?
1:30);e.zoom(Math.exp(-a/500),i(r))}}var Pe=128,M=class{#e=[];constructor(e){for(let t=0;t<e.length;t+=Pe){let n=e.slice(t,t+Pe);this.#e.push({bounds:q(n.flat()),
shapes:n})}}chunksIn(e){return this.#e.filter(n=>ie(n.bounds,e)).map(n=>n.shapes)}shapesIn(e){return this.chunksIn(e).flatMap(
t=>t.filter(n=>ie(n,e)))}};var Ae=0,at=[Ae,1,2],X=class{constructor(e){this.data=e;let t=G(2,e.vertices);this.tiles=G(3,e.corners).map(n=>n.map(s=>t[s])),
this.tilesByGround=at.map(n=>new M(this.#e(n))),this.walls=ae(e.walls),this.windows=ae(e.windows),this.curtains=ae(e.curtains),
this.doors=e.doors.map(n=>({...n,isOpen:!1}))}data;tiles;tilesByGround;walls;windows;curtains;doors;obstaclesNear(e,t,n){
let s=F(t,n),i=e==="stopsSight"?this.curtains:this.windows,r=this.doors.filter(a=>a[e]&&!a.isOpen).map(a=>a.ends);return[
...this.walls.shapesIn(s),...i.shapesIn(s),...r]}get start(){if(this.data.start)return this.data.start;let e=this.#e(Ae),
t=e[Math.floor(e.length/2)]??[],n=s=>t.reduce((i,r)=>i+r[s]/3,0);return[n(0),n(1)]}#e(e){return this.tiles.filter((t,n)=>this.
data.grounds[n]===e)}};function G(o,e){let t=e.length/o;return Array.from({length:t},(n,s)=>e.slice(s*o,(s+1)*o))}function ae(o){
return new M(G(2,G(2,o)))}var ct=6,ht=150,Ve=1400,lt=60,J=class{constructor(e,t){this.map=e;this.#n=t.clone();let n=t.clone();n.resize(Ve,Ve),n.fit(
e.data.bounds),this.#e=this.#i(document.createElement("canvas"),n,1)}map;#e;#t;#s=0;#n;#o=0;draw(e,t){let{camera:n}=e;n.
equals(this.#n)||(this.#n=n.clone(),this.#o=t);let s=()=>this.#t?.camera.equals(n)===!0,i=t-this.#o>ht;if(!s()&&(this.#s<
ct||i)){let a=this.#t?.canvas??document.createElement("canvas");this.#t=this.#i(a,this.#n,devicePixelRatio)}let r=this.#t;
s()||e.image(this.#e.canvas,this.#e.camera),r&&(s()||r.camera.scale>this.#e.camera.scale)&&e.image(r.canvas,r.camera)}#i(e,t,n){
let s=performance.now(),i=new k(e,t,n),{view:r}=t;i.context.fillStyle=l.solid,i.context.fillRect(0,0,t.width,t.height);for(let[
c,h]of l.grounds.entries())for(let u of this.map.tilesByGround[c]?.chunksIn(r)??[])i.fill(u,h),i.stroke(u,h,.7);let a=[[
this.map.walls,l.wall],[this.map.windows,l.window],[this.map.curtains,l.curtain]];for(let[c,h]of a){let u=c.chunksIn(r),
g=u.length>lt?.5:1;for(let E of u)i.stroke(E,h,g)}return this.#s=performance.now()-s,{canvas:e,camera:t}}};var Z=class{constructor(e,t){this.world=e;this.ySign=e.map?.yUp===!1?1:-1,t.ySign=this.ySign,e.map&&(this.map=new X(e.map),
this.#e=new J(this.map,t))}world;map;ySign;feed={};eyes=new Set;reasons=new Map;#e;update(e){if(Object.assign(this.feed,
e),e.eyes&&(this.eyes=new Set(e.eyes.map(BigInt))),e.focus!==void 0){this.reasons=new Map;for(let[t,n]of Object.entries(
e.focus?.reasons??{}))for(let s of n)this.reasons.set(BigInt(s),t)}for(let[t,n]of this.#t.entries())n.isOpen=this.feed.doors?.[t]??
!1}get#t(){return this.map?.doors??[]}occludersNear(e,t){return this.map?.obstaclesNear("stopsSight",e,t)??[]}doorNear(e,t){
let n=s=>m(e,H(s.ends,e));return this.#t.filter(s=>n(s)<=t).sort((s,i)=>n(s)-n(i))[0]}dotRadius(e){return Math.min(Math.
max(this.world.radius*e.scale/42,1.2),7)}drawMap(e,t){this.#e?.draw(e,t)}drawDoors(e){let t=this.dotRadius(e.camera);for(let{
ends:n,isOpen:s}of this.#t)s?(e.stroke([n],l.door,t/3,[1,4]),e.dots(n,t/2,l.door,"round")):e.stroke([n],l.door,t)}drawEye(e,t,n){
let s=this.dotRadius(e.camera);e.disc(t,s+3,l.solid),e.disc(t,s+1,l.eye),e.label(n,t,s+8,l.eye,l.solid)}};var ce=2n**40n,ut=["sight","lookAhead","reach","linger","hidden"],Q=class{constructor(e,t,n){this.observer=e;this.scene=
t;this.ownAvatar=n}observer;scene;ownAvatar;#e;#t;#s;#n="";entityNear(e,t){let n=this.observer.tickToDraw(),s,i=t;for(let r of this.
observer.entities.values()){let a=m(e,r.positionAt(n));a<=i&&(s=r,i=a)}return s}select(e){e&&this.scene.eyes.has(e.id)?(this.#e=
e.id,this.#t=void 0):e||this.#t!==void 0?this.#t=e?.id:this.#e=void 0,this.#i()}hover(e){this.#s=e?.id,this.#i()}updateText(){
this.#i();let{focus:e,verdict:t,policy:n}=this.scene.feed,s=this.#o(e?.eye);y("#overview .headline",this.#c(s));let i=h=>this.#a(
h)>0||n==="combined"&&ut.includes(h),a=(s?Object.keys(v).filter(i):[]).map(h=>{let{colour:u,label:g}=v[h];return{colour:u,
text:`${this.#a(h)} ${g}`}});K("#legend",a);let c=this.#o(t?.entity);d("#verdict").hidden=!c,c&&y("#verdict",`${this.#r(
c)} is ${t?.text}`)}draw(e,t){let{scene:n}=this,{focus:s}=n.feed,i=this.observer.tickToDraw(t),r=this.#o(s?.eye),a=r?.positionAt(
i);n.drawMap(e,t),s&&a&&(d("#show-tiles").checked&&this.#h(e),Y(e,a,s.radius,n.occludersNear(a,s.radius))),n.drawDoors(e),
this.#l(e,i,r!==void 0),r&&a&&(this.#u(e,a,i),n.drawEye(e,a,this.#r(r)))}#o(e){return e===void 0?void 0:this.observer.entities.
get(BigInt(e))}#i(){let e=this.#o(this.#e)?.id??this.ownAvatar(),t=[this.#s,this.#t].find(i=>i!==void 0&&i!==e),n={eye:e?.
toString(),entity:t?.toString()},s=JSON.stringify(n);s!==this.#n&&this.observer.sendCommand({focus:n})&&(this.#n=s)}#r({
id:e,name:t}){if(e===this.ownAvatar())return"You";if(t)return t;let n=this.scene.eyes.has(e)?"Player":"Entity";return e>=
ce&&e<2n*ce?`${n} #${e-ce}`:`${n} ${e}`}#a(e){return this.scene.feed.focus?.reasons[e]?.length??0}#c(e){if(!e)return"Cli\
ck a player, drawn as a bright dot, to see what it is sent.";let t=this.#r(e),n=t==="You"?"are":"is",s=this.scene.reasons.
size,i=s-this.#a("hidden");return`${t} ${n} sent ${b(i)} of the ${b(s)} entities nearby.`}#h(e){let{map:t,feed:n}=this.scene,
s=(r=[])=>r.map(a=>t?.tiles[a]??[]),i=s(n.tiles?.seen);e.fill(i,l.seenTile),e.stroke(i,l.seenEdge,.5),e.fill(s(n.tiles?.
reached),l.reachedTile)}#l(e,t,n){let s=new Map;for(let r of this.observer.entities.values()){let a=this.scene.eyes.has(
r.id),c=dt(this.scene.reasons.get(r.id),a,n),h=s.get(c)??{eyes:[],others:[]};s.set(c,h),(a?h.eyes:h.others).push(r.positionAt(
t))}let i=this.scene.dotRadius(e.camera);for(let[r,{eyes:a,others:c}]of s)e.dots(c,Math.max(i/2,.8),r,"square"),e.dots(a,
i,r,"round")}#u(e,t,n){let{verdict:s}=this.scene.feed,i=this.#o(s?.entity)?.positionAt(n);i&&(e.stroke([[t,i]],l.eye,1,[
3,4]),e.ring(i,this.scene.dotRadius(e.camera)+4,l.eye,1.5),s?.obstacle&&e.stroke([s.obstacle],l.leak,4))}};function dt(o,e,t){
return o?v[o].colour:t?l.outOfRange:e?l.player:v.hidden.colour}var ft=2e3,ee=class{#e=[];addSample({meter:e,tickMs:t=0},n){this.#e=this.#e.filter(s=>s.time>n-ft),e&&this.#e.push({time:n,
meter:e,tickMs:t})}updateText(e){let t=this.#t(({meter:r})=>r.players)/e||1;for(let r of["updates","bytes"]){let a=this.#t(
({meter:h})=>h[r][0])/t,c=this.#t(({meter:h})=>h[r][1])/t;De(r,b(a),`radius filter: ${b(c)}`,a/c)}let n=this.#t(r=>r.tickMs)/
(this.#e.length||1),s=1e3/e,i=`${n.toFixed(n<10?2:0)} ms`;De("tick",i,`of ${b(s)}`,n/s)}#t(e){return this.#e.reduce((t,n)=>t+
e(n),0)}};function De(o,e,t,n){y(`#${o} b`,e),y(`#${o} span`,t);let s=d(`#${o} meter`);s.optimum=0,s.low=.8,s.high=.95,s.
value=Number.isFinite(n)?n:0}var mt=8,pt=1/6,yt=["combined","distance"],te=class{constructor(e,t){this.observer=e;this.#t=new Z(t,this.#e);let n=()=>this.#i?.
client.welcome.avatar;this.#s=new Q(e,this.#t,n);for(let s of["#received","#walking","#policies"])d(s).hidden=!t.playground;
this.#h(),this.#l(),this.#u(performance.now())}observer;#e=new U;#t;#s;#n=new ee;#o=new AbortController;#i;#r=!1;stop(){
this.#o.abort(),this.#i?.client.close()}addPlayer(e){let{signal:t}=this.#o;if(t.aborted){e.close();return}let n=new W(e,
this.#t);this.#i={client:e,avatar:n,pane:new z(e,this.#t)};let s=setInterval(()=>n.step(),1e3/e.welcome.tickRate);t.addEventListener(
"abort",()=>clearInterval(s));let i=r=>{r.ctrlKey||r.metaKey||r.altKey||(r.code==="KeyE"&&!r.repeat&&this.#c(n.at,pt*this.#t.
world.radius),n.press(r.code)&&r.preventDefault())};addEventListener("keydown",i,{signal:t}),addEventListener("keyup",r=>n.
release(r.code),{signal:t}),addEventListener("blur",()=>n.releaseAll(),{signal:t})}update(e){let{observer:t}=this;this.#t.
update(e),e.route&&this.#i&&(this.#i.avatar.route=e.route),e.policy&&bt(e.policy),this.#r||this.#a();let{policy:n,players:s=0}=this.#t.
feed,i=b(t.entities.size);y("#status",`${i} entities \xB7 ${b(s)} players \xB7 policy: ${n}`),this.#n.addSample(this.#t.
feed,performance.now()),this.#n.updateText(t.welcome.tickRate),this.#s.updateText(),this.#i?.pane.updateText()}#a(){let{
map:e,radius:t}=this.#t.world,n=[...this.observer.entities.values()].map(s=>s.at);this.#r=e!==null||n.length>0,n.length===
0&&n.push([0,0]),this.#e.fit(e?.bounds??q(n.flatMap(s=>F(s,t))))}#c(e,t){let n=this.#t.doorNear(e,t);return n?this.observer.
sendCommand({door:{name:n.name,open:!n.isOpen}}):!1}#h(){let{map:e,policies:t}=this.#t.world,n=d("#policies select"),s=t.
filter(i=>e||yt.includes(i));n.replaceChildren(...s.map(i=>new Option(i))),n.onchange=()=>this.observer.sendCommand({policy:n.
value});for(let i of d("#policies").querySelectorAll("button"))i.onclick=()=>this.observer.sendCommand({policy:i.value});
d("#fit").onclick=()=>this.#a()}#l(){let e=this.#e,t=this.#s,n=()=>mt/e.scale,s=r=>{!this.#i||this.#c(r,n())||this.observer.
sendCommand({route:[this.#i.avatar.at,r]})},i=d("#overview canvas");re(i,e,{click:r=>{let a=this.#i&&this.#t.doorNear(r,
n()),c=a?void 0:t.entityNear(r,n());a||t.select(c),c||s(r)},hover:r=>{let a=r&&t.entityNear(r,n()),c=a||r&&this.#t.doorNear(
r,n());t.hover(a),i.style.cursor=c?"pointer":"",y("#cursor",r?`${r[0].toFixed(2)}, ${r[1].toFixed(2)}`:"")}}),re(d("#rec\
eived canvas"),e,{click:s})}#u(e){if(this.#o.signal.aborted)return;requestAnimationFrame(n=>this.#u(n));let t=d("#overvi\
ew canvas");this.#e.resize(t.clientWidth,t.clientHeight),this.#r||this.#a(),this.#s.draw(new k(t,this.#e),e),this.#i?.pane.
draw(new k(d("#received canvas"),this.#e),e)}};function bt(o){d("#policies select").value=o;for(let e of d("#policies").
querySelectorAll("button"))e.ariaPressed=String(e.value===o)}var Le=new URL(".",location.href).href.replace(/^http/,"ws");function ne(o){let e=o instanceof S&&o.reason==="unauthoris\
ed";d("#login").hidden=!e,y("#status",o instanceof S?o.detail:String(o))}function gt(o,e){let t=new te(o,e);return e.playground&&
I.connect(Le).then(n=>t.addPlayer(n),ne),t}async function _e(o){let e=await N.connect(Le,{token:o});d("#login").hidden=!0;
let t;e.on("view",n=>{let s=n;s.world?t=gt(e,s.world):t?.update(s)}),e.on("disconnect",()=>{t?.stop(),y("#status","The s\
erver has gone. Trying again\u2026")}),e.on("close",({error:n})=>{t?.stop(),ne(n)})}d("#login").onsubmit=o=>{o.preventDefault(),
_e(d("#token").value.trim()).catch(ne)};_e().catch(ne);

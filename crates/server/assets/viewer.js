// Generated from tools/web by `npm run build`.
var T=class{#e=new Map;link;constructor(e){this.link=e,e.run({hear:t=>{t.type==="welcome"&&this.emit("reconnect",{welcome:t.
welcome}),this.hear(t)},lost:t=>{this.forget(),this.emit("disconnect",{error:t})},closed:t=>{this.forget(),this.emit("cl\
ose",{error:t})}})}get welcome(){return this.link.welcome}get isConnected(){return this.link.isOpen}get bytesReceived(){
return this.link.bytesReceived}on(e,t){return this.#e.set(e,[...this.#e.get(e)??[],t]),()=>{this.#e.set(e,this.#e.get(e)?.
filter(r=>r!==t)??[])}}close(){this.link.close()}emit(e,t){for(let r of this.#e.get(e)??[])try{r(t)}catch(n){queueMicrotask(
()=>{throw n})}}forget(){}};var ce=["shuttingDown","wrongVersion","badMessage","forbidden","kicked","replaced","tooSlow","unauthorised","overLimit",
"timedOut","full"],S=class extends Error{reason;detail;name="GoodbyeError";constructor(e,t){super(`the server said goodb\
ye: ${t}`),this.reason=e,this.detail=t}},f=class extends Error{name="ProtocolError"},v=class extends Error{name="SocketE\
rror"};function re(s){let e=["shuttingDown","tooSlow","timedOut","full"];return s instanceof S?e.includes(s.reason):s instanceof
v}var Ie=new TextEncoder,Re=new TextDecoder("utf-8",{fatal:!0,ignoreBOM:!0});function N(s,e){if(typeof s=="number"&&typeof e==
"number"&&Number.isSafeInteger(s+e))return s+e;let t=BigInt.asIntN(64,BigInt(s)+BigInt(e));return Number.isSafeInteger(Number(
t))?Number(t):t}var A=class{#e=new Uint8Array(64);#t=new DataView(this.#e.buffer);#r=0;#n(e){let t=this.#r;if(this.#r+=e,
this.#r>this.#e.length){let r=new Uint8Array(2*this.#r);r.set(this.#e),this.#e=r,this.#t=new DataView(r.buffer)}return t}byte(e){
if((e&255)!==e)throw new RangeError(`${e} does not fit in a byte`);let t=this.#n(1);return this.#e[t]=e,this}flag(e){return this.
byte(e?1:0)}number(e,t=64){if(typeof e=="number"&&e>>>0===e){let i=e;for(;i>=128;i>>>=7)this.byte(i&127|128);return this.
byte(i)}if(!(typeof e=="bigint"||Number.isSafeInteger(e))||BigInt.asUintN(t,BigInt(e))!==BigInt(e))throw new RangeError(
`${e} is not an exact whole number of ${t} bits`);let n=BigInt(e);for(;n>=0x80n;n>>=7n)this.byte(Number(n&0x7fn)|128);return this.
byte(Number(n))}real(e){let t=this.#n(8);return this.#t.setFloat64(t,e,!0),this}point([e,t,r=0]){return this.real(e).real(
t).real(r)}bytes(e){let t=typeof e=="string"?Ie.encode(e):e,r=this.number(t.length).#n(t.length);return this.#e.set(t,r),
this}list(e,t){this.number(e.length);for(let r of e)t(r);return this}optional(e,t){return this.flag(e!==void 0),e!==void 0&&
t(e),this}finish(){return this.#e.subarray(0,this.#r)}},L=class{#e;#t=0;constructor(e){this.#e=e}get isDone(){return this.#t===
this.#e.length}#r(){let e=this.#e[this.#t++];if(e===void 0)throw new f("the message is truncated");return e}#n(e){let t=this.#t;
if(this.#t+=e,this.#t>this.#e.length)throw new f("the message is truncated");return this.#e.slice(t,this.#t)}#i(){let e=0;
for(let r=1;r<2**49;r*=128){let n=this.#r();if(e+=(n&127)*r,n<128)return e}let t=BigInt(e);for(let r=49n;r<64n;r+=7n){let n=this.#r();
if(t|=BigInt(n&127)<<r,n<128)return BigInt.asUintN(64,t)}throw new f("a number has over 64 bits")}number(){return Number(
this.#i())}id(){return BigInt(this.#i())}signed(){let e=this.#i();return typeof e=="bigint"?e>>1n^-(e&1n):e%2===0?e/2:-(e+
1)/2}real(){return new DataView(this.#n(8).buffer).getFloat64(0,!0)}point(){return[this.real(),this.real(),this.real()]}bytes(){
return this.#n(this.number())}text(){let e=this.bytes();try{return Re.decode(e)}catch{throw new f("some text is not UTF-\
8")}}list(e){let t=[];for(let r=this.number();r>0;r--)t.push(e());return t}};var Ae=1,Le=["player","authority","observer"];function k(s){return new A().number(s)}function he(s,e,t){let r=k(0).number(
Ae).number(Le.indexOf(s));return r.optional(e,n=>r.number(n)).optional(t,n=>r.bytes(n)),r.finish()}function le(s){return k(
1).point(s).finish()}function de(s){return k(2).point(s).finish()}function ue(){return k(3).finish()}function fe(s){return k(
4).bytes(s).finish()}function me(s,e){return k(5).number(s).bytes(e).finish()}function pe(){return k(7).finish()}function ye(s){return k(8).bytes(s).finish()}function be(s){return k(9).bytes(s).finish()}function ge(s){let e=new L(s);switch(e.number()){case 0:return{type:"frame",input:e};case 1:return{type:"welcome",welcome:Pe(
e)};case 2:throw new S(ce[e.number()]??"other",e.text());case 3:{let t=Be(e);return t&&{type:"report",report:t}}case 5:return{
type:"view",json:e.text()};case 6:return{type:"redirect",url:e.text()};case 7:return{type:"peers",urls:e.list(()=>e.text())};case 8:
return{type:"prepare",url:e.text(),ticket:e.bytes()};case 9:return{type:"switch"};default:return}}function Pe(s){let[e,t]=[
s.id(),s.id()],[r,n,i]=[s.real(),s.real(),s.real()];if(![r,i].every(o=>Number.isFinite(o)&&o>0))throw new f("the welcome\
 has a bad setting");return{player:e,avatar:t,tickRate:r,maxSpeed:n,unit:i}}function Be(s){switch(s.number()){case 0:return{
type:"connected"};case 1:return{type:"joined",player:s.id()};case 2:return{type:"left",player:s.id()};case 3:return{type:"\
input",player:s.id(),payload:s.bytes()};case 4:return{type:"update",player:s.id(),entity:s.id(),payload:s.bytes()};case 5:
return{type:"moved",avatar:s.id(),at:s.point()};case 6:return{type:"applied",batch:s.number(),tick:s.number()};case 7:return{
type:"refused",batch:s.number(),op:s.number(),reason:s.text()};default:return}}var De=5e3,$e=3;async function je(){return globalThis.WebSocket??(await import("ws")).default}var P=class s{#e;#t;#r=[];#n;#i=()=>{};#s=0;static async dial(e,t,r){
if(!/^wss?:\/\/[^/]/.test(e)||!URL.canParse(e))throw new TypeError(`${JSON.stringify(e)} is not of the form ws://HOST:PO\
RT or wss://HOST:PORT`);return new s(new(await je())(e),t,r)}constructor(e,t,r){this.#e=e,e.binaryType="arraybuffer",e.onopen=
()=>e.send(t),e.onmessage=({data:n})=>{if(typeof n=="string")return this.close(new f("a message came as text"));r(n.byteLength),
this.#s=0,this.#r.push(new Uint8Array(n)),this.#i()},e.onerror=()=>this.close(new v(`the connection to ${e.url} failed`)),
e.onclose=()=>this.close(),this.#t=setInterval(()=>{++this.#s>$e?this.close(new v("the server is silent")):this.#s>1&&this.
send(pe())},De)}send(e){let t=this.#e.readyState===this.#e.OPEN;return t&&this.#e.send(e),t}async next(){for(;;){let e=this.#r.
shift();if(e){let t=ge(e);if(t)return t}else{if(this.#n)throw this.#n;await new Promise(t=>{this.#i=t})}}}close(e=new v(
"the connection closed")){this.#n||(this.#n=e,clearInterval(this.#t),this.#e.close(),this.#i())}};var we=[50,1e3],ze=4,O=class s{url;role;login;welcome;bytesReceived=0;#e;#t;#r=[];#n=!1;#i=!1;constructor(e,t,r){this.url=
e,this.role=t,this.login=r}static async open(e,t,r){let n=new s(e,t,{...r});return await n.#c(e).catch(i=>{throw n.close(),
i}),n}get isOpen(){return this.#n}send(e){return this.#n&&this.#e?.send(e)===!0}close(){this.#i=!0,this.#s()}async run(e){
await xe(0);try{for(;;){let t=await this.#h(e).catch(r=>r);if(this.#s(),this.#i||!re(t))throw t;e.lost(t),await this.#l(),
e.hear({type:"welcome",welcome:this.welcome})}}catch(t){let r=this.#i;this.close(),e.closed(r?void 0:t)}}#s(){this.#e?.close(),
this.#t?.close(),[this.#t,this.#n]=[void 0,!1]}async#o(e,t){let r=await P.dial(e,t,n=>{this.bytesReceived+=n+(n<126?2:n<
65536?4:10)});return this.#i&&r.close(),r}#a(e){if(this.url.startsWith("wss:")&&!e.startsWith("wss:"))throw new f("a sec\
ure server named one that is not");return e}async#c(e,t=0){let{player:r,token:n}=this.login,i=he(this.role,r,typeof n=="\
function"?await n():n);this.#e=await this.#o(e,i);let o=await this.#e.next();if(o.type==="redirect"){if(this.#s(),t===ze)
throw new v("there were too many redirects");return this.#c(this.#a(o.url),t+1)}if(o.type!=="welcome")throw new f("no we\
lcome came first");[this.welcome,this.login.player,this.#n]=[o.welcome,o.welcome.player,!0]}async#h(e){for(;this.#e&&!this.#i;){
let t=await this.#e.next();t.type==="peers"?this.#r=t.urls.map(r=>this.#a(r)):t.type==="prepare"?(this.#t?.close(),this.#t=
await this.#o(this.#a(t.url),be(t.ticket))):t.type==="switch"&&(this.#e.close(),[this.#e,this.#t]=[this.#t,void 0]),this.#i||
e.hear(t)}throw new v("the connection closed")}async#l(){let e=[...new Set([this.url,...this.#r])],t=Math.floor(Math.random()*
e.length);for(let r=0;;r++){let n=Math.min(we[0]*2**r,we[1]);if(await xe(n*(1+Math.random())/2),this.#i)throw new v("the\
 connection closed");try{return await this.#c(e[(t+r)%e.length]??this.url)}catch(i){if(this.#s(),!re(i))throw i}}}};function xe(s){
return new Promise(e=>setTimeout(e,s))}var B=class{#e=Number.POSITIVE_INFINITY;#t=1;observe(e,t,r){this.#t=1e3/r;let n=t/this.#t-e,i=n-this.#e;this.#e=Math.abs(
i)>3?n:this.#e+.1*i}tickToDraw(e){return e/this.#t-this.#e-1.5}};var We=4,D=class{id;parent;name;quantised;unit;class;isOwned=!1;at;attributes=new Map;children=0;#e=[];constructor(e,t,r,n,i,o){
this.id=e,this.parent=r,this.name=n,this.quantised=i,this.unit=o,this.class=t,this.at=this.#t()}#t(){let[e,t,r]=this.quantised;
return[Number(e)*this.unit,Number(t)*this.unit,Number(r)*this.unit]}shift(e,t,r,n,i){let[o,a,c]=this.quantised;this.put(
e,[N(o,t),N(a,r),N(c,n)],i)}put(e,t,r){let n=this.at;this.quantised=t,this.at=this.#t(),this.#e.unshift({tick:e,from:n,to:this.
at,jumped:r})>We&&this.#e.pop()}positionAt(e){let t=this.at;for(let{tick:r,from:n,to:i,jumped:o}of this.#e){let a=e-r+1;
if(a>=1)break;if(a>0&&!o){let c=h=>n[h]+(i[h]-n[h])*a;return[c(0),c(1),c(2)]}t=n}return t}};var ve=16,qe=2**20,$=class s{unit;entities=new Map;tick=0;#e=[];constructor(e){this.unit=e}apply(e){let t=e.number();if(t===
0)throw new f("two frames came for one tick");this.tick+=t;let r=[];for(;!e.isDone;){let n=e.number(),[i,o]=[Math.floor(
n/ve),n%ve];if(o>1){r.push(this.#r(o,i,e));continue}for(let a=i,c=i+e.number();a<c;a++)r.push(this.#i(a,o===1,!1,e))}return r}clear(){
let e=[...this.entities.values()].reverse();return this.entities.clear(),[this.tick,this.#e]=[0,[]],e.map(t=>({type:"lea\
ve",entity:t,reason:"disconnected"}))}rebase(e){let t=new s(this.unit);t.apply(e);let r=i=>{let o=t.entities.get(i.id);return o?.
class===i.class&&o.parent?.id===i.parent?.id&&(i.parent===void 0||r(i.parent))},n=[];for(let i of[...this.entities.values()].
reverse().filter(o=>!r(o)))this.entities.delete(i.id),n.push({type:"leave",entity:i,reason:"outOfView"});this.tick=t.tick;
for(let i of t.entities.values())n.push(...this.#t(i));return this.#e=t.#e.map(i=>i&&this.entities.get(i.id)),n}#t(e){let t=this.
entities.get(e.id);if(t===void 0)return e.parent&&=this.entities.get(e.parent.id),this.entities.set(e.id,e),[{type:"ente\
r",entity:e}];let r=[];t.quantised.join()!==e.quantised.join()&&(t.put(this.tick,e.quantised,!1),r.push({type:"update",entity:t,
jumped:!1}));let n=[...new Set([...t.attributes.keys(),...e.attributes.keys()])].filter(i=>t.attributes.get(i)?.join()!==
e.attributes.get(i)?.join());return(n.length>0||t.isOwned!==e.isOwned)&&r.push({type:"attributes",entity:t,changed:n}),[
t.attributes,t.isOwned,t.children]=[e.attributes,e.isOwned,e.children],r}#r(e,t,r){switch(e){case 2:return this.#i(t,!0,
!0,r);case 3:return this.#s(t,r);case 4:{let n=this.#n(t);return{type:"attributes",entity:n,changed:Se(n,r)}}case 5:return this.#o(
t,"outOfView");case 6:return this.#o(t,"destroyed");case 7:return{type:"message",source:Ue(r),payload:r.bytes()};case 8:
return{type:"ready"};case 9:return{type:"moveRefused"};default:throw new f(`there is no record of kind ${e}`)}}#n(e){let t=this.#e[e];
if(t===void 0)throw new f("news came of an entity that has not entered");return t}#i(e,t,r,n){let i=this.#n(e);return i.
shift(this.tick,n.signed(),n.signed(),t?n.signed():0,r),{type:"update",entity:i,jumped:r}}#s(e,t){let[r,n,i,o]=[t.id(),t.
number(),t.number(),t.text()],a=[t.signed(),t.signed(),t.signed()];if(e>=qe)throw new f("a slot is out of range");if(this.#e[e]!==
void 0||this.entities.has(r))throw new f("a second enter came without a leave");let c=i===0?void 0:this.#n(i-1),h=new D(
r,n,c,o,a,this.unit);return Se(h,t),c&&c.children++,this.#e[e]=h,this.entities.set(r,h),{type:"enter",entity:h}}#o(e,t){
let r=this.#n(e);if(r.children>0)throw new f("a parent left before its child");return r.parent&&r.parent.children--,this.#e[e]=
void 0,this.entities.delete(r.id),{type:"leave",entity:r,reason:t}}};function Se(s,e){let[t,r]=[e.number(),[]];for(s.isOwned=
t%2===1;r.length<Math.floor(t/2);){let n=e.number();if(n>=128)throw new f("an attribute's number is over 63");n&1?s.attributes.
set(n>>1,e.bytes()):s.attributes.delete(n>>1),r.push(n>>1)}return r}function Ue(s){let e=s.number();switch(e){case 0:return{
type:"entity",entity:s.id()};case 1:return{type:"place",at:s.point()};case 2:return{type:"channel",name:s.text()};case 3:
return{type:"authority"};case 4:return{type:"update",player:s.id(),entity:s.id()};default:throw new f(`there is no sourc\
e of kind ${e}`)}}var V=class extends T{#e=new $(this.welcome.unit);#t=new B;#r=!1;get entities(){return this.#e.entities}tickToDraw(e=performance.
now()){return this.#t.tickToDraw(e)}hear(e){if(e.type==="welcome"&&(this.#e.unit=e.welcome.unit),e.type==="switch"&&(this.#r=
!0),e.type!=="frame")return;let t=this.#e,r=this.#r?t.rebase(e.input):t.apply(e.input);this.#r=!1,this.#t.observe(t.tick,
performance.now(),this.welcome.tickRate);for(let n of r)this.emit(n.type,n);r.length>0&&this.emit("frame",{tick:t.tick})}forget(){
this.#r=!1;for(let e of this.#e.clear())this.emit(e.type,e)}};var C=class s extends V{static async connect(e,t={}){return new s(await O.open(e,"player",t))}input(e){return this.link.
send(fe(e))}update(e,t){return this.link.send(me(e,t))}moveTo(e){return this.link.send(le(e))}teleport(e){return this.link.
send(de(e))}despawn(){return this.link.send(ue())}};var I=class s extends V{static async connect(e,t={}){return new s(await O.open(e,"observer",t))}ask(e){return this.link.
send(ye(JSON.stringify(e)))}hear(e){e.type==="view"?this.emit("view",JSON.parse(e.json)):super.hear(e)}};function m(s,e){return Math.hypot(s[0]-e[0],s[1]-e[1])}function M(s,e,t){return[s[0]+(e[0]-s[0])*t,s[1]+(e[1]-s[1])*t]}function j([
s,e],t){return(e[0]-s[0])*(t[1]-s[1])-(e[1]-s[1])*(t[0]-s[0])}function z(s,e){let t=(r,[n,i])=>j(r,n)*j(r,i)<0;return t(
s,e)&&t(e,s)}function W([s,e],t){let r=(e[0]-s[0])*(t[0]-s[0])+(e[1]-s[1])*(t[1]-s[1]);return M(s,e,Math.min(Math.max(r/
m(s,e)**2||0,0),1))}function q([s,e],t){return[[s-t,e-t],[s+t,e+t]]}function ke(s,[e,t]){let r=n=>s.some(i=>i[n]>=e[n])&&
s.some(i=>i[n]<=t[n]);return r(0)&&r(1)}function ne(s){let[e,t,r,n]=[1/0,1/0,-1/0,-1/0];for(let[i,o]of s)[e,t,r,n]=[Math.
min(e,i),Math.min(t,o),Math.max(r,i),Math.max(n,o)];return[[e,t],[r,n]]}var R=class{#e=[];constructor(e){for(let t=0;t<e.
length;t+=128){let r=e.slice(t,t+128);this.#e.push({box:ne(r.flat()),shapes:r})}}runsIn(e){return this.#e.filter(t=>ke(t.
box,e)).map(t=>t.shapes)}within(e){return this.runsIn(e).flatMap(t=>t.filter(r=>ke(r,e)))}};var He=.9,Ke=1/100,ie={KeyW:[0,-1],KeyA:[-1,0],KeyS:[0,1],KeyD:[1,0],ArrowUp:[0,-1],ArrowLeft:[-1,0],ArrowDown:[0,1],ArrowRight:[
1,0]},U=class{constructor(e,t){this.client=e;this.scene=t;this.at=t.chart?.start??[0,0],e.on("reconnect",()=>this.#n()),
e.on("moveRefused",()=>e.teleport([this.at[0],this.at[1]])),this.#n()}client;scene;at;route=[];#e=new Set;#t=new Set;press(e){
return e in ie?(this.#e.add(e),this.#t.add(e),this.route=[],!0):!1}release(e){e===void 0?this.#e.clear():this.#e.delete(
e)}step(){let{maxSpeed:e,tickRate:t}=this.client.welcome,[r,n]=[He*e/t,Ke*this.scene.world.radius];for(;this.route[0]&&m(
this.at,this.route[0])<1.1*n;)this.route.shift();let i=this.route[0]??this.#r(r);if(m(this.at,i)===0)return;let o=this.scene.
chart?.barriers("stopsWalking",this.at,r+2*n)??[],a=Math.min(Math.ceil(2*r/n),1e3),c=this.at;for(let h=0;h<a;h++){let d=M(
c,i,Math.min(r/a/m(c,i),1));for(let p of o){let y=W(p,d),w=m(y,d);w<n&&w>0&&(d=M(y,d,n/w))}if(o.some(p=>z([this.at,d],p)))
break;c=d}m(this.at,c)<n/1e3&&(this.route=[]),this.at=c,this.#n()}#r(e){let t=[...this.#t].map(i=>ie[i]??[0,0]);this.#t=
new Set;for(let i of this.#e)t.push(ie[i]??[0,0]);let r=i=>Math.sign(t.reduce((o,a)=>o+a[i],0)),n=this.scene.world.map?.
yUp===!1?1:-1;return[this.at[0]+2*e*r(0),this.at[1]+2*e*r(1)*n]}#n(){this.client.moveTo([this.at[0],this.at[1]])}};var E=class{constructor(e,t,r=devicePixelRatio){this.camera=t;let[n,i]=[Math.round(t.width*r),Math.round(t.height*r)];(e.
width!==n||e.height!==i)&&Object.assign(e,{width:n,height:i}),this.context=e.getContext("2d"),this.context.setTransform(
r,0,0,r,0,0),this.context.clearRect(0,0,t.width,t.height),this.context.lineCap="round"}camera;context;#e(e){let{context:t,
camera:r}=this;t.beginPath();for(let n of e)n.forEach(([i,o],a)=>{t[a===0?"moveTo":"lineTo"](r.x(i),r.y(o))}),n[0]&&n.length>
2&&t.lineTo(r.x(n[0][0]),r.y(n[0][1]))}#t(e,t,r){Object.assign(this.context,{strokeStyle:e,lineWidth:t}),this.context.setLineDash(
r),this.context.stroke()}fill(e,t){this.#e(e),this.context.fillStyle=t,this.context.fill()}stroke(e,t,r,n=[]){this.#e(e),
this.#t(t,r,n)}#r([e,t],r){this.context.beginPath(),this.context.arc(this.camera.x(e),this.camera.y(t),r,0,2*Math.PI)}ring(e,t,r,n,i=[]){
this.#r(e,t),this.#t(r,n,i)}disc(e,t,r){this.#r(e,t),this.context.fillStyle=r,this.context.fill()}dots(e,t,r,n){let{context:i,
camera:o}=this;i.fillStyle=r;for(let a of e){let[c,h]=[o.x(a[0]),o.y(a[1])];c<-t||h<-t||c>o.width+t||h>o.height+t||(n&&t>
2?(this.#r(a,t),i.fill()):i.fillRect(c-t,h-t,2*t,2*t))}}label(e,[t,r],n,i,o){let{context:a,camera:c}=this;Object.assign(
a,{font:"600 12px system-ui, sans-serif",textAlign:"center"}),Object.assign(a,{fillStyle:i,strokeStyle:o,lineWidth:3,lineJoin:"\
round"}),a.setLineDash([]),a.strokeText(e,c.x(t),c.y(r)-n),a.fillText(e,c.x(t),c.y(r)-n)}picture(e,t){let[[r,n],i]=[t.toWorld(
[0,0]),this.camera.scale/t.scale],[o,a]=[this.camera.x(r),this.camera.y(n)];this.context.drawImage(e,o,a,t.width*i,t.height*
i)}};var H=class s{centre=[0,0];scale=1;width=1;height=1;flip=1;#e;#t=1;clone(){return Object.assign(new s,this)}isSameAs(e){
return JSON.stringify(this)===JSON.stringify(e)}x(e){return(e-this.centre[0])*this.scale+this.width/2}y(e){return(e-this.
centre[1])*this.scale*this.flip+this.height/2}toWorld([e,t]){return[this.centre[0]+(e-this.width/2)/this.scale,this.centre[1]+
(t-this.height/2)/this.scale*this.flip]}get view(){let[e,t]=this.flip>0?[0,this.height]:[this.height,0];return[this.toWorld(
[0,e]),this.toWorld([this.width,t])]}fit(e){let[[t,r],[n,i]]=e;this.centre=[(t+n)/2,(r+i)/2],this.scale=.98*Math.min(this.
width/(n-t),this.height/(i-r)),[this.#e,this.#t]=[e,this.scale]}resize(e,t){[this.width,this.height]=[Math.max(e,1),Math.
max(t,1)],this.#e&&this.fit(this.#e)}pan(e,t){this.centre=this.toWorld([this.width/2-e,this.height/2-t]),this.#e=void 0}zoom(e,t){
let[[r,n],i]=[this.toWorld(t),this.#t];this.scale=Math.min(Math.max(this.scale*e,i/8),i*2e3),this.pan(t[0]-this.x(r),t[1]-
this.y(n))}};function u(s){let e=document.querySelector(s);if(!e)throw new Error(`the page has no ${s}`);return e}function b(s,e){let t=u(
s);t.textContent!==e&&(t.textContent=e)}function g(s){return Math.round(s).toLocaleString("en")}function K(s,e){let t=e.
map(({colour:r,text:n})=>{let i=Object.assign(document.createElement("li"),{textContent:n});return i.style.setProperty("\
--colour",r),i});u(s).replaceChildren(...t)}var Fe=2e3,F=class{#e=[];add({meter:e,tickMs:t=0},r){this.#e=this.#e.filter(n=>n.time>r-Fe),e&&this.#e.push({time:r,meter:e,
tickMs:t})}describe(e){let t=this.#e,r=a=>t.reduce((c,h)=>c+a(h),0),n=r(a=>a.meter.players)/e||1;for(let a of["updates",
"bytes"]){let c=r(d=>d.meter[a][0])/n,h=r(d=>d.meter[a][1])/n;Ee(a,g(c),`radius filter: ${g(h)}`,c/h)}let[i,o]=[r(a=>a.tickMs)/
(t.length||1),1e3/e];Ee("tick",`${i.toFixed(i<10?2:0)} ms`,`of ${g(o)}`,i/o)}};function Ee(s,e,t,r){b(`#${s} b`,e),b(`#${s}\
 span`,t);let n=u(`#${s} meter`);Object.assign(n,{optimum:0,low:.8,high:.95,value:Number.isFinite(r)?r:0})}var l={solid:"#0a0e15",grounds:["#182130","#17322a","#12304a"],wall:"#8393ab",window:"#4d9fd6",curtain:"#55a573",door:"#\
f5b04a",light:"#ffe9b026",seenTile:"#6fa8ff14",seenEdge:"#6fa8ff2e",reachedTile:"#c792ff30",horizon:"#ffffff59",eye:"#ff\
ffff",far:"#46546a",plain:"#8fb7f0",leak:"#ff5d73"},x={sight:{colour:"#5ee6a0",label:"in sight"},lookAhead:{colour:"#4cc\
9ff",label:"about to be"},reach:{colour:"#c792ff",label:"within earshot"},linger:{colour:"#ffd166",label:"lingering"},rule:{
colour:"#ff9f6b",label:"by a game rule"},policy:{colour:"#8fb7f0",label:"sent"},hidden:{colour:"#74829a",label:"hidden, \
not sent"}};var Oe=document.createElement("canvas");function G(s,e,t,r){let n=t*s.camera.scale,i=s.camera.clone();2*n<Math.min(i.width,
i.height)&&(i.resize(Math.ceil(2*n),Math.ceil(2*n)),i.centre=e);let o=new E(Oe,i);o.context.globalCompositeOperation="so\
urce-over",o.disc(e,n,l.light),o.context.globalCompositeOperation="destination-out",o.fill(r.map(a=>Ge(e,t,a)),"#000"),s.
picture(Oe,i),s.ring(e,n,l.horizon,1,[4,6])}function Ge(s,e,t){let[r,n]=j(t,s)>0?t:[t[1],t[0]],i=c=>M(s,c,(2*e+m(r,n)+m(
s,r))/m(s,c)),[o,a]=[i(r),i(n)];return[r,n,a,i(M(o,a,.5)),o]}var _=class{constructor(e,t,r){this.observer=e;this.scene=t;this.ownAvatar=r}observer;scene;ownAvatar;#e;#t;#r;#n="";#i(e){
return e===void 0?void 0:this.observer.entities.get(BigInt(e))}entityNear(e,t){let[r,n]=[void 0,t],i=this.observer.tickToDraw();
for(let o of this.observer.entities.values()){let a=m(e,o.positionAt(i));a<=n&&([r,n]=[o,a])}return r}pick(e){let t=e!==
void 0&&this.scene.eyes.has(e.id);(t||!e&&this.#t===void 0)&&(this.#e=e?.id),this.#t=t?void 0:e?.id,this.#s()}hover(e){this.#r=
e?.id,this.#s()}#s(){let e=this.#i(this.#e)?.id??this.ownAvatar(),t=[this.#r,this.#t].find(i=>i!==void 0&&i!==e),r={eye:e?.
toString(),entity:t?.toString()},n=JSON.stringify(r);n!==this.#n&&this.observer.ask({focus:r})&&(this.#n=n)}#o(e){if(e.id===
this.ownAvatar())return"You";let t=this.scene.eyes.has(e.id)?"Player":"Entity";return e.name||`${t} ${e.id>>40n===1n?`#${e.
id-2n**40n}`:e.id}`}describe(){this.#s();let{focus:e,verdict:t}=this.scene.page,[r,n]=[this.#i(e?.eye),this.#i(t?.entity)],
i=p=>e?.reasons[p]?.length??0,[o,a]=[this.scene.reasons.size,r&&this.#o(r)];b("#overview .headline",a?`${a} ${a==="You"?
"are":"is"} sent ${g(o-i("hidden"))} of the ${g(o)} entities nearby.`:"Click a player, drawn as a bright dot, to see wha\
t it is sent.");let c=["sight","lookAhead","reach","linger","hidden"],h=p=>i(p)>0||this.scene.page.policy==="combined"&&
c.includes(p),d=Object.keys(x).filter(p=>r&&h(p));K("#legend",d.map(p=>({colour:x[p].colour,text:`${i(p)} ${x[p].label}`}))),
u("#verdict").hidden=!n,n&&b("#verdict",`${this.#o(n)} is ${t?.text}`)}draw(e,t){let{scene:r}=this,[n,{focus:i}]=[this.observer.
tickToDraw(t),r.page],o=this.#i(i?.eye),a=o?.positionAt(n);r.drawMap(e,t),i&&a&&(u("#show-tiles").checked&&this.#a(e),G(
e,a,i.radius,r.opaqueNear(a,i.radius))),r.drawDoors(e),this.#c(e,n,o!==void 0),o&&a&&(this.#h(e,a,n),se(e,a,r.dotSize(e.
camera),this.#o(o)))}#a(e){let{chart:t,page:r}=this.scene,n=(o=[])=>o.map(a=>t?.tiles[a]??[]),i=n(r.tiles?.seen);e.fill(
i,l.seenTile),e.stroke(i,l.seenEdge,.5),e.fill(n(r.tiles?.reached),l.reachedTile)}#c(e,t,r){let{eyes:n,reasons:i}=this.scene,
o=new Map;for(let c of this.observer.entities.values()){let[h,d]=[i.get(c.id),n.has(c.id)],p=d&&!r?l.plain:r?l.far:x.hidden.
colour,y=h?x[h].colour:p,w=o.get(y)??[[],[]];o.set(y,w),w[d?1:0].push(c.positionAt(t))}let a=this.scene.dotSize(e.camera);
for(let[c,[h,d]]of o)e.dots(h,Math.max(a/2,.8),c,!1),e.dots(d,a,c,!0)}#h(e,t,r){let{verdict:n}=this.scene.page,i=this.#i(
n?.entity)?.positionAt(r);i&&(e.stroke([[t,i]],l.eye,1,[3,4]),e.ring(i,this.scene.dotSize(e.camera)+4,l.eye,1.5),n?.obstacle&&
e.stroke([n.obstacle],l.leak,4))}};function se(s,e,t,r){s.disc(e,t+3,l.solid),s.disc(e,t+1,l.eye),s.label(r,e,t+8,l.eye,
l.solid)}var Me=4;function oe(s,e,t){let r=new Map,n=0,i=o=>[o.offsetX,o.offsetY];s.onpointerdown=o=>{s.setPointerCapture(o.pointerId),
n=r.size>0?1/0:0,r.set(o.pointerId,i(o))},s.onpointermove=o=>{let[a,c]=[r.get(o.pointerId),i(o)];if(!a)return t.hover(e.
toWorld(c));let h=[...r.values()].find(d=>d!==a);r.set(o.pointerId,c),n+=m(a,c),h?e.zoom(m(c,h)/m(a,h)||1,h):n>Me&&e.pan(
c[0]-a[0],c[1]-a[1])},s.onpointerup=o=>{r.delete(o.pointerId)&&n<=Me&&t.click(e.toWorld(i(o)))},s.onpointercancel=o=>r.delete(
o.pointerId),s.onpointerleave=()=>t.hover(void 0),s.onwheel=o=>{o.preventDefault();let a=o.deltaY*(o.deltaMode===o.DOM_DELTA_PIXEL?
1:30);e.zoom(Math.exp(-a/500),i(o))}}var Ve=["lookAhead","reach","linger"],J=class{constructor(e,t){this.client=e;this.scene=t}client;scene;#e=new Map;get#t(){
return this.client.entities.get(this.client.welcome.avatar)}get#r(){return[...this.client.entities.values()].filter(e=>e!==
this.#t&&!e.parent)}describe(){let[e,t,{radius:r}]=[this.#t?.at,this.#r,this.scene.world];if(!e)return;let n=this.scene.
opaqueNear(e,r),i=({at:y})=>m(e,y)>r||n.some(w=>z([e,y],w)),o=t.filter(i);this.#e=new Map(o.map(y=>[y,this.#n(y)]));let a=y=>[
...this.#e.values()].filter(w=>w===y).length,[c,h]=[t.length,a(l.leak)],d=Ve.map(y=>x[y]).filter(y=>a(y.colour)>0),p=o.length>
h?`${g(o.length)} are out of sight, but near it or within earshot`:`a wallhack would reveal ${g(h)}`;b("#received .headl\
ine",`Of these ${g(c)}, ${p}.`),u("#received .headline").classList.toggle("bad",h>c/2),K("#tally",[{colour:x.sight.colour,
text:`${c-o.length} in sight`},{colour:l.leak,text:`${h} received, but hidden`},...d.map(({colour:y,label:w})=>({colour:y,
text:`${a(y)} ${w}`}))])}#n(e){let r=this.scene.page.focus?.eye===this.#t?.id.toString()?this.scene.reasons.get(e.id):void 0;
return r==="sight"?x.lookAhead.colour:r&&Ve.includes(r)?x[r].colour:l.leak}draw(e,t){let{scene:r}=this,[n,i]=[this.client.
tickToDraw(t),r.dotSize(e.camera)],o=this.#t?.positionAt(n);r.drawMap(e,t),o&&G(e,o,r.world.radius,r.opaqueNear(o,r.world.
radius)),r.drawDoors(e);for(let a of this.#r){let c=this.#e.get(a)??x.sight.colour,h=a.name!=="";e.dots([a.positionAt(n)],
h?i/2:i,c,!h)}o&&se(e,o,i,"You")}};var _e=6,Je=150,Y=class{constructor(e,t){this.chart=e;this.#n=t.clone();let r=t.clone();r.resize(1400,1400),r.fit(e.data.
bounds),this.#e=this.#s(document.createElement("canvas"),r,1)}chart;#e;#t;#r=0;#n;#i=0;draw(e,t){let r=e.camera;r.isSameAs(
this.#n)||([this.#n,this.#i]=[r.clone(),t]);let n=()=>this.#t?.camera.isSameAs(r)===!0;if(!n()&&(this.#r<_e||t-this.#i>Je)){
let o=this.#t?.canvas??document.createElement("canvas");this.#t=this.#s(o,this.#n,devicePixelRatio)}let i=(this.#t?.camera.
scale??0)>this.#e.camera.scale;n()||e.picture(this.#e.canvas,this.#e.camera),this.#t&&(n()||i)&&e.picture(this.#t.canvas,
this.#t.camera)}#s(e,t,r){let[n,i,o]=[performance.now(),new E(e,t,r),t.view];i.context.fillStyle=l.solid,i.context.fillRect(
0,0,t.width,t.height),l.grounds.forEach((c,h)=>{for(let d of this.chart.grounds[h]?.runsIn(o)??[])i.fill(d,c),i.stroke(d,
c,.7)});let a=[[this.chart.walls,l.wall],[this.chart.windows,l.window],[this.chart.curtains,l.curtain]];for(let[c,h]of a){
let d=c.runsIn(o);for(let p of d)i.stroke(p,h,d.length>60?.5:1)}return this.#r=performance.now()-n,{canvas:e,camera:t}}};var X=class{constructor(e){this.data=e;let[t,r]=[Q(e.vertices,2),Q(e.corners,3)];this.tiles=r.map(n=>n.map(i=>t[i])),this.
grounds=[0,1,2].map(n=>new R(this.tiles.filter((i,o)=>e.grounds[o]===n))),this.walls=ae(e.walls),this.windows=ae(e.windows),
this.curtains=ae(e.curtains),this.doors=e.doors.map(n=>({...n,isOpen:!1}))}data;tiles;grounds;walls;windows;curtains;doors;barriers(e,t,r){
let[n,i]=[q(t,r),e==="stopsSight"?this.curtains:this.windows],o=this.doors.filter(a=>a[e]&&!a.isOpen).map(a=>a.ends);return[
...this.walls.within(n),...i.within(n),...o]}get start(){let e=this.tiles.filter((n,i)=>this.data.grounds[i]===0),t=e[Math.
floor(e.length/2)]??[],r=n=>t.reduce((i,o)=>i+o[n]/3,0);return this.data.start??[r(0),r(1)]}};function Q(s,e){let t=s.length/
e;return Array.from({length:t},(r,n)=>s.slice(n*e,(n+1)*e))}function ae(s){return new R(Q(Q(s,2),2))}var Z=class{constructor(e,t){this.world=e;t.flip=e.map?.yUp===!1?1:-1,e.map&&(this.chart=new X(e.map),this.#e=new Y(this.
chart,t))}world;chart;page={};eyes=new Set;reasons=new Map;#e;read(e){if(Object.assign(this.page,e),e.eyes&&(this.eyes=new Set(
e.eyes.map(BigInt))),e.focus!==void 0){let t=Object.entries(e.focus?.reasons??{});this.reasons=new Map(t.flatMap(([r,n])=>n.
map(i=>[BigInt(i),r])))}this.chart?.doors.forEach((t,r)=>{t.isOpen=this.page.doors?.[r]??!1})}opaqueNear(e,t){return this.
chart?.barriers("stopsSight",e,t)??[]}doorNear(e,t){let r=n=>m(e,W(n.ends,e));return this.chart?.doors.filter(n=>r(n)<=t).
sort((n,i)=>r(n)-r(i))[0]}dotSize(e){return Math.min(Math.max(this.world.radius*e.scale/42,1.2),7)}drawMap(e,t){this.#e?.
draw(e,t)}drawDoors(e){let t=this.dotSize(e.camera);for(let{ends:r,isOpen:n}of this.chart?.doors??[])e.stroke([r],l.door,
n?t/3:t,n?[1,4]:[]),n&&e.dots(r,t/2,l.door,!0)}};var Ye=8,ee=class{constructor(e,t){this.observer=e;this.#t=new Z(t,this.#e),this.#r=new _(e,this.#t,()=>this.#s?.client.
welcome.avatar);for(let r of["#received","#walking","#policies"])u(r).hidden=!t.playground;this.#h(),this.#l(),this.#d(performance.
now())}observer;#e=new H;#t;#r;#n=new F;#i=new AbortController;#s;#o=!1;end(){this.#i.abort(),this.#s?.client.close()}join(e){
if(this.#i.signal.aborted){e.close();return}let[t,{signal:r}]=[new U(e,this.#t),this.#i];this.#s={client:e,avatar:t,pane:new J(
e,this.#t)};let n=setInterval(()=>t.step(),1e3/e.welcome.tickRate);r.addEventListener("abort",()=>clearInterval(n));let i=o=>{
o.ctrlKey||o.metaKey||o.altKey||(o.code==="KeyE"&&!o.repeat&&this.#c(t.at,this.#t.world.radius/6),t.press(o.code)&&o.preventDefault())};
addEventListener("keydown",i,{signal:r}),addEventListener("keyup",o=>t.release(o.code),{signal:r}),addEventListener("blu\
r",()=>t.release(),{signal:r})}read(e){let{observer:t}=this;if(this.#t.read(e),e.route&&this.#s&&(this.#s.avatar.route=e.
route),e.policy){u("#policies select").value=e.policy;for(let o of u("#policies").querySelectorAll("button"))o.ariaPressed=
String(o.value===e.policy)}this.#o||this.#a();let{policy:r,players:n=0}=this.#t.page,i=`${g(t.entities.size)} entities \xB7\
 ${g(n)} players`;b("#status",`${i} \xB7 policy: ${r}`),this.#n.add(this.#t.page,performance.now()),this.#n.describe(t.welcome.
tickRate),this.#r.describe(),this.#s?.pane.describe()}#a(){let{map:e,radius:t}=this.#t.world,r=[...this.observer.entities.
values()].map(i=>i.at),n=(r.length>0?r:[[0,0]]).flatMap(i=>q(i,t));this.#e.fit(e?.bounds??ne(n)),this.#o=e!==null||r.length>
0}#c(e,t){let r=this.#t.doorNear(e,t);return!!r&&this.observer.ask({door:{name:r.name,open:!r.isOpen}})}#h(){let{map:e,policies:t}=this.#t.
world,r=u("#policies select"),n=t.filter(i=>e||["combined","distance"].includes(i));r.replaceChildren(...n.map(i=>new Option(
i))),r.onchange=()=>this.observer.ask({policy:r.value});for(let i of u("#policies").querySelectorAll("button"))i.onclick=
()=>this.observer.ask({policy:i.value});u("#fit").onclick=()=>this.#a()}#l(){let[e,t]=[this.#e,this.#r],r=()=>Ye/e.scale,
n=o=>{let a=this.#s?.avatar.at;a&&!this.#c(o,r())&&this.observer.ask({route:[a,o]})},i=u("#overview canvas");oe(i,e,{click:o=>{
let a=this.#s&&this.#t.doorNear(o,r()),c=a?void 0:t.entityNear(o,r());a||t.pick(c),c||n(o)},hover:o=>{let a=o&&t.entityNear(
o,r());t.hover(a),i.style.cursor=a||o&&this.#t.doorNear(o,r())?"pointer":"",b("#cursor",o?`${o[0].toFixed(2)}, ${o[1].toFixed(
2)}`:"")}}),oe(u("#received canvas"),e,{click:n,hover:()=>{}})}#d(e){if(this.#i.signal.aborted)return;requestAnimationFrame(
r=>this.#d(r));let t=u("#overview canvas");this.#e.resize(t.clientWidth,t.clientHeight),this.#o||this.#a(),this.#r.draw(
new E(t,this.#e),e),this.#s?.pane.draw(new E(u("#received canvas"),this.#e),e)}};var Te=new URL(".",location.href).href.replace(/^http/,"ws");function te(s){let e=s instanceof S&&s.reason==="unauthoris\
ed";u("#login").hidden=!e,b("#status",s instanceof S?s.detail:String(s))}async function Ce(s){let e=await I.connect(Te,{
token:s});u("#login").hidden=!0;let t;e.on("view",r=>{let n=r;if(!n.world)return t?.read(n);let i=new ee(e,n.world);t=i,
n.world.playground&&C.connect(Te).then(o=>i.join(o),te)}),e.on("disconnect",()=>{t?.end(),b("#status","The server has go\
ne. Trying again\u2026")}),e.on("close",({error:r})=>{t?.end(),te(r)})}u("#login").onsubmit=s=>{s.preventDefault(),Ce(u(
"#token").value.trim()).catch(te)};Ce().catch(te);

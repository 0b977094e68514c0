import Framework, { Block, fields, html, renderToString, value } from 'blockframe';

const ticket = Block({ seats: value(2), price: fields((seats) => seats * 12, ['seats']) })();
console.log(renderToString(html`<p>${ticket().price}</p>`), Framework.html === html);

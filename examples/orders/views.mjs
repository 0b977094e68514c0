// The server's markup. `html` escapes every value; the `c-*` and `mix-*` attributes are for the page.
import { html } from '../../dist/framework.mjs';
import { contentOf, money, PRODUCTS } from './rules.mjs';

export const STATUSES = ['New', 'Packed', 'Shipped'];
const STEPS = { New: ['Pack', 'Packed'], Packed: ['Ship', 'Shipped'] };

const asStored = (order) =>
  JSON.stringify({
    id: order.id,
    revision: order.revision,
    author: order.author,
    ...contentOf(order),
  });

export const filters = ({ q, status }) => html`
  <input id="search" type="search" name="q" value=${q} c-model="q" aria-label="Search"
    placeholder="Name or no." autocomplete="off">
  <select id="status" name="status" c-model="status" aria-label="Status">
    <option value="">Any status</option>
    ${STATUSES.map((name) => html`<option selected=${name === status}>${name}</option>`)}
  </select>`;

function row({ id, customer, status, total }) {
  const [verb, next] = STEPS[status] ?? [];
  return html`
    <li id="order-${id}" c-bind:class="{ open: openId === ${id} }">
      <a href="?order=${id}"><strong>${customer}</strong> <span class="muted">No. ${id}</span></a>
      <span class="badge ${status.toLowerCase()}">${status}</span>
      <span class="number">${money(total)}</span>
      ${
        verb &&
        html`<button id="step-${id}" class="secondary" aria-label="${verb} order ${id}"
        mix-post="orders/${id}/status?to=${next}">${verb}</button>`
      }
    </li>`;
}

export const list = (orders) => html`
  <ul id="orders" class="plain">
    ${orders.length ? orders.map(row) : html`<li class="muted">No order matches.</li>`}
  </ul>`;

export const noEditor = (message) => html`
  <section id="editor" class="card empty" aria-label="Editor" c-effect="openId = null">
    <p class="muted">${message}</p>
  </section>`;

export const editor = (order) => html`
  <section id="editor" class="card" aria-label="Editor" c-app="editor(${asStored(order)})"
    c-effect="openId = ${order.id}" c-cloak>
    <div class="spread">
      <h2 tabindex="-1" autofocus>Order ${order.id}</h2>
      <a id="close" href="./">Close</a>
    </div>
    <form mix-post="orders/${order.id}" c-on:mix:request="sendSave(order, $event.detail)"
      c-on:mix:error="$event.detail.status === 409 && $event.stopPropagation()">
      <input type="hidden" name="revision" c-bind:value="order.revision">
      <label>Customer <input name="customer" c-model="order.customer" autocomplete="off"></label>
      <label>Note for the driver <input name="note" c-model="order.note" autocomplete="off"></label>
      <ul class="plain">
        <li class="line" c-for="(line, index) in order.lines">
          <select name="sku" c-model="line.sku" aria-label="Product">
            ${Object.entries(PRODUCTS).map(([sku, { name }]) => html`<option value=${sku}>${name}</option>`)}
          </select>
          <input name="quantity" c-model="line.quantity" inputmode="numeric" aria-label="Quantity" autocomplete="off">
          <span class="number" c-text="money(order.amounts[index])"></span>
          <button type="button" class="danger" c-bind:aria-label="'Remove line ' + (index + 1)"
            c-on:click="order.lines.splice(index, 1); $refs.add.focus()">×</button>
        </li>
      </ul>
      <button id="add" type="button" class="secondary" c-ref="add"
        c-on:click="order.lines.push({ sku: 'espresso', quantity: '1' })">Add a line</button>
      <dl>
        <dt>Subtotal</dt><dd c-text="money(order.subtotal)"></dd>
        <dt>10% off from €250</dt><dd c-text="money(0 - order.discount)"></dd>
        <dt>Delivery, free from €100</dt><dd c-text="money(order.delivery)"></dd>
        <dt>Total</dt><dd id="total" c-text="money(order.total)"></dd>
      </dl>
      <div class="row">
        <button id="save" mix-await="Saving…">Save</button>
        <span id="state" class="grow" role="status" c-bind:class="order.error ? 'error' : 'muted'"
          c-text="order.error || (order.isEdited ? 'Unsaved changes' : 'All changes saved')"></span>
      </div>
      <div role="alert">
        <div id="conflict" class="notice error" c-show="order.hasConflict">
          <p>Someone else has saved this order meanwhile, as <q id="theirs" c-text="describe(order.stored)"></q>.</p>
          <div class="row">
            <button id="keep-mine" name="revision" c-bind:value="order.stored.revision">Save mine</button>
            <button id="take-theirs" type="button" class="secondary" c-on:click="takeStored(); $refs.add.focus()">Take theirs</button>
          </div>
        </div>
      </div>
    </form>
  </section>`;

/** It leaves the form alone, since the user may have gone on typing. */
export const saved = (order) => html`<template mix-dispatch="saved">${asStored(order)}</template>`;

/** The save was refused, since the order is no longer the one that the user edited. */
export const conflict = (order) =>
  html`<template mix-dispatch="conflict">${asStored(order)}</template>`;

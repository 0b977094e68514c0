import { json } from 'node:stream/consumers';
import * as library from '../../dist/framework.mjs';
import { defineInvoice } from './rules.mjs';

const Invoice = defineInvoice(library);

export default function createBackend() {
  let number = 1000;

  async function save(request) {
    try {
      // Totals in the request are overwritten, since the rules calculate them again.
      const { problems, totals } = Invoice(await json(request))();
      return problems.length ? [422, { problems }] : [201, { number: ++number, due: totals.due }];
    } catch {
      return [400, { problems: ['The request is not an invoice.'] }];
    }
  }

  return async (request, response) => {
    if (request.method !== 'POST' || request.url !== '/examples/invoice/invoices') return false;
    const [status, body] = await save(request);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    return true;
  };
}

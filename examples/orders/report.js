// A block of its own: it could be built and deployed apart from the desk, which it knows by name.
{
  const { createBlock, each, getRouteSegments, html, reactive } = Framework;

  const report = createBlock('report');
  const sales = reactive({ groups: null, isStale: false });
  const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });
  let latest;

  async function refresh() {
    latest?.abort();
    const { signal } = (latest = new AbortController());
    try {
      const response = await fetch('sales', { signal });
      if (!response.ok) throw new Error(`The server answered ${response.status}.`);
      Object.assign(sales, { groups: await response.json(), isStale: false });
    } catch {
      if (!signal.aborted) sales.isStale = true;
    }
  }

  const table = (by, rows) => html`
    <table>
      <thead><tr><th scope="col">By ${by}</th><td></td><th scope="col" class="number">Sales</th></tr></thead>
      <tbody>
        ${each(
          rows,
          (row) => row.name,
          (row) => html`
          <tr>
            <th scope="row">${row.name}</th>
            <td aria-hidden="true"><div class="bar" style=${{ width: `${(100 * row.amount) / rows[0].amount}%` }}></div></td>
            <td class="number">${euros.format(row.amount / 100)}</td>
          </tr>`,
        )}
      </tbody>
    </table>`;

  function view() {
    const [, by] = getRouteSegments();
    return html`
      <section class="card">
        <div class="spread">
          <h2>Sales before discounts and delivery</h2>
          <nav aria-label="Grouping">
            ${['customer', 'product', 'status'].map(
              (name) => html`
              <a href="#report/${name}" aria-current=${name === by ? 'page' : null}>By ${name}</a>`,
            )}
          </nav>
        </div>
        ${
          sales.isStale
            ? html`
          <p class="notice error spread" role="alert">
            These figures may be out of date. <button class="secondary" onclick=${refresh}>Try again</button>
          </p>`
            : null
        }
        ${sales.groups ? table(by, sales.groups[by] ?? []) : html`<p class="muted">No figures yet.</p>`}
      </section>`;
  }

  report.addMethods({ getView: () => view });
  report.connect('desk').listenEvents({ ordersChanged: refresh });
  report.onActivate(refresh);
}

// The page around the list: its routes, and the block that loads the report on demand.
const { addRoute, createBlock, defineApp, getRoute, html, reactive, route } = Framework;

const page = reactive({ showsReport: false, openId: null, problem: '' });
defineApp('desk', () => ({ data: page }));

const desk = createBlock('desk');
desk.run((env) => env.config({ assets: { report: { js: ['report.js'] } } }));
document.addEventListener('changed', () => desk.events.ordersChanged());

// Drops the second click of a double click on a row's button. By then the server may have answered,
// and "Ship", or the next order's "Pack", is under the pointer.
addEventListener(
  'click',
  (event) => {
    if (event.detail > 1 && event.target.closest('#orders button')) event.stopPropagation();
  },
  { capture: true },
);

async function loadReport() {
  try {
    page.problem = '';
    await desk.activate('report');
    return desk.connect('report').methods.getView();
  } catch (error) {
    page.problem = 'The report could not be loaded. Please try again.';
    throw error;
  }
}

// The desk is only hidden behind the report, so its filters and its editor stay as they are.
addRoute('report/(customer|product|status)', {
  root: 'report',
  title: 'Report · Order desk',
  load: loadReport,
  onBeforeRoute: () => (page.showsReport = true),
});
addRoute('', {
  root: 'report',
  title: 'Order desk',
  component: () => html``,
  onBeforeRoute: () => (page.showsReport = false),
});
route(getRoute() ?? '');

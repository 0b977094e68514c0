const directory = new Framework.AppBlock({
  name: 'directory',
  el: document.getElementById('directory'),
  template: document.getElementById('directory-view'),
  data: {
    query: '',
    region: '',
    outage: false,
    regions: ['Africa', 'Americas', 'Asia', 'Europe', 'Oceania'],
    airports: [],
    problem: '',
  },
  filters: {
    count: (app, count) => `${count || 'No'} ${count === 1 ? 'airport' : 'airports'} found`,
  },
  methods: {
    // Any delay above 0 makes a search replace the one before it, even if that is on its way.
    search(app, delay = 1) {
      const { query, region, outage } = app.data;
      const callbacks = {
        success: (airports) => (app.data.airports = airports),
        error: (reason) => (app.data.problem = reason.error ?? 'The directory cannot be reached.'),
      };
      const parameters = new URLSearchParams({ query, region, outage });
      app.fetchRequest(`airports?${parameters}`, {}, callbacks, delay);
    },
  },
});

directory.methods.search(directory);

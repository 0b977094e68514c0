const { AppBlock, effect, nextTick, reactive } = Framework;

const STORAGE_KEY = 'todos-blockframe';

function loadTodos() {
  try {
    return JSON.parse(localStorage.getItem(STORAGE_KEY)).filter((todo) => todo.title);
  } catch {
    return []; // Nothing is stored yet, or not a list.
  }
}

const data = reactive({
  todos: loadTodos(),
  draft: '',
  editing: null,
  editedTitle: '',
  hash: location.hash,
  filters: {
    '#/': { label: 'All', accepts: () => true },
    '#/active': { label: 'Active', accepts: (todo) => !todo.done },
    '#/completed': { label: 'Completed', accepts: (todo) => todo.done },
  },

  get filter() {
    return this.filters[this.hash] ?? this.filters['#/'];
  },
  get shown() {
    return this.todos.filter(this.filter.accepts);
  },
  get left() {
    return this.todos.filter((todo) => !todo.done).length;
  },
  get allDone() {
    return this.left === 0;
  },
  set allDone(done) {
    for (const todo of this.todos) todo.done = done;
  },
});

effect(() => localStorage.setItem(STORAGE_KEY, JSON.stringify(data.todos)));
addEventListener('hashchange', () => (data.hash = location.hash));

new AppBlock({
  name: 'todos',
  el: document.getElementById('todos'),
  template: document.getElementById('todos-view'),
  data,
  methods: {
    add() {
      if (!data.draft) return;
      const id = Math.max(0, ...data.todos.map((todo) => todo.id)) + 1;
      data.todos.push({ id, title: data.draft, done: false });
      data.draft = '';
    },
    remove(app, todo) {
      data.todos = data.todos.filter((other) => other !== todo);
    },
    edit(app, todo) {
      data.editing = todo;
      data.editedTitle = todo.title;
    },
    save(app) {
      if (!data.editing) return;
      if (data.editedTitle) data.editing.title = data.editedTitle;
      else this.remove(app, data.editing);
      data.editing = null;
    },
    // The edit field is about to go, and keyboard users must not lose their place.
    async focusRow(app, todo) {
      await nextTick();
      (app.utils.getNode(`#edit-${todo.id}`) ?? app.refs.draft).focus();
    },
  },
});

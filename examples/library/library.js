const { reactive } = Framework;

export const books = [
  { id: 'emma', title: 'Emma', author: 'Jane Austen', year: 1815 },
  { id: 'persuasion', title: 'Persuasion', author: 'Jane Austen', year: 1817 },
  { id: 'frankenstein', title: 'Frankenstein', author: 'Mary Shelley', year: 1818 },
  { id: 'moby-dick', title: 'Moby-Dick', author: 'Herman Melville', year: 1851 },
  { id: 'les-misérables', title: 'Les Misérables', author: 'Victor Hugo', year: 1862 },
  { id: 'middlemarch', title: 'Middlemarch', author: 'George Eliot', year: 1871 },
  { id: 'time-machine', title: 'The Time Machine', author: 'H. G. Wells', year: 1895 },
  { id: 'dracula', title: 'Dracula', author: 'Bram Stoker', year: 1897 },
  { id: 'mrs-dalloway', title: 'Mrs Dalloway', author: 'Virginia Woolf', year: 1925 },
];

export const account = reactive({ member: '', loans: new Set(), draft: '', suggestions: [] });

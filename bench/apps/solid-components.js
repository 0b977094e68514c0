import { createComponent } from 'solid-js';
import { renderTable, rowOf } from './solid.js';

const Row = ({ row, isSelected, select, remove }) => rowOf(row, isSelected, select, remove);

// What `<Row row={row} … />` compiles to.
export const table = (root) =>
  renderTable(root, (row, isSelected, select, remove) =>
    createComponent(Row, { row, isSelected, select, remove }),
  );

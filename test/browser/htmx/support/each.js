/** One case for each value, named by the title and the value. */
export const each = (values, title, make) =>
  Object.fromEntries(values.map((value) => [`${title} ${value}`, make(value)]));

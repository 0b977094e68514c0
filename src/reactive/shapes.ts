// Engines forget the shape of a class with its last instance, and all the code that they compiled
// for it. For the classes of rows, that would happen whenever a list is emptied.

const blanks = new Map<unknown, object>();

/** Holds one instance of each class for good, so give it only instances that hold nothing. */
export function keepShapes(...instances: object[]): void {
  for (const instance of instances) blanks.set(instance.constructor, instance);
}

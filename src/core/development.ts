/** True only in the development build. What it guards is left out of the others. */
export const IS_DEVELOPMENT: boolean = false;

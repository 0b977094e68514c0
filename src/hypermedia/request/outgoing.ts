/** What a caller is about to send, before it is encoded. The caller's attributes add to it. */
export interface Outgoing {
  /** The form, field or group of fields whose values are sent. */
  source?: Element;
  /** The button whose name and value go along. */
  button?: HTMLButtonElement;
  /** Further values. Each takes the place of the fields of its name. */
  values: Map<string, unknown>;
  /** For the page's own origin. */
  headers: Record<string, string>;
  /** Those of the headers that any origin may get. */
  publicHeaders: Record<string, string>;
  isJson: boolean;
  isMultipart: boolean;
}

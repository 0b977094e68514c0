// Reads the format of server-sent events. `EventSource` would hide the status and take no headers.

/** What one connection passes on to the next. */
export interface Cursor {
  lastId?: string;
  /** The server's wish for the pause before a reconnection, in milliseconds. */
  retry?: number;
}

/** Calls back with each whole message until the stream ends. A cut-off message is dropped. */
export async function readEvents(
  body: ReadableStream<Uint8Array<ArrayBuffer>>,
  cursor: Cursor,
  onMessage: (data: string) => void,
): Promise<void> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  let endedInReturn = false;
  let data: string[] = [];
  let id = cursor.lastId;
  for (;;) {
    const { value: chunk } = await reader.read();
    if (chunk === undefined) return;
    // A chunk may end between the two halves of CR LF.
    const lines = (endedInReturn ? chunk.replace(/^\n/, '') : chunk).split(/\r\n?|\n/);
    endedInReturn = chunk.endsWith('\r');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop()!;
    for (const line of lines) {
      const [, field, value] = /^([^:]*):? ?(.*)/s.exec(line)!;
      if (field === 'data') data.push(value);
      else if (field === 'id') id = value;
      else if (field === 'retry' && /^\d+$/.test(value)) cursor.retry = Number(value);
      else if (!line) {
        cursor.lastId = id;
        if (data.length) onMessage(data.join('\n'));
        data = [];
      }
    }
  }
}

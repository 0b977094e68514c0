// Reads the format of server-sent events. `EventSource` would hide the status and take no headers.

/** What one connection passes on to the next. */
export interface Resumption {
  lastId?: string;
  /** The server's wish for the pause before a reconnection, in milliseconds. */
  retry?: number;
}

/** Calls back with each whole message until the stream ends. A cut-off message is dropped. */
export async function readEvents(
  body: ReadableStream<Uint8Array<ArrayBuffer>>,
  resumption: Resumption,
  onMessage: (data: string, name: string) => void,
): Promise<void> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  let endedInReturn = false;
  let data: string[] = [];
  let name = '';
  let id = resumption.lastId;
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
      else if (field === 'event') name = value;
      else if (field === 'id' && !value.includes('\0')) id = value;
      else if (field === 'retry' && /^\d+$/.test(value)) resumption.retry = Number(value);
      else if (!line) {
        resumption.lastId = id;
        if (data.length) onMessage(data.join('\n'), name || 'message');
        data = [];
        name = '';
      }
    }
  }
}

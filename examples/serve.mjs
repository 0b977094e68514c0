import { createServer } from 'node:http';
import { createHandler } from './handler.mjs';

function stop(message) {
  console.error(message);
  process.exit(1);
}

const port = process.env.PORT || '3000';
if (!/^\d+$/.test(port) || Number(port) > 65535) {
  stop(`PORT must be a number from 0 to 65535, not "${port}".`);
}

const handle = createHandler();
const server = createServer(async (request, response) => {
  try {
    await handle(request, response);
  } catch (error) {
    console.error(`${request.method} ${request.url} failed:`, error);
    if (response.headersSent) response.destroy();
    else response.writeHead(500, { 'content-type': 'text/plain' }).end('Server error\n');
  }
});

server.on('error', ({ code, message }) => {
  stop(code === 'EADDRINUSE' ? `Port ${port} is in use: set PORT to another.` : message);
});
server.listen(Number(port), '127.0.0.1', () => {
  const origin = `http://127.0.0.1:${server.address().port}`;
  console.log(`Manual:   ${origin}/manual/\nExamples: ${origin}/examples/`);
});

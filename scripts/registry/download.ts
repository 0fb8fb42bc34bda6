/** A source cannot be had just now. The build goes on without it. */
export class Unavailable extends Error {}

function explain(error: unknown, timeLimitMs: number): string {
  if (!(error instanceof Error)) return String(error);
  if (error.name === 'TimeoutError') return `it took more than ${timeLimitMs / 1000} s`;
  return (error.cause instanceof Error && error.cause.message) || error.message;
}

/** Downloads a file, with one line of progress that a terminal rewrites in place. */
export async function download(url: string, name: string, timeLimitMs: number): Promise<Buffer> {
  const { stdout } = process;
  const heading = `Downloading ${name}… `;
  const rewrite = (text: string): boolean => stdout.write(stdout.isTTY ? `\r\x1b[K${heading}${text}` : text);
  const chunks: Uint8Array[] = [];
  let size = 0;
  const progress = (): string => `${Math.ceil(size / 1024)} KB`;

  stdout.write(heading);
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(timeLimitMs) });
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    for await (const chunk of response.body) {
      chunks.push(chunk);
      size += chunk.length;
      if (stdout.isTTY) rewrite(progress());
    }
  } catch (error) {
    rewrite('failed\n');
    throw new Unavailable(`${name} could not be downloaded: ${explain(error, timeLimitMs)}`);
  }
  rewrite(`${progress()}, done\n`);
  return Buffer.concat(chunks);
}

const PIECE_BYTES = 2 ** 18;

/** A response's body in pieces, as they arrive. It throws `tooLarge` before it has read more than the limit. */
export async function* readBody(
  response: Response,
  mostBytes: number,
  tooLarge: Error,
): AsyncGenerator<Uint8Array> {
  const body = response.body?.getReader();
  let size = 0;
  try {
    if (Number(response.headers.get('content-length')) > mostBytes)
      throw tooLarge;
    while (body) {
      const { value: read } = await body.read();
      if (!read) return;
      size += read.length;
      if (size > mostBytes) throw tooLarge;
      for (let at = 0; at < read.length; at += PIECE_BYTES)
        yield read.subarray(at, at + PIECE_BYTES);
    }
  } finally {
    body?.cancel().catch(() => {});
  }
}

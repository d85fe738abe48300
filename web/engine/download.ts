// The element and the app both download with this. It imports nothing, so that the app can take it as source.

/** The reader's limit on a file. It is checked beforehand too, so that a larger one never fills the memory. */
export const MOST_BYTES = 2 ** 30;

/** A browser hides why a request failed, so this names the causes that can apply. */
function unreachable(url: URL): string {
  if (!navigator.onLine) return "You are offline.";
  if (url.protocol === "file:") return "A page may not read files from disk, so serve it over HTTP.";
  if (!url.host) return "The browser could not read it.";
  if (url.origin === location.origin) return `${url.host} could not be reached.`;
  if (location.protocol === "https:" && url.protocol === "http:") {
    return "A secure page may not fetch from http://. Try https://.";
  }
  return `${url.host} could not be reached, or does not let other sites read its files (CORS).`;
}

/** Empty for a `data:` or `blob:` URL, whose path is no name. */
function fileName({ pathname, host }: URL): string {
  const name = host && (pathname.slice(pathname.lastIndexOf("/") + 1) || host);
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** Downloads a file without credentials. A failure's message is a sentence that names its cause. */
export async function download(
  url: URL,
  options: Pick<RequestInit, "signal" | "referrerPolicy">,
): Promise<File> {
  const failWith = (message: string) => (cause: unknown) => {
    options.signal?.throwIfAborted();
    throw new Error(message, { cause });
  };
  const response = await fetch(url, { ...options, credentials: "omit" }).catch(failWith(unreachable(url)));
  if (!response.ok) {
    throw new Error(`${url.host} answered ${`${response.status} ${response.statusText}`.trim()}.`);
  }

  const declaredBytes = Number(response.headers.get("Content-Length"));
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let bytes = 0;
  for (const reader = response.body?.getReader(); reader; ) {
    if (Math.max(bytes, declaredBytes) > MOST_BYTES) {
      await reader.cancel();
      throw new RangeError("The file is larger than the limit of 1 GB.");
    }
    const { value } = await reader.read().catch(failWith("The download broke off."));
    if (!value) break;
    chunks.push(value);
    bytes += value.length;
  }
  return new File(chunks, fileName(url));
}

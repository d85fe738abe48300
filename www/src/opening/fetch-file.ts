import { download } from "../../../web/engine/download.ts";

function parseAddress(address: string): URL {
  try {
    return new URL(address, location.href);
  } catch (cause) {
    throw new Error("That is not a web address.", { cause });
  }
}

/** Downloads what the user named, without cookies or a referrer. A failure's message names its cause. */
export async function fetchFile(address: string, signal?: AbortSignal): Promise<File> {
  const url = parseAddress(address);
  if (!/^https?:$/.test(url.protocol)) throw new Error("The address must begin with https:// or http://.");
  if (url.username || url.password) throw new Error("The address must not hold a user name or password.");
  return download(url, { referrerPolicy: "no-referrer", signal });
}

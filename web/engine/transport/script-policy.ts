interface Policy {
  createScriptURL(url: string): string;
}

interface TrustedTypes {
  createPolicy(name: string, rules: Policy): Policy;
}

let policy: Policy | undefined;

/** Vouches for the worker's address where Trusted Types are enforced. Nothing else goes through the policy. */
export function trusted(url: string): string {
  const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
  try {
    policy ??= trustedTypes?.createPolicy("ltsnet", { createScriptURL: (given) => given });
  } catch {
    // The page does not allow the name. It may still not enforce the types, or have a default policy.
    policy = { createScriptURL: (given) => given };
  }
  return policy?.createScriptURL(url) ?? url;
}

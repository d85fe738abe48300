/** What one input may take. Past either, it is a finding. */
export const LIMITS = { seconds: 10, megabytes: 1024 };

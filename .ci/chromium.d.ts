// The types of chromium.js, which is plain JavaScript because it runs before anything is installed.

export function findChromium(): string | undefined;
export function launchOptions(): { executablePath: string | undefined; args: string[] };

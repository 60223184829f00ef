// The error for bad input: its message is written for the person who supplied the file.

export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(file: string, cause: string) {
    super(`${file}: ${cause}`);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

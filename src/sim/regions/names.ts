// Finds the pakset's list of town or street names for a region.

type Lists = Record<string, string[][]> | undefined;

/** The region's own list, or none. The game speaks English, so an English one is preferred. */
export function ownList(lists: Lists, region: number): string[] {
  const languages = Object.keys(lists ?? {}).sort();
  const preferred = [
    'en',
    'en_gb',
    ...languages.filter((language) => language.startsWith('en')),
    ...languages,
  ];
  return (
    preferred.map((language) => lists?.[language]?.[region] ?? []).find((names) => names.length > 0) ?? []
  );
}

/** The region's own names, and after them those of the base list. */
export function listsFor(lists: Lists, region: number): string[][] {
  return [...new Set([region, 0])].map((each) => ownList(lists, each));
}

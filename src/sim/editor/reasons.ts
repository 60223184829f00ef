// Why the map editor cannot do something.

export const EDITOR_REASONS = {
  editorOnly: 'Only the public service may edit the map.',
  needsTownSite: 'A town needs free and fairly level land for its hall and first streets.',
  needsTown: 'This belongs in a town, and there is none yet.',
  townCannotShrink: 'The town has no houses left to lose.',
  noGoodInCommon: 'Neither of these factories makes what the other needs.',
  alreadyLinked: 'These factories have a contract already.',
  notLinked: 'These factories have no contract.',
} as const;

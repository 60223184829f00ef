// Why work cannot be undone, redone or pasted.

export const UNDO_REASONS = {
  nothingToUndo: 'There is nothing to undo.',
  nothingToRedo: 'There is nothing to redo.',
  changedSince: 'Something has been built, removed or grown here since.',
  lineCallsHere: 'A line calls here. Take this place off its schedule first.',
  badBatch: 'A batch holds between 1 and 10,000 commands, and no undo, redo or other batch.',
  badBlueprint: 'This blueprint is damaged, or comes from a newer Waybill.',
  blankBlueprint: 'There is nothing in this blueprint.',
} as const;

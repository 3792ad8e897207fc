const settled = ['done', 'waived', 'void'];

/** A state that this version does not know counts as owed. */
export const isOwed = ({ state }: { state: string }): boolean => !settled.includes(state);

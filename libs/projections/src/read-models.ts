export const readModels = [];

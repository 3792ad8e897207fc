import texts from './texts.json' with { type: 'json' };

/** Where each role works, and what that is called. */
export const areaOf = {
  driver: { path: '/cab', label: texts.cab },
  depot: { path: '/depot', label: texts.depot },
  dispatcher: { path: '/dispatch', label: texts.dispatch },
  investigator: { path: '/investigate', label: texts.investigate },
  admin: { path: '/admin', label: texts.admin },
};

import { written } from '../../vocabulary/fact.js';
import { limitsAnything } from '../../vocabulary/limits.js';
import { rule } from '../../vocabulary/rule.js';

/** A railway's own rule. Whatever it says, the general rules add to it as to any defect. */
export const companyRule = rule({
  type: 'company',
  title: { hu: 'A vasúti társaság saját szabálya', en: 'The railway’s own rule' },
  facts: { rule: written({ hu: 'Szabály', en: 'Rule' }, 'company-rule') },
  outcomes: [
    {
      id: 'rule',
      clause: 'E.1 I 6.3.2',
      text: {
        hu: 'A beállított szabály szövege, korlátozásai és teendői érvényesek. Ha a vonat megáll miatta, engedéllyel mehet tovább.',
        en: 'The text, limits and duties of the rule in the settings apply. If it stops the train, that goes on with authority.',
      },
      workedOut({ rule: id }, { settings }) {
        const own = settings.companyRules.find((one) => one.id === id)!;
        const { text, source: clause, limits = {}, trainLimits = {}, owes = [] } = own;
        const stops = trainLimits.trainTo === 'nowhere';
        return {
          ...{ text, clause, settings: { [`companyRules.${id}`]: own } },
          ...(limitsAnything(limits) && { limits }),
          ...(limitsAnything(trainLimits) && { trainLimits, until: stops ? 'obtain-authority' : undefined }),
          owes: stops ? [...owes, 'obtain-authority'] : owes,
        };
      },
    },
  ],
});

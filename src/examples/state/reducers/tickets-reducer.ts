export interface Tickets {
  adult: number;
  child: number;
}

export type Action =
  | { type: 'added'; ticket: keyof Tickets }
  | { type: 'removed'; ticket: keyof Tickets }
  | { type: 'cleared' };

export const NO_TICKETS: Tickets = { adult: 0, child: 0 };

/** Keeps one rule: no child goes in without an adult. */
export function ticketsReducer(
  state: Tickets,
  action: Action,
): Tickets {
  switch (action.type) {
    case 'added': {
      const { ticket } = action;
      if (ticket === 'child' && state.adult === 0) return state;
      return { ...state, [ticket]: state[ticket] + 1 };
    }
    case 'removed': {
      const { ticket } = action;
      if (state[ticket] === 0) return state;
      const next = { ...state, [ticket]: state[ticket] - 1 };
      return next.adult === 0 ? NO_TICKETS : next;
    }
    case 'cleared':
      return NO_TICKETS;
  }
}

type State = { items: string[] };

export const label = (item: string) => item.trim().toUpperCase();

export const count = (state: State) => state.items.length;

export function reducer(state: State, item: string): State {
  state.items.push(label(item));
  return { ...state };
}
